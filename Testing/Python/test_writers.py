import resource
import signal

import nibabel
import numpy as np
from vtkmodules.vtkCommonDataModel import vtkCellArray

import support
from formats import read, write
from support import array_of, lines_of
from tractograms import random_lines, trk, trx_extras, trx_members, zipped

LINES = random_lines()
NAMES = ["a.tck", "a.trk", "a.trk.gz", "a.trx", "a.tck.gz"]
AFFINE = np.array([[0, -2, 0.1, 30], [1, 0, 0, -7], [0, 0.2, 2.5, 4], [0, 0, 0, 1]], np.float32)


class Writers(support.TestCase):
    def source(self, lines=LINES):
        return read(self.file("source.trk", trk(lines, affine=AFFINE, voxel_order=b"LPS", scalars=[
            (b"fa", [line[:, :1] for line in lines])])))

    def test_points_arrays_and_reference_come_back(self):
        data = self.source()
        for name in NAMES:
            self.assertTrue(write(self.folder / name, data))
            again = read(self.folder / name)
            self.assert_lines(lines_of(again), lines_of(data), 2e-5 * ("trk" in name))
            np.testing.assert_array_equal(array_of(again.GetPointData(), "fa"),
                                          array_of(data.GetPointData(), "fa"))
            np.testing.assert_array_equal(array_of(again.GetFieldData(), "VoxelToRAS")[0],
                                          AFFINE.ravel())
            self.assertEqual(array_of(again.GetFieldData(), "VolumeDimensions").tolist(),
                             [[40, 50, 60]])

    def test_nibabel_reads_the_same_points(self):
        data = self.source([line for line in LINES if len(line)])
        for has_reference in (True, False):
            for name in NAMES[:3]:
                write(self.folder / name, data)
                loaded = nibabel.streamlines.load(self.folder / name)
                self.assert_lines(lines_of(data), loaded.streamlines, 5e-5)
            if has_reference:
                np.testing.assert_array_equal(loaded.header["voxel_to_rasmm"], AFFINE)
                self.assertEqual(loaded.header["voxel_order"], b"LPS")
            self.assertEqual("no spatial reference" in self.take_messages(), not has_reference)
            data.GetFieldData().Initialize()

    def test_groups_and_types_come_back(self):
        data = read(self.file("in.trx", zipped({**trx_members(LINES), **trx_extras(LINES)})))
        for file in ("ß.trx", "ß.tck", "a.trk"):
            write(self.folder / file, data)
            again = read(self.folder / file)
            self.assertEqual(again.GetCellData().GetNumberOfArrays(), 5)
            for name in ("color", "groups/left", "groups/long", "GroupId"):
                before, after = (array_of(one.GetCellData(), name) for one in (data, again))
                np.testing.assert_array_equal(after, before)
                self.assertTrue(after.dtype == before.dtype or file == "a.trk")
            self.assertEqual(again.GetFieldData().GetAbstractArray("GroupNames").GetValue(1),
                             "long")
            if file != "a.trk":
                self.assertEqual(array_of(again.GetFieldData(), "dpg/left/volume"), [4.5])
        self.assertRegex(self.take_messages(),
                         r"^Warning.*\n.*a.trk: left out .*dpg/left/volume.\s*$")

    def test_unordered_shared_points(self):
        data = self.source()
        cells = vtkCellArray()
        cells.InsertNextCell(3, [9, 2, 5])
        cells.InsertNextCell(2, [5, 0])
        data.SetLines(cells)
        for name in NAMES:
            write(self.folder / name, data, JoinCells=False)
            self.assert_lines(lines_of(read(self.folder / name)), lines_of(data), 2e-5)

    def test_a_full_disk_leaves_the_old_file(self):
        data = self.source(random_lines([100] * 300))
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        limits = resource.getrlimit(resource.RLIMIT_FSIZE)
        for name in NAMES:
            path = self.file(f"{name}-folder/{name}", b"precious")
            resource.setrlimit(resource.RLIMIT_FSIZE, (20000, limits[1]))
            written = write(path, data)
            resource.setrlimit(resource.RLIMIT_FSIZE, limits)
            self.assertFalse(written)
            self.assertRegex(self.take_messages(), f"Cannot write .*{name}: .*too large")
            self.assertEqual(path.read_bytes(), b"precious")
            self.assertEqual(list(path.parent.iterdir()), [path])
            self.assertFalse(write(self.folder / "nowhere" / name, data))
            self.assertIn("Cannot write", self.take_messages())

    def test_a_point_that_would_end_a_line_is_refused(self):
        data = self.source()
        data.GetPoints().SetPoint(1, [np.nan] * 3)
        self.assertFalse(write(self.folder / "a.tck", data))
        self.assertIn("not finite", self.take_messages())


support.main()
