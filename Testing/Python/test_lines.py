"""What is drawn as one tube is selected, measured and saved as one."""

import itertools

import nibabel
import numpy as np
import voxelraytracedlines as vrtl
from paraview import servermanager, simple
from vtkmodules.vtkCommonDataModel import vtkSphere
from vtkmodules.vtkIOLegacy import vtkPolyDataWriter

import support
from application import IS_PARAVIEW_5
from formats import read, write
from made_lines import add_array, cells_over, run, swirl_streamlines
from support import array_of, lines_of
from timing import load_plugin
from tractograms import legacy_vtk, random_lines, tck

# A stem that forks at point 2, and a line of its own.
TREE = cells_over([[0, 0, 0], [1, 0, 0], [2, 0, 0], [2, 3, 0], [2, -1, 0], [2, -5, 0], [9, 9, 9],
                   [9, 9, 7]], [[0, 1], [6, 7], [4, 5], [1, 2], [2, 3], [2, 4]])


def sphere(centre, radius):
    region = vtkSphere()
    region.SetCenter(centre)
    region.SetRadius(radius)
    return region


def length_of(line):
    return np.linalg.norm(np.diff(line, axis=0), axis=1).sum()


class Chains(support.TestCase):
    def saved(self, source, name="out.tck", **properties):
        simple.SaveData(str(self.folder / name), source, **properties)
        return list(nibabel.streamlines.load(self.folder / name).streamlines)

    def test_clipped_lines_stay_two(self):
        lines = [np.c_[np.arange(21), np.full(21, y), np.zeros(21)] for y in (0, 3)]
        clip = simple.Clip(Input=simple.OpenDataFile(str(self.file("a.tck", tck(lines)))))
        clip.ClipType.Origin, clip.ClipType.Normal = [14.5, 0, 0], [1, 0, 0]
        expected = [np.vstack([line[:15], line[14] + [0.5, 0, 0]]) for line in lines]
        self.assert_lines(self.saved(clip), expected)
        # The Clip of ParaView 6 keeps polylines whole.
        cells = 30 if IS_PARAVIEW_5 else 2
        self.assertEqual(len(self.saved(clip, JoinCells=0)), cells)
        kept = simple.SelectLines(Input=clip, MinimumLength=14)
        kept.Region.Center, kept.Region.Radius = [2, 3, 0], 0.2
        self.assert_lines(self.saved(kept), expected[1:])
        self.assertEqual(kept.Summary, "1 line of 2, 14.5 long")
        kept.Test = "Either End Inside"
        self.assertEqual(self.saved(kept), [])
        measured = servermanager.Fetch(simple.MeasureLines(Input=clip))
        self.assertEqual(array_of(measured.GetCellData(), "Length").tolist(), [14.5] * cells)
        # ParaView 6 also leaves points that are on no line.
        x = support.vtk_to_numpy(measured.GetPoints().GetData())[:, 0]
        used = support.vtk_to_numpy(measured.GetLines().GetConnectivityArray())
        np.testing.assert_array_equal(array_of(measured.GetPointData(), "ArcLength"),
                                      np.where(np.isin(np.arange(len(x)), used), x, np.nan))

    def test_cells_in_any_order_and_direction(self):
        for seed in range(20):
            random = np.random.default_rng(seed)
            lines = random_lines(random.integers(2, 30, 6), seed)
            cells, first = [], 0
            for line in lines:
                # Segments may run either way, and polylines all run one way.
                way = random.choice([0, 1, -1])
                cuts = random.integers(0, len(line), 5) if way else range(len(line))
                cuts = sorted({0, len(line) - 1, *cuts})
                cells += [list(range(first + a, first + b + 1))[::way or random.choice([1, -1])]
                          for a, b in zip(cuts, cuts[1:])]
                first += len(line)
            data = cells_over(np.concatenate(lines),
                              [cells[n] for n in random.permutation(len(cells))])
            joined = lines_of(run(vrtl.vtkJoinLinesFilter, data))
            self.assertCountEqual(*([min(line.tolist(), line[::-1].tolist()) for line in all_]
                                    for all_ in (joined, lines)))
            np.testing.assert_allclose(
                np.unique(array_of(run(vrtl.vtkMeasureLinesFilter, data).GetCellData(), "Length")),
                sorted(length_of(line.astype(float)) for line in lines))

    def test_a_tree_is_one_line_and_is_saved_in_branches(self):
        measured = run(vrtl.vtkMeasureLinesFilter, TREE)
        self.assertEqual(array_of(measured.GetCellData(), "Length").tolist(), [10, 2] + [10] * 4)
        self.assertEqual(array_of(measured.GetPointData(), "ArcLength").tolist(),
                         [0, 1, 2, 5, 3, 7, 0, 2])
        for test, centre, radius, cells in ((0, [2, -4, 0], 0.1, 5), (1, [2, 3, 0], 0.1, 5),
                                            (1, [2, 0, 0], 0.1, 0), (2, [1, 1, 0], 3, 0),
                                            (2, [1, 0, 0], 6, 5)):
            kept = run(vrtl.vtkSelectLinesFilter, TREE, Region=sphere(centre, radius), Test=test)
            self.assertEqual([kept.GetNumberOfCells(), kept.GetNumberOfPoints()],
                             [cells, 6 if cells else 0])
        write(self.folder / "a.tck", TREE)
        self.assertIn("1 line with branches became 2 lines", self.take_messages())
        points = support.vtk_to_numpy(TREE.GetPoints().GetData())
        self.assert_lines(lines_of(read(self.folder / "a.tck")),
                          [points[[0, 1, 2, 3]], points[[2, 4, 5]], points[[6, 7]]])

    def test_a_loop_is_saved_closed(self):
        square = np.array([[0, 0, 0], [1, 0, 0], [1, 1, 0], [0, 1, 0]])
        loop = cells_over(square, [[0, 1], [2, 3], [1, 2], [3, 0], [2]])
        self.assertAlmostEqual(run(vrtl.vtkMeasureLinesFilter, loop).GetCellData()
                               .GetArray("Length").GetValue(4), 4)
        self.assert_lines(vrtl.streamlines(cells_over(square, [[0, 1], [2, 3], [1, 2], [3, 0]])),
                          [square[[0, 1, 2, 3, 0]]])

    def test_cell_values_that_differ_along_a_chain_go_to_its_points(self):
        data = cells_over(random_lines([4])[0], [[1, 2], [0, 1], [2, 3]])
        add_array(data.GetCellData(), "same", [4.0, 4, 4])
        for name in ("piece", "taken"):
            add_array(data.GetCellData(), name, [5.0, 1, 9])
        add_array(data.GetPointData(), "taken", np.zeros(4))
        for name in ("a.trx", "a.trk", "a.tck"):
            write(self.folder / name, data)
            self.assertNotIn("piece", self.take_messages())
            again = read(self.folder / name)
            for array, values in dict(piece=[1, 5, 9, 9], taken=[0] * 4,
                                      taken_cells=[1, 5, 9, 9]).items():
                self.assertEqual(array_of(again.GetPointData(), array).tolist(), values)
            self.assertEqual(array_of(again.GetCellData(), "same"), [4])
            self.assertFalse(again.GetCellData().HasArray("piece"))

    def test_a_repeated_cell_counts_once(self):
        points = np.outer([0, 1, 2, 2.5], [1, 0, 0])
        for cells in ([[0, 1, 2, 3]] * 2, [[0, 1], [1, 2], [2, 3]] * 2,
                      [[0, 1], [0, 1], [1, 2, 3], [1, 2, 3]]):
            data = cells_over(points, cells)
            self.assert_lines(vrtl.streamlines(data), [points])
            self.assertEqual(set(array_of(vrtl.measure_lines(data).GetCellData(), "Length")), {2.5})
        clip = simple.Clip(Input=simple.OpenDataFile(str(
            self.file("a.tck", tck([np.outer(range(5), [1, 0, 0])])))))
        clip.ClipType.Origin, clip.ClipType.Normal = [2.5, 0, 0], [1, 0, 0]
        self.assert_lines(self.saved(clip), [points])

    def test_polylines_that_only_touch_stay_apart(self):
        # A cross round point 0, with arms of two steps.
        cross = [[0, 0, 0], *(step * np.array(way) for way in ([1, 0, 0], [0, 1, 0], [-1, 0, 0],
                                                               [0, -1, 0]) for step in (2, 5))]
        right, up, left, down = ([0, 2 * arm + 1, 2 * arm + 2] for arm in range(4))
        for cells, lengths in (
                ([right, up, left], [5, 5, 5]), ([right, up], [5, 5]),
                ([right[::-1], up[::-1]], [5, 5]), ([right, up, [0, 5]], [5, 5, 2]),
                ([left[::-1] + right[1:], down[::-1] + up[1:]], [10, 10]),
                ([left[::-1] + right[1:], up], [10, 5]),
                ([[0, 1, 5, 0], [0, 3, 7, 0]], [8, 8]),
                # One goes on in another, or straight on, or they are segments.
                ([right[::-1], up], [10, 10]), ([right[::-1], up, down], [15] * 3),
                ([right, left], [10, 10]), ([[0, 1], [0, 3], [0, 5]], [6] * 3)):
            measured = vrtl.measure_lines(cells_over(cross, cells))
            self.assertEqual(array_of(measured.GetCellData(), "Length").tolist(), lengths, cells)
        star = legacy_vtk([np.array(cross)[arm] for arm in (right, up, left)], "plain")
        merged = simple.MeasureLines(Input=simple.MergeBlocks(Input=simple.GroupDatasets(
            Input=[simple.OpenDataFile(str(self.file("a.vtk", star)))])))
        merged.UpdatePipeline()
        self.assertEqual(merged.Summary, "3 lines, 5.00 ± 0.00 long")

    def test_each_line_has_its_own_way_to_a_point_that_they_share(self):
        data = cells_over([[0, 0, 0], [3, 0, 0], [4, 0, 0], [3, -1, 0], [3, 1, 0]],
                          [[0, 1, 2], [3, 1, 4]])
        measured = vrtl.measure_lines(data)
        used = support.vtk_to_numpy(measured.GetLines().GetConnectivityArray())
        self.assertEqual(array_of(measured.GetPointData(), "ArcLength")[used].tolist(),
                         [0, 3, 4, 0, 1, 2])
        self.assert_lines(lines_of(measured), lines_of(data))

    def test_the_way_in_a_tree_starts_at_its_root(self):
        points = [[0, 0, 0], [1, 0, 0], [2, 0, 0], [3, 0, 0], [2, 1, 0]]
        edges = np.array([(1, 0), (2, 1), (3, 2), (4, 2)])
        for order, way in itertools.product(itertools.permutations(range(4)), (1, -1)):
            measured = vrtl.measure_lines(cells_over(points, edges[list(order), ::way]))
            self.assertEqual(array_of(measured.GetPointData(), "ArcLength").tolist(),
                             [0, 1, 2, 3, 3])

    def test_a_file_that_is_read_twice_gives_its_lines_twice(self):
        path = str(self.file("a.tck", tck(random_lines([5, 2, 7]))))
        twice = simple.GroupDatasets(Input=[simple.OpenDataFile(path) for _ in range(2)])
        self.assert_lines(self.saved(simple.MergeBlocks(Input=twice)), 2 * random_lines([5, 2, 7]))

    def test_a_vtk_file_keeps_its_chains_in_every_piece(self):
        writer = vtkPolyDataWriter()
        writer.SetFileName(str(self.folder / "a.vtk"))
        writer.SetInputData(TREE)
        writer.Write()
        self.assertEqual([(piece.GetNumberOfLines(), piece.GetNumberOfPoints()) for piece in
                          (read(self.folder / "a.vtk", n, 2) for n in (0, 1))], [(5, 6), (1, 2)])

    def test_the_halves_of_a_streamline_stay_or_go_together(self):
        tracer = swirl_streamlines()
        kept = simple.SelectLines(Input=tracer, Region="Plane")
        kept.Region.Origin, kept.Region.Normal = [2, 0, 0], [1, 0, 0]
        counts = np.bincount(array_of(servermanager.Fetch(kept).GetCellData(), "SeedIds"))
        self.assertEqual(set(counts), {0, 2})
        saved = self.saved(kept, WriteScalarFiles=0)
        self.take_messages()
        self.assertEqual(len(saved), counts.sum() / 2)
        for line in saved:
            # The flow rises, and fills the field from its bottom to its top.
            self.assertTrue((np.diff(line[:, 2]) > 0).all() and np.ptp(line[:, 2]) > 7)
        self.assertRegex(kept.Summary, f"^{len(saved)} lines of 40, "
                         f"{np.mean([length_of(line) for line in saved]):.1f} ± ")

    def test_two_flows_from_the_same_seeds_stay_apart(self):
        for direction in ("FORWARD", "BOTH"):
            both = simple.MeasureLines(Input=simple.AppendDatasets(
                Input=[swirl_streamlines(IntegrationDirection=direction) for _ in range(2)]))
            both.UpdatePipeline()
            self.assertRegex(both.Summary, "^80 lines")

    def test_streamlines_stay_whole_and_apart_when_their_points_are_merged(self):
        for count in (1, 2):
            merged = simple.MeasureLines(Input=simple.MergeBlocks(Input=simple.GroupDatasets(
                Input=[swirl_streamlines(IntegratorType="Runge-Kutta 4", InitialStepLength=step)
                       for step in (0.2, 0.3)[:count]])))
            merged.UpdatePipeline()
            self.assertRegex(merged.Summary, f"^{40 * count} lines")


class Modes(support.TestCase):
    def test_exclude_and_the_length_are_tests_of_their_own(self):
        lines = [np.array([[0, y, 0], [x, y, 0]]) for x, y in ((5, 0), (50, 1), (5, 9), (50, 8))]
        source = simple.OpenDataFile(str(self.file("a.tck", tck(lines))))
        for mode, invert, test, kept in (
                ("Include", 0, "Passes Through", [1]), ("Exclude", 0, "Passes Through", [3]),
                ("Include", 1, "Passes Through", [0, 2, 3]), ("Exclude", 0, "Anywhere", [1, 3]),
                ("Exclude", 1, "Either End Inside", [0, 1, 2])):
            selection = simple.SelectLines(Input=source, Mode=mode, Invert=invert, Test=test,
                                           MinimumLength=10)
            selection.Region.Center, selection.Region.Radius = [0, 0, 0], 2
            self.assert_lines(lines_of(servermanager.Fetch(selection)), [lines[n] for n in kept])
        by_label = simple.SelectLinesByLabel(
            Input=source, Mode="Exclude", LabelImage=simple.Wavelet(WholeExtent=[-2, 2] * 3))
        self.assert_lines(lines_of(servermanager.Fetch(by_label)), lines[2:])
        self.assertEqual(by_label.Summary, "2 lines of 4, 27.5 ± 31.8 long")

    def test_summaries(self):
        for lengths, summary in (([], "0 lines of 0"),
                                 ([2] * 1234, "1,234 lines of 1,234, 2.00 ± 0.00"),
                                 ([100, 300], "200.0 ± 141.4"),
                                 ([1e-6, 3e-6], "2.00e-06 ± 1.41e-06")):
            selection = vrtl.vtkSelectLinesFilter()
            selection.SetInputData(vrtl.polylines([[[0, 0, 0], [x, 0, 0]] for x in lengths]))
            selection.Update()
            self.assertIn(summary, selection.GetSummary())


load_plugin()
support.main()
