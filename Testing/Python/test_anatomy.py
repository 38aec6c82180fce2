"""Images and masks in the tractograms' space, against nibabel and MRtrix; and Save Data."""

import gzip
import itertools
import os
import struct
import subprocess

import nibabel
import numpy as np
from nibabel.eulerangles import euler2mat
from paraview import simple
from vtkmodules.util.numpy_support import vtk_to_numpy

import support
from formats import read
from timing import load_plugin
from support import array_of, lines_of
from tractograms import further_seeds, legacy_vtk, random_lines, tck, tiny_track, trk

SHAPE = (20, 24, 18)
TURNS = {"RAS": np.eye(3), "LAS": np.diag([-1, 1, 1]), "LPS": np.diag([-1, -1, 1]),
         "RAI": np.diag([1, 1, -1]), "PIR": np.array([[0, 0, 1], [-1, 0, 0], [0, -1, 0]]),
         "oblique": euler2mat(0.4, -0.3, 0.2), "oblique LAS": euler2mat(0.3, 0.2) * [-1, 1, 1]}
LINES = random_lines([3] * 400)


def affine_of(turn):
    axes = turn * [4, 3.5, 5]
    return nibabel.affines.from_matvec(axes, [1, -2, 3] - axes @ np.array(SHAPE) / 2)


def output_of(source):
    source.UpdatePipeline()
    return source.GetClientSideObject().GetOutputDataObject(0)


def places_of(data):
    return np.array([data.GetPoint(point) for point in range(data.GetNumberOfPoints())])


class Anatomy(support.TestCase):
    def image(self, name, values, affine, kind=nibabel.Nifti1Image, form="sform"):
        image = kind(values, None)
        getattr(image, f"set_{form}")(affine, code=1)
        image.to_filename(self.folder / name)
        return self.folder / name

    def opened(self, path):
        image = simple.OpenDataFile(str(path))
        image.WarnOfContour = 0
        return image

    def test_every_voxel_lies_where_its_affine_says(self):
        numbers = np.arange(np.prod(SHAPE), dtype="i4").reshape(SHAPE)
        for name, turn in TURNS.items():
            for kind, form, order in ((nibabel.Nifti1Image, "qform", "<"),
                                      (nibabel.Nifti2Image, "sform", ">")):
                path = self.image("a.nii.gz", numbers.astype(order + "i4"), affine_of(turn), kind,
                                  form)
                for image in (read(path), read(path, 1, 2)):
                    voxels = np.unravel_index(array_of(image.GetPointData(), "NIFTI"), SHAPE)
                    np.testing.assert_allclose(places_of(image), nibabel.affines.apply_affine(
                        affine_of(turn), np.transpose(voxels)), atol=1e-3, err_msg=name)
                self.assertEqual(image.GetDirectionMatrix().IsIdentity(), "oblique" not in name)

    def test_scaled_values_and_series(self):
        values = np.random.default_rng(1).uniform(-5, 900, (3, 4, 5, 2))
        image = nibabel.Nifti1Image(values, np.eye(4))
        image.set_data_dtype("i2")
        image.to_filename(self.folder / "a.nii")
        np.testing.assert_allclose(array_of(read(self.folder / "a.nii").GetPointData(), "NIFTI"),
                                   values.transpose(2, 1, 0, 3).reshape(-1, 2), atol=0.02)

    def test_a_slice_shows_the_values_of_its_place(self):
        voxels = np.moveaxis(np.indices(SHAPE), 0, -1)
        for name, turn in TURNS.items():
            values = nibabel.affines.apply_affine(affine_of(turn), voxels) @ [1.0, 2, 0]
            image = self.opened(self.image("t1.NII", values, affine_of(turn)))
            cut = simple.Slice(Input=image)
            cut.SliceType.Origin, cut.SliceType.Normal = [0, 0, 7.3], [0, 0, 1]
            places = vtk_to_numpy(output_of(cut).GetPoints().GetData())
            np.testing.assert_allclose(places[:, 2], 7.3, atol=1e-3, err_msg=name)
            np.testing.assert_allclose(array_of(output_of(cut).GetPointData(), "NIFTI"),
                                       places @ [1, 2, 0], atol=1e-2, err_msg=name)

    def test_a_mask_selects_what_tckedit_selects(self):
        tracks = self.file("a.tck", tck(LINES))
        mask = (np.random.default_rng(2).random(SHAPE) < 0.3).astype("u1")
        for name, turn in TURNS.items():
            path = self.image("mask.nii.gz", mask, affine_of(turn))
            subprocess.run(["tckedit", "-quiet", "-force", "-nthreads", "0", "-ends_only",
                            "-include", path, tracks, self.folder / "kept.tck"], check=True)
            expected = nibabel.streamlines.load(self.folder / "kept.tck").streamlines
            self.assertGreater(len(expected), 50)
            kept = simple.SelectLinesByLabel(Input=simple.OpenDataFile(str(tracks)),
                                             LabelImage=self.opened(path),
                                             Test="Either End Inside")
            with self.subTest(name):
                self.assert_lines(lines_of(output_of(kept)), expected)

    def test_an_nrrd_mask_in_another_space_brings_a_warning(self):
        tracks = simple.OpenDataFile(str(self.file("a.tck", tck(LINES))))
        for space, sign, cause in (("left-posterior-superior", "", "left-posterior-superior space"),
                                   ("RAS", "-", "ignores the space directions"), ("RAS", "", "^$")):
            header = (f"NRRD0004\ntype: uchar\ndimension: 3\nspace: {space}\nsizes: 2 2 2\n"
                      f"space directions: ({sign}9,0,0) (0,9,0) (0,0,9)\nencoding: raw\n\n")
            mask = simple.OpenDataFile(str(self.file("a.nrrd", header.encode() + b"\1" * 8)))
            output_of(simple.SelectLinesByLabel(Input=tracks, LabelImage=mask))
            self.assertRegex(self.take_messages(), cause)

    def test_an_offset_within_the_header_stands_for_its_end(self):
        for content, place, form in zip(further_seeds()["nii"], (108, 168), ("<f", "<q")):
            expected = array_of(read(self.file("a.nii", content)).GetPointData(), "NIFTI").tolist()
            for offset, pack in itertools.product((0, 348, -1), (bytes, gzip.compress)):
                changed = bytearray(content)
                struct.pack_into(form, changed, place, offset)
                image = read(self.file("a.nii", pack(changed)))
                self.assertEqual(array_of(image.GetPointData(), "NIFTI").tolist(), expected)

    def test_a_script_may_name_the_array(self):
        image = self.opened(self.image("fa.nii.gz", np.ones(SHAPE), np.eye(4)))
        self.assertEqual(output_of(image).GetPointData().GetScalars().GetName(), "NIFTI")
        image.ArrayName = "FA"
        self.assertEqual(output_of(image).GetPointData().GetScalars().GetName(), "FA")

    def test_the_contour_of_an_oblique_mask(self):
        mask = np.zeros(SHAPE, "u1")
        mask[15:18, 3:6, 12:15] = 1
        for name in ("LAS", "oblique"):
            image = simple.OpenDataFile(str(self.image("mask.nii", mask, affine_of(TURNS[name]))))
            centre = nibabel.affines.apply_affine(affine_of(TURNS[name]), [16, 4, 13])
            direct, documented = (np.linalg.norm(centre - places_of(output_of(simple.Contour(
                Input=source, ContourBy=["POINTS", "NIFTI"], Isosurfaces=[0.5]))).mean(axis=0))
                for source in (image, simple.AppendDatasets(Input=[image])))
            self.assertLess(documented, 0.01)
            self.assertEqual(self.take_messages().count("Put Append Datasets before Contour"),
                             direct > 0.01)

    def test_bad_images(self):
        content = further_seeds()["nii"][0]
        for damaged, cause in ((content[:-5], "truncated"), (tck(LINES), "NIfTI"), (b"", "NIfTI"),
                               (content[:42] + b"\xff\x7f" * 3 + content[48:], "claims more"),
                               (content[:42] + bytes(2) + content[44:], "the size 0"),
                               (content[:70] + b"\7\0" + content[72:], "the type 7"),
                               (content[:280] + bytes(16) + content[296:], "inverted")):
            self.assertEqual(read(self.file("a.nii", damaged)).GetNumberOfPoints(), 0)
            self.assertRegex(self.take_messages(), f"Cannot read .*a.nii: .*{cause}")


class OpeningAndSaving(support.TestCase):
    def test_each_name_finds_its_reader(self):
        for name, content, reader in (
                ("a.Tck.gZ", gzip.compress(tck(LINES)), "TCKReader"),
                ("a.tck.trk", trk(LINES), "TRKReader"), ("a.nii.tck", tck(LINES), "TCKReader"),
                ("a.tt.gz", gzip.compress(tiny_track([line.astype(int) for line in LINES],
                                                     np.eye(4))), "TinyTrackReader"),
                ("a.vtk", legacy_vtk(LINES), "LegacyVTKFileReader")):
            source = simple.OpenDataFile(str(self.file(name, content)))
            self.assertEqual(source.GetXMLName(), reader)
            self.assertEqual(output_of(source).GetNumberOfLines(), 400)
        slicer = simple.VTKTractogramReader(FileNames=[str(self.folder / "a.vtk")])
        self.assert_lines(lines_of(output_of(slicer)), [line * [-1, -1, 1] for line in LINES])

    def test_save_data_writes_what_the_name_says(self):
        source = simple.OpenDataFile(str(self.file("in.trk", trk(LINES))))
        for name, start in (("a.tck.gz", b"mrtrix"), ("a.TRK.Gz", b"TRACK"), ("b.TCK", b"mrtrix"),
                            ("b.tRk", b"TRACK"), ("b.Trx", b"PK")):
            simple.SaveData(str(self.folder / name), source)
            content = (self.folder / name).read_bytes()
            self.assertTrue((gzip.decompress(content) if name[0] == "a" else content)
                            .startswith(start), name)
        simple.SaveData(str(self.folder / "c.nii.gz"), source)
        self.assertIn("can be saved only as", self.take_messages())
        self.assertFalse(os.path.exists(self.folder / "c.nii.gz"))

    def test_empty_selections_grids_and_groups(self):
        source = simple.OpenDataFile(str(self.file("in.tck", tck(LINES))))
        group = simple.GroupDatasets(Input=[simple.AppendDatasets(Input=[source]), source])
        for least, count in ((0, 800), (1e9, 0)):
            kept = simple.SelectLines(Input=group, Test="Anywhere", MinimumLength=least)
            simple.SaveData(str(self.folder / "a.tck"), kept)
            self.assertEqual(read(self.folder / "a.tck").GetNumberOfLines(), count)


load_plugin()
support.main()
