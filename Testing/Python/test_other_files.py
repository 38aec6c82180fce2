"""DSI Studio's tracks and Slicer's."""

import gzip
import itertools

import numpy as np
from vtkmodules.util.numpy_support import numpy_to_vtk
from vtkmodules.vtkCommonCore import vtkStringArray
from vtkmodules.vtkIOLegacy import vtkPolyDataWriter
from vtkmodules.vtkIOXML import vtkXMLPolyDataWriter

import support
from formats import read, write
from support import array_of, lines_of
from tractograms import legacy_vtk, random_lines, tiny_track, trk

LINES = random_lines()
FULL = [line for line in LINES if len(line)]


class TinyTrack(support.TestCase):
    UNITS = [500 + np.cumsum(line.astype(int), axis=0) for line in FULL]
    AFFINE = np.array([[-1, 0, 0.25, 78], [0, -2, 0, 76], [0, 0, 2.5, -50], [0, 0, 0, 1]])

    def test_points_go_through_the_matrix(self):
        expected = [line / 32 @ self.AFFINE[:3, :3].T + self.AFFINE[:3, 3] for line in self.UNITS]
        for blocks in (1, 3):
            path = self.file("a.TT.gz", gzip.compress(tiny_track(self.UNITS, self.AFFINE, blocks)))
            self.assert_lines(lines_of(read(path)), expected, 1e-5)
            self.assert_lines(lines_of(read(path, 0, 2)) + lines_of(read(path, 1, 2)), expected,
                              1e-5)
            self.assertEqual(array_of(read(path, 1, 2).GetCellData(), "cluster").tolist(),
                             [2, 3, 4])

    def test_without_a_matrix_voxels_are_lps(self):
        data = read(self.file("a.tt.gz", gzip.compress(tiny_track(self.UNITS))))
        self.assertIn("no usable trans_to_mni", self.take_messages())
        self.assert_lines(lines_of(data), [[39, 98, 0] + line / 32 * [-1, -2, 2.5]
                                           for line in self.UNITS], 1e-5)

    def test_bad_files(self):
        content = tiny_track(self.UNITS, self.AFFINE)
        start = content.index(b"track\0") + 6
        for damaged, lines, cause in (
                (content[:-3], 4, "truncated. Read 4 complete"), (trk(LINES), 0, "not a MATLAB 4"),
                (content[:start - 26], 0, "no matrix 'track'"), (b"", 0, "not a MATLAB 4"),
                (content[:start] + b"\xff" * 4 + content[start + 4:], 0, "claims 4294967295"),
                (content[:start - 22] + b"\xff\xff\xff\x7f" + content[start - 18:]
                 + bytes(80_000_000), 0, "MaximumExpansion|claims 0")):
            path = self.file("a.tt.gz", gzip.compress(damaged, 1 + 5 * (len(damaged) > 1e6)))
            self.assertEqual(read(path).GetNumberOfLines(), lines)
            self.assertRegex(self.take_messages(), f"a.tt.gz: .*({cause})")


class Slicer(support.TestCase):
    def test_lps_becomes_ras(self):
        for binary, (title, signs) in itertools.product([False, True], [
                ("3D Slicer output. SPACE=LPS", [-1, -1, 1]), ("SPACE=RAS", 1), ("vtk output", 1)]):
            path = self.file("a.vtk", legacy_vtk(FULL, title, binary))
            data = read(path)
            self.assert_lines(lines_of(data), [line * signs for line in FULL])
            points = np.concatenate(lines_of(data))
            np.testing.assert_array_equal(array_of(data.GetPointData(), "v"), points)
            np.testing.assert_array_equal(array_of(data.GetPointData(), "FA value"), points[:, 2])
            self.assertEqual(array_of(read(path, 1, 2).GetCellData(), "id").tolist(), [2, 3, 4])

    def in_space(self, space, lines=FULL):
        data = read(self.file("a.vtk", legacy_vtk(lines, "plain")))
        array = vtkStringArray()
        array.SetName("SPACE")
        array.InsertNextValue(space)
        data.GetFieldData().Initialize()
        data.GetFieldData().AddArray(array)
        return data

    def saved(self, data, writer, *settings):
        path = self.folder / ("b.vtp" if writer.IsA("vtkXMLWriter") else "b.vtk")
        writer.SetFileName(str(path))
        writer.SetInputData(data)
        for setting in settings:
            getattr(writer, setting)()
        writer.Write()
        return path

    def test_a_field_array_may_name_the_space(self):
        lines = [np.array([[-10, -20, 5], [1, 2, 3]], "f4"), *random_lines([50] * 200)]
        for (space, signs), (writer, *settings) in itertools.product(
                [("LPS", [-1, -1, 1]), ("RAS", 1)],
                [(vtkPolyDataWriter,), (vtkXMLPolyDataWriter,),
                 (vtkXMLPolyDataWriter, "EncodeAppendedDataOff"),
                 (vtkXMLPolyDataWriter, "SetDataModeToAscii"),
                 (vtkXMLPolyDataWriter, "SetDataModeToBinary", "SetCompressorTypeToNone")]):
            data = read(self.saved(self.in_space(space, lines), writer(), *settings))
            self.assert_lines(lines_of(data), [line * signs for line in lines], 1e-4)
            np.testing.assert_array_equal(array_of(data.GetPointData(), "v"),
                                          np.concatenate(lines_of(data)))
            self.assertEqual(data.GetFieldData().GetAbstractArray("SPACE").GetValue(0), "RAS")

    def test_writers_turn_lines_that_still_say_lps(self):
        for name, (space, signs) in itertools.product(("a.tck", "a.trk", "a.trx"),
                                                      (("LPS", [-1, -1, 1]), ("RAS", 1))):
            data = self.in_space(space)
            write(self.folder / name, data)
            self.assertNotIn("LPS", self.take_messages())
            self.assert_lines(lines_of(read(self.folder / name)), [line * signs for line in FULL],
                              1e-4)
            self.assert_lines(lines_of(data), FULL)

    def test_bad_xml_files(self):
        content = self.saved(self.in_space("LPS"), vtkXMLPolyDataWriter(),
                             "SetDataModeToAscii").read_bytes()
        for damaged, cause in (
                (content[:900], "truncated"), (b"<html/>", "not PolyData"),
                (content.replace(b'Points="18"', b'Points="999999999999"'), "claims more"),
                (content.replace(b'Points="18"', b'Points="-18"'), "claims more"),
                (content.replace(b'Points="18"', b'Points="19"'), "truncated"),
                (content.replace(b'"PolyData"', b'"ImageData"'), "'ImageData'"),
                (content.replace(b"16 17\n", b"16 18\n"), "a point that it does not hold")):
            self.assertEqual(read(self.file("a.vtp", damaged)).GetNumberOfPoints(), 0)
            self.assertRegex(self.take_messages(), f"Cannot read .*a.vtp: .*{cause}")

    def test_names_that_differ_only_after_a_zero_byte(self):
        arrays = read(self.file("a.vtk", legacy_vtk(FULL) + b"FIELD f 2\n" + b"".join(
            b"x%%00%d 1 18 int\n" % number + b"0 " * 18 for number in range(2)))).GetPointData()
        self.assertEqual([arrays.GetArrayName(index) for index in (2, 3)], ["x", "x_2"])

    def test_what_vtks_own_writer_writes(self):
        data = read(self.file("a.trk", trk(FULL)))
        random = np.random.default_rng(1)
        for name, components, dtype in (("Tensors", 9, "f4"), ("Scalars", 1, "i8"),
                                        ("Normals", 3, "f4"), ("TCoords", 2, "f8"), ("b", 4, "u2")):
            array = numpy_to_vtk(random.integers(0, 99, (18, components)).astype(dtype), deep=True)
            array.SetName(f"my {name}")
            array.GetRange(-1)
            getattr(data.GetPointData(), f"Set{name}", data.GetPointData().AddArray)(array)
        for version, file_type in itertools.product([42, 51], [1, 2]):
            writer = vtkPolyDataWriter()
            writer.SetFileName(str(self.folder / "a.vtk"))
            writer.SetInputData(data)
            writer.SetFileVersion(version)
            writer.SetFileType(file_type)
            writer.Write()
            again = read(self.folder / "a.vtk")
            self.assert_lines(lines_of(again), lines_of(data), 1e-4)
            for name in map(data.GetPointData().GetArrayName, range(5)):
                np.testing.assert_array_equal(array_of(again.GetPointData(), name),
                                              array_of(data.GetPointData(), name))
            self.assertEqual(again.GetFieldData().GetAbstractArray("VoxelOrder").GetValue(0), "RAS")

    def test_bad_files(self):
        content = legacy_vtk(FULL)
        for damaged, cause in (
                (b"mrtrix tracks", "does not begin"), (content[:300], "truncated"),
                (content.replace(b"POINTS 18", b"POINTS 999999999999"), "claims more"),
                (content + b"FIELD f 9999\n" + b"same 1 0 int\n" * 9999, "more than 2000 arrays"),
                (content.replace(b"POLYDATA", b"STRUCTURED_GRID"), "STRUCTURED_GRID"),
                (content.replace(b"16 17\n", b"16 18\n"), "a point that it does not hold"),
                (content.replace(b"23\n3 0", b"23\n4 0"), "counts of its lines")):
            self.assertEqual(read(self.file("a.vtk", damaged)).GetNumberOfPoints(), 0)
            self.assertRegex(self.take_messages(), f"Cannot read .*a.vtk: .*{cause}")


support.main()
