"""Saving loses nothing and changes nothing silently."""

import json
import resource
import subprocess
import zipfile

import nibabel
import numpy as np
import voxelraytracedlines as vrtl
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonDataModel import vtkMultiBlockDataSet, vtkPolyData
from vtkmodules.vtkFiltersCore import vtkAppendFilter

import support
from formats import read, reader_for, write
from made_lines import add_array
from timing import memory_mib
from support import array_of, lines_of
from tractograms import random_lines, tck, trk, trx_extras, trx_members, tsf, zipped

LINES = [np.cumsum(0.5 * line / np.linalg.norm(line, axis=1, keepdims=True), axis=0)
         for line in random_lines([9, 4, 30, 6, 12, 3, 8])]
VALUES = [line[:, 0] for line in LINES]
NAMES = ["a.tck", "a.tck.gz", "a.trk", "a.trk.gz", "a.trx"]
KEYS = ["timestamp: 12.5", "step_size: 0.5", "ROI: seed a", "ROI: mask b", "total_count: 99"]


def selected(data, least_length):
    selection = vrtl.vtkSelectLinesFilter()
    selection.SetInputDataObject(data)
    selection.SetMinimumLength(least_length)
    selection.Update()
    return selection.GetOutputDataObject(0)


def header_of(path):
    return path.read_bytes().split(b"\nEND\n")[0].decode().split("\n")


class Saving(support.TestCase):
    def source(self):
        return read(self.file("in/source.trk", trk(LINES, scalars=[
            (b"fa", [values[:, None] for values in VALUES])])))

    def contents(self):
        return {path.name: path.read_bytes() for path in self.folder.iterdir() if path.is_file()}


class Files(Saving):
    def test_what_is_noted_for_saving_stays_out_of_tooltips(self):
        # ParaView's tooltips list every field array that has one tuple.
        noted = self.source().GetFieldData().GetAbstractArray("TractographyFingerprint")
        self.assertGreater(noted.GetNumberOfTuples(), 1)

    def test_an_empty_selection_gives_a_file_of_no_lines(self):
        for data in (selected(self.source(), 1e9), vtkPolyData(), vtkMultiBlockDataSet()):
            for name in NAMES:
                self.assertTrue(write(self.file(name, b"old"), data))
                self.assertEqual(read(self.folder / name).GetNumberOfLines(), 0)
                if name in ("a.tck", "a.trk"):
                    self.assertEqual(len(nibabel.streamlines.load(self.folder / name).streamlines),
                                     0)
            (self.folder / "a_fa.tsf").unlink(missing_ok=True)

    def test_a_read_only_file_stays(self):
        for name in NAMES:
            self.file(name, b"precious").chmod(0o444)
            self.assertFalse(write(self.folder / name, self.source()))
            self.assertIn(f"{name} is read-only", self.take_messages())
        self.assertEqual(self.contents(), dict.fromkeys(NAMES, b"precious"))

    def test_a_name_of_another_format_is_refused(self):
        for writer, name in ((vrtl.vtkTRKWriter, "a.tck.gz"), (vrtl.vtkTCKWriter, "a.NII.gz"),
                             (vrtl.vtkTRXWriter, "a.trx.gz"),
                             (vrtl.vtkAnyTractographyWriter, "a.gz")):
            writer = writer()
            writer.SetFileName(str(self.folder / name))
            writer.SetInputData(self.source())
            self.assertFalse(writer.Write())
            self.assertRegex(self.take_messages(), f"Cannot write .*{name}")
        self.assertEqual(self.contents(), {})

    def test_the_longest_name(self):
        for suffix in (".trk", ".trx"):
            self.assertTrue(write(self.folder / ("ü" * 125 + suffix), self.source()))

    def test_grids_and_composites(self):
        grid = vtkAppendFilter()
        grid.AddInputData(self.source())
        grid.Update()
        grid.GetOutput().SetFieldData(self.source().GetFieldData())
        other = self.source()
        add_array(other.GetCellData(), "only here", np.arange(7))
        blocks = vtkMultiBlockDataSet()
        blocks.SetBlock(0, grid.GetOutput())
        blocks.SetBlock(2, other)
        for name in NAMES:
            self.assertTrue(write(self.folder / name, selected(blocks, 3)))
            again = read(self.folder / name)
            self.assertTrue(again.GetCellData().HasArray("only here"))
            kept = lines_of(selected(other, 3))
            self.assert_lines(lines_of(again), kept * 2, 1e-5)
            self.assertEqual(len(array_of(again.GetPointData(), "fa")), 2 * sum(map(len, kept)))

    def test_too_little_memory_is_an_error(self):
        lines = random_lines([1000] * 8000)
        paths = [self.file("a.tck", tck(lines)), self.file("a.trk", trk(lines)),
                 self.file("a.trx", zipped(trx_members(lines)))]
        data = read(paths[0])
        limits = resource.getrlimit(resource.RLIMIT_AS)
        for spare in (30, 85):
            for work in [lambda path=path: read(path) for path in paths] + [
                    lambda: selected(data, 0)]:
                resource.setrlimit(resource.RLIMIT_AS,
                                   (int(memory_mib("VmSize") + spare) << 20, limits[1]))
                points = work().GetNumberOfPoints()
                resource.setrlimit(resource.RLIMIT_AS, limits)
                self.assertEqual(points, 0)
                self.assertIn("not enough memory", self.take_messages())


class MRtrix(Saving):
    def test_keys_that_still_hold_are_carried(self):
        data = read(self.file("in/a.tck", tck(LINES, keys=KEYS)))
        path = self.folder / "b.tck"
        write(path, data)
        self.assertLessEqual(set(KEYS + ["note: a note", "count: 7"]), set(header_of(path)))
        write(path, selected(data, 3))
        self.assertEqual([key for key in KEYS if key in header_of(path)], KEYS[1:])
        info = subprocess.run(["tckinfo", path], check=True, capture_output=True, text=True).stdout
        self.assertRegex(info, r"step_size: +0.5")
        vtk_to_numpy(data.GetPoints().GetData())[:] *= 2
        write(path, data)
        self.assertEqual([key for key in KEYS if key in header_of(path)], KEYS[2:])

    def test_doubles_stay_doubles(self):
        lines = [line.astype(float) / 3 for line in LINES]
        write(self.folder / "b.tck", read(self.file("a.tck", tck(lines, "Float64BE"))))
        self.assert_lines(lines_of(read(self.folder / "b.tck")), lines)

    def test_opening_and_saving_again_changes_nothing(self):
        path = self.file("a.tck", tck(LINES, keys=KEYS))
        for name in ("a.tsf", "a.fa.tsf", "a_md.TSF"):
            self.file(name, tsf(VALUES, keys=KEYS[:1]))
        before = self.contents()
        write(path, read(path))
        once = self.contents()
        self.assertEqual({**once, "a.tck": b""}, {**before, "a.tck": b""})
        write(path, read(path))
        self.assertEqual(self.contents(), once)

        write(path, selected(read(path), 3))
        self.assertEqual(self.contents().keys(), once.keys())
        self.assertEqual(read(path).GetPointData().GetNumberOfArrays(), 3)
        subprocess.run(["tsfvalidate", "-quiet", self.folder / "a.fa.tsf", path], check=True)

    def test_a_cell_array_is_a_file_of_weights(self):
        data = self.source()
        weights = np.array([0.1, 2, 0.3, 4, 5e-9, 6, 0.7])
        add_array(data.GetCellData(), "sift2", weights)
        add_array(data.GetCellData(), "groups/left", np.array([1, 0, 0, 1, 0, 0, 0], "u1"))
        write(self.folder / "a.tck", data)
        for file, kept in (("a_sift2.txt", [1, 3, 5]), ("a_groups_left.txt", [0, 3])):
            subprocess.run(["tckedit", "-quiet", "-force", "-nthreads", "0", "-minweight", "1",
                            "-tck_weights_in", self.folder / file, self.folder / "a.tck",
                            self.folder / "b.tck"], check=True)
            self.assert_lines(lines_of(read(self.folder / "b.tck")),
                              [lines_of(data)[line] for line in kept])
        np.testing.assert_array_equal(np.loadtxt(self.folder / "a_sift2.txt"), weights)

    def test_every_array_comes_back_in_every_piece(self):
        data = read(self.file("in/a.tck", tck(random_lines())))
        points = data.GetNumberOfPoints()
        arrays = {"GetPointData": {"fa": np.r_[np.nan, np.inf, np.ones(points - 2)],
                                   "v": np.arange(3 * points, dtype="f4").reshape(-1, 3) / 7,
                                   "node": np.arange(points) + 2**40},
                  "GetCellData": {"fa": np.r_[np.nan, np.arange(6) / 3],
                                  "a b#": np.arange(7, dtype="u8") + 2**63 + 1,
                                  "rgb": np.arange(21, dtype="u1").reshape(7, 3)}}
        for kind, named in arrays.items():
            for name, values in named.items():
                add_array(getattr(data, kind)(), name, values)
        data.GetCellData().GetArray("rgb").SetComponentName(1, "grün 1")
        for file in ("a.tck", "a.tck", "a.tck.gz"):
            write(self.folder / file, data)
            pieces = [read(self.folder / file, piece, 3) for piece in range(3)]
            for kind, named in arrays.items():
                for name, values in named.items():
                    again = np.concatenate([array_of(getattr(one, kind)(), name) for one in pieces])
                    np.testing.assert_array_equal(again, values, strict=True)
            self.assertEqual(pieces[0].GetCellData().GetArray("rgb").GetComponentName(1), "grün 1")
        self.assertEqual(len(list(self.folder.glob("*.txt"))), 6)

    def test_a_damaged_value_file_is_left_out(self):
        data = self.source()
        add_array(data.GetCellData(), "w", np.arange(7.0))
        write(self.folder / "a.tck", data)
        content = (self.folder / "a_w.txt").read_bytes()
        for damaged, cause in ((content[:-2], "6 rows for 7 lines"), (content + b"1\n", "8 rows"),
                               (content[:-1] + b" 1\n", "more values"),
                               (content[:-2] + b"x\n", "'x' where a number"),
                               (content.replace(b"float64 1", b"float64 999999999"), "not hold")):
            self.file("a_w.txt", damaged)
            self.assertFalse(read(self.folder / "a.tck").GetCellData().HasArray("w"))
            self.assertRegex(self.take_messages(), f"left out .*a_w.txt, since .*{cause}")

    def test_the_arrays_of_replaced_tracks_are_set_aside(self):
        old = self.source()
        add_array(old.GetCellData(), "w", np.arange(7.0))
        others = read(self.file("in/b.tck", tck([line + 1 for line in LINES])))
        for properties in ({}, {"WriteScalarFiles": False}):
            write(self.folder / "a.tck", old)
            self.file("a_md.tsf", tsf(VALUES))
            self.file("a_notes.txt", b"1 2 3 4 5 6 7")
            before = self.contents()
            write(self.folder / "a.tck", others, **properties)
            again = read(self.folder / "a.tck")
            self.assertEqual(again.GetPointData().GetNumberOfArrays(), 0)
            self.assertFalse(again.GetCellData().HasArray("w"))
            for name in ("a_fa.tsf", "a_md.tsf", "a_w.txt"):
                self.assertEqual(self.contents()[name + ".old"], before[name])
            self.assertIn("a_notes.txt", self.contents())

    def test_the_same_tracks_keep_the_arrays_that_were_not_read(self):
        write(self.folder / "a.tck", self.source())
        reader = reader_for(self.folder / "a.tck")
        reader.FindScalarFilesOff()
        reader.Update()
        write(self.folder / "a.tck", reader.GetOutput())
        self.assertTrue(read(self.folder / "a.tck").GetPointData().HasArray("fa"))

    def test_files_of_other_tracks_are_never_replaced(self):
        for others in ({"a_fa.tsf": b"precious"}, {"a_fa.tck": tck(LINES)},
                       {"a_fa.tck": tck(LINES), "a_fa.tsf": tsf([2 * v for v in VALUES])},
                       {"a_FA.tsf": tsf(VALUES[:2])}):
            for path in self.folder.glob("a*"):
                path.unlink()
            for name, content in others.items():
                self.file(name, content)
            write(self.folder / "a.tck", self.source())
            self.assertIn("a_fa.tsf is taken", self.take_messages())
            self.assertLessEqual(others.items(), self.contents().items())
            np.testing.assert_array_equal(
                array_of(read(self.folder / "a.tck").GetPointData(), "fa"), np.concatenate(VALUES))
            self.take_messages()


class Names(Saving):
    NAMES = ["FA.mean", "FA_mean", "T1/T2", "a: b #1", "größe", "束", "FA", "x" * 30, "x" * 31]

    def saved(self, name):
        data = self.source()
        for number, array in enumerate(self.NAMES):
            add_array(data.GetPointData(), array, np.full(data.GetNumberOfPoints(), number, "f4"))
        self.assertTrue(write(self.folder / name, data))
        messages = self.take_messages()
        arrays = read(self.folder / name).GetPointData()
        names = {array_of(arrays, arrays.GetArrayName(index))[0]: arrays.GetArrayName(index)
                 for index in range(arrays.GetNumberOfArrays())}
        for number, array in enumerate(self.NAMES):
            self.assertEqual(f"'{array}', so it is '{names[number]}'" in messages,
                             names[number] != array)
        return [names[number] for number in range(len(self.NAMES))]

    def test_tck_keeps_them_all(self):
        self.assertEqual(self.saved("a.tck"), self.NAMES)

    def test_trk_shortens_them_and_nibabel_agrees(self):
        names = self.saved("a.trk")
        self.assertEqual(names, self.NAMES[:7] + ["x" * 20, "x" * 18 + "_2"])
        self.assertIn("größe", nibabel.streamlines.load(
            self.folder / "a.trk").tractogram.data_per_point)

    def test_trx_has_no_dots(self):
        self.assertEqual(self.saved("a.trx")[:3], ["FA_mean", "FA_mean_", "T1_T2"])
        for member in zipfile.ZipFile(self.folder / "a.trx").namelist():
            self.assertRegex(member, r"^[^.]+(\.3)?\.\w+$")


class Trx(Saving):
    def test_keys_side_files_and_types_are_carried(self):
        members = {**trx_members(LINES, "float16", SUBJECT={"id": "ü"}), **trx_extras(LINES),
                   "dps/kept.bit": bytes([1, 0, 1, 1, 0, 0, 1]), "notes/a b.bin": bytes(range(256))}
        data = read(self.file("a.trx", zipped(members)))
        write(self.folder / "b.trx", data)
        with zipfile.ZipFile(self.folder / "b.trx") as archive:
            saved = {name: archive.read(name) for name in archive.namelist()}
        self.assertEqual(json.loads(saved.pop("header.json")),
                         json.loads(members.pop("header.json")))
        self.assertEqual(saved, members)

        vtk_to_numpy(data.GetPoints().GetData())[1] += 1e-5
        write(self.folder / "b.trx", data)
        self.assert_lines(lines_of(read(self.folder / "b.trx")), lines_of(data))


class References(Saving):
    AFFINE = np.array([[0, -2, 0, 50], [2, 0, 0, -40], [0, 0, 2, -30], [0, 0, 0, 1]])

    def test_an_image_can_be_named(self):
        image = self.folder / "t1.nii.gz"
        nibabel.Nifti1Image(np.zeros((40, 50, 30), "u1"), self.AFFINE).to_filename(image)
        data = read(self.file("in/a.tck", tck(LINES)))
        for name in ("a.trk", "a.trx"):
            write(self.folder / name, data)
            self.assertRegex(self.take_messages(), "no spatial reference.*ReferenceImage")
            write(self.folder / name, data, ReferenceImage=str(image))
            fields = read(self.folder / name).GetFieldData()
            np.testing.assert_array_equal(array_of(fields, "VoxelToRAS")[0], self.AFFINE.ravel())
            self.assertEqual(array_of(fields, "VolumeDimensions").tolist(), [[40, 50, 30]])
        loaded = nibabel.streamlines.load(self.folder / "a.trk")
        self.assertEqual(loaded.header["voxel_order"], b"ALS")
        self.assert_lines(LINES, loaded.streamlines, 1e-4)

        vtk_to_numpy(data.GetPoints().GetData())[:] += 100
        write(self.folder / "a.trk", data, ReferenceImage=str(image))
        self.assertIn("reach beyond the reference image", self.take_messages())
        self.assertFalse(write(self.folder / "b.trk", data, ReferenceImage="missing.nii"))
        self.assertIn("missing.nii cannot be read", self.take_messages())

    def test_voxel_sizes_are_those_of_the_header(self):
        image = nibabel.Nifti1Image(np.zeros((40, 50, 30), "u1"), None)
        image.header.set_zooms((2, 2, 2))
        image.header.set_sform(self.AFFINE @ np.diag([1.05, 1, 1, 1]), code=1)
        image.to_filename(self.folder / "t1.nii")
        write(self.folder / "a.tck", read(self.file("in/a.tck", tck(LINES))),
              ReferenceImage=str(self.folder / "t1.nii"))
        write(self.folder / "a.trk", read(self.folder / "a.tck"))
        loaded = nibabel.streamlines.load(self.folder / "a.trk")
        self.assertEqual(loaded.header["voxel_sizes"].tolist(), [2, 2, 2])
        self.assert_lines(LINES, loaded.streamlines, 1e-4)

    def test_lines_that_have_moved_bring_a_warning(self):
        data = self.source()
        vtk_to_numpy(data.GetPoints().GetData())[:] += [0.5, 0, 0]
        for name in ("a.trk", "a.trx"):
            write(self.folder / name, data)
            self.assertRegex(self.take_messages(), "have moved.*ReferenceImage")


support.main()
