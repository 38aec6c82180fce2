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
        return simple.OpenDataFile(str(path))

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

    def test_a_resampled_mask_is_cut_at_a_half_as_by_tckedit(self):
        tracks = self.file("a.tck", tck(LINES))
        values = np.random.default_rng(3).choice([0.9, 0.6, 0.5, 0.02, -0.03, 0], SHAPE)
        path = self.image("mask.nii", values.astype("f4"), affine_of(TURNS["LAS"]))
        kept = simple.SelectLinesByLabel(Input=simple.OpenDataFile(str(tracks)),
                                         LabelImage=self.opened(path), Test="Either End Inside")
        for threshold in (0.5, 0.9, 0.01):
            mask = self.image("b.nii", (values >= threshold).astype("u1"), affine_of(TURNS["LAS"]))
            subprocess.run(["tckedit", "-quiet", "-force", "-nthreads", "0", "-ends_only",
                            "-include", path if threshold == 0.5 else mask, tracks,
                            self.folder / "kept.tck"], check=True)
            if threshold != 0.5:
                kept.MaskThreshold = threshold
            self.assert_lines(lines_of(output_of(kept)),
                              nibabel.streamlines.load(self.folder / "kept.tck").streamlines)

    def test_every_label_but_0_is_a_mask(self):
        lines = [np.array([[x, 0, 0], [x, 0.1, 0]]) for x in range(3)]
        for kind in ("i2", "f4"):
            mask = self.image("a.nii", np.array([-1, 0, 7], kind).reshape(3, 1, 1), np.eye(4))
            kept = simple.SelectLinesByLabel(Input=self.opened(self.file("a.tck", tck(lines))),
                                             LabelImage=self.opened(mask))
            self.assert_lines(lines_of(output_of(kept)), lines[::2], 1e-6)

    def nrrd(self, values, space, axes, origin):
        def vector(numbers):
            return "(%s)" % ",".join(map(str, numbers))

        header = ["NRRD0004", "type: float", "dimension: 3", "endian: little", f"space: {space}",
                  "sizes: %d %d %d" % values.shape, "space origin: " + vector(origin),
                  "space directions: " + " ".join(map(vector, axes.T)), "encoding: raw", "\n"]
        return self.opened(self.file(
            "a.nrrd", "\n".join(header).encode() + values.astype("<f4").tobytes("F")))

    def test_an_nrrd_image_is_sampled_where_its_header_says(self):
        lines = [0.3 * line for line in LINES]
        tracks = self.opened(self.file("a.tck", tck(lines)))
        voxels = np.moveaxis(np.indices(SHAPE), 0, -1)
        for (name, turn), (space, signs) in itertools.product(TURNS.items(), (
                ("left-posterior-superior", [-1, -1, 1]), ("RAS", [1, 1, 1]), ("LAS", [-1, 1, 1]))):
            affine = affine_of(turn)
            stated = np.diag(signs) @ affine[:3]
            image = self.nrrd(nibabel.affines.apply_affine(affine, voxels) @ [1, 2, 3], space,
                              stated[:, :3], stated[:, 3])
            sampled = output_of(simple.SampleImageAlongLines(Input=tracks, Image=image))
            np.testing.assert_allclose(array_of(sampled.GetPointData(), "a"),
                                       np.concatenate(lines) @ [1, 2, 3], atol=1e-2, err_msg=name)
        unknown = self.nrrd(np.ones(SHAPE), "scanner-xyz", np.eye(3), [0, 0, 0])
        output_of(simple.SelectLinesByLabel(Input=tracks, LabelImage=unknown))
        self.assertIn("may not lie where the lines do", self.take_messages())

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

    def test_surfaces_of_an_oblique_mask_lie_in_its_place(self):
        mask = np.zeros(SHAPE, "u1")
        mask[15:18, 3:6, 12:15] = 1
        array = ["POINTS", "NIFTI"]
        for name in ("LAS", "oblique", "oblique LAS"):
            image = self.opened(self.image("mask.nii", mask, affine_of(TURNS[name])))
            centre = nibabel.affines.apply_affine(affine_of(TURNS[name]), [16, 4, 13])
            for made in (
                    simple.Contour(Input=image, ContourBy=array, Isosurfaces=[0.5]),
                    simple.Contour(Input=simple.GroupDatasets(Input=[image]), ContourBy=array,
                                   Isosurfaces=[0.5]),
                    simple.Contour(Input=simple.AppendDatasets(Input=[image]), ContourBy=array,
                                   Isosurfaces=[0.5]),
                    simple.IsoVolume(Input=image, InputScalars=array, ThresholdRange=[0.5, 2]),
                    simple.Clip(Input=image, ClipType="Scalar", Scalars=array, Value=0.5,
                                Invert=0)):
                made.UpdatePipeline()
                bounds = np.reshape(made.GetDataInformation().GetBounds(), (3, 2))
                np.testing.assert_allclose(bounds.mean(axis=1), centre, atol=0.01, err_msg=name)
            self.assertTrue(image.GetDataInformation().DataSetTypeIsA("vtkImageData"))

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
                ("b.vtk", legacy_vtk(LINES, "plain"), "LegacyVTKFileReader"),
                ("a.vtk", legacy_vtk(LINES), "AnatomicalVTKReader")):
            source = simple.OpenDataFile(str(self.file(name, content)))
            self.assertEqual(source.GetXMLName(), reader)
            self.assertEqual(output_of(source).GetNumberOfLines(), 400)
        slicer = simple.VTKTractogramReader(FileNames=[str(self.folder / "a.vtk")])
        self.assert_lines(lines_of(output_of(slicer)), [line * [-1, -1, 1] for line in LINES])

    def test_a_file_in_lps_is_saved_in_ras_whichever_reader_has_opened_it(self):
        lines = [np.array([[-10, -20, 5], [-11, -20, 6]], "f4")]
        titled = str(self.file("a.vtk", legacy_vtk(lines)))
        marked = str(self.folder / "a.vtp")
        simple.SaveData(marked, simple.LegacyVTKReader(FileNames=[titled]), DataMode="Ascii")
        ras = [line * [-1, -1, 1] for line in lines]
        places = np.moveaxis(np.indices(SHAPE), 0, -1) * [1, 1.5, 1]
        image = nibabel.Nifti1Image(places[..., 0], np.diag([1, 1.5, 1, 1]))
        image.to_filename(self.folder / "x.nii")
        for source, is_turned in ((simple.OpenDataFile(titled), True),
                                  (simple.OpenDataFile(marked), True),
                                  (simple.LegacyVTKReader(FileNames=[titled]), False),
                                  (simple.XMLPolyDataReader(FileName=[marked]), False)):
            self.assert_lines(lines_of(output_of(source)), ras if is_turned else lines)
            sampled = simple.SampleImageAlongLines(
                Input=source, Image=simple.OpenDataFile(str(self.folder / "x.nii")))
            self.assertEqual(array_of(output_of(sampled).GetPointData(), "x").tolist(), [10, 11])
            for saved in (source, simple.MergeBlocks(Input=simple.GroupDatasets(Input=[sampled]))):
                simple.SaveData(str(self.folder / "a.tck"), saved)
                again = read(self.folder / "a.tck")
                self.assert_lines(lines_of(again), ras)
                np.testing.assert_array_equal(array_of(again.GetPointData(), "v"), ras[0])
        both = [simple.LegacyVTKReader(FileNames=[titled]), simple.OpenDataFile(titled)]
        simple.SaveData(str(self.folder / "b.tck"), simple.GroupDatasets(Input=both))
        self.assert_lines(lines_of(read(self.folder / "b.tck")), 2 * ras)
        simple.SaveData(str(self.folder / "c.tck"), simple.AppendGeometry(Input=both))
        self.assertIn("LPS have been merged with lines in RAS", self.take_messages())
        self.assertFalse((self.folder / "c.tck").exists())

    def test_a_surface_in_lps_keeps_its_reader(self):
        content = legacy_vtk(LINES).replace(b"LINES", b"POLYGONS")
        surface = simple.OpenDataFile(str(self.file("a.vtk", content)))
        self.assertEqual(output_of(surface).GetNumberOfPolys(), 400)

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
