"""Lengths, an image's values and profiles, against MRtrix and closed forms."""

import subprocess

import nibabel
import numpy as np
import voxelraytracedlines as vrtl
from nibabel.eulerangles import euler2mat
from paraview import servermanager, simple, smstate
from vtkmodules.vtkCommonDataModel import vtkCellArray, vtkImageData, vtkPolyData

import support
from made_lines import add_array, cells_over, run, swirl_streamlines
from support import array_of
from timing import load_plugin
from tractograms import random_lines, tck

SHAPE = (20, 24, 18)
TURNS = {"RAS": np.eye(3), "LPS": np.diag([-1, -1, 1]),
         "oblique LAS": euler2mat(0.4, -0.3, 0.2) * [-1, 1, 1]}
LINES = [0.3 * line for line in random_lines(np.arange(200) % 30 + 2)]


def affine_of(turn):
    axes = turn * [4, 3.5, 5]
    return nibabel.affines.from_matvec(axes, [1, -2, 3] - axes @ np.array(SHAPE) / 2)


def mrtrix(*command):
    return subprocess.run([*command, "-quiet"], check=True, capture_output=True, text=True).stdout


def numbers_in(path):
    return np.array([float(word) for row in path.read_text().splitlines()
                     if not row.startswith("#") for word in row.split()])


def columns_of(table):
    return {table.GetColumnName(index): support.vtk_to_numpy(table.GetColumn(index))
            for index in range(table.GetNumberOfColumns())}


class Measuring(support.TestCase):
    def setUp(self):
        super().setUp()
        self.addCleanup(self.clear)

    def clear(self):
        for source in sorted(simple.GetSources().values(), key=lambda one: -one.GetGlobalID()):
            simple.Delete(source)

    def tracks(self, lines=LINES):
        return simple.OpenDataFile(str(self.file("a.tck", tck(lines))))

    def image(self, values, turn=np.eye(3), name="FA.nii.gz"):
        nibabel.Nifti1Image(values, affine_of(turn)).to_filename(self.folder / name)
        return simple.OpenDataFile(str(self.folder / name))


class Lengths(Measuring):
    def test_they_are_those_of_tckstats(self):
        measured = simple.MeasureLines(Input=self.tracks())
        data = servermanager.Fetch(measured)
        mean, spread = map(float, mrtrix("tckstats", self.folder / "a.tck", "-output", "mean",
                                         "-output", "std", "-dump", self.folder / "l.txt").split())
        np.testing.assert_allclose(array_of(data.GetCellData(), "Length"),
                                   numbers_in(self.folder / "l.txt"), rtol=1e-5)
        self.assertEqual(measured.Summary, f"200 lines, {mean:.1f} ± {spread:.1f} long")
        np.testing.assert_allclose(array_of(data.GetPointData(), "ArcLength"), np.concatenate([
            np.cumsum(np.linalg.norm(np.diff(line, axis=0, prepend=line[:1]), axis=1))
            for line in LINES]), rtol=1e-5)

    def test_other_cells_short_lines_and_breaks(self):
        data = cells_over([[0, 0, 0], [3, 0, 0], [np.nan, 0, 0], [5, 0, 0], [5, 4, 0], [1, 1, 1],
                           [7, 7, 7]], [[], [0, 1, 2, 3, 4], [5]])
        data.SetVerts(vtkCellArray())
        data.GetVerts().InsertNextCell(1, [6])
        measured = run(vrtl.vtkMeasureLinesFilter, data)
        np.testing.assert_array_equal(array_of(measured.GetCellData(), "Length"), [np.nan, 0, 7, 0])
        np.testing.assert_array_equal(array_of(measured.GetPointData(), "ArcLength"),
                                      [0, 3, 3, 3, 7, 0, np.nan])
        self.assertEqual(data.GetCellData().GetNumberOfArrays(), 0)

    def test_blocks_have_one_summary(self):
        both = simple.MeasureLines(Input=simple.GroupDatasets(Input=[
            self.tracks(), simple.AppendDatasets(Input=[self.tracks()]), simple.Sphere()]))
        both.UpdatePipeline()
        self.assertRegex(both.Summary, "^400 lines")
        self.assertTrue(both.GetDataInformation().DataInformation.IsCompositeDataSet())


class Samples(Measuring):
    def test_they_are_those_of_tcksample(self):
        for name, turn in TURNS.items():
            values = np.random.default_rng(1).uniform(0, 900, SHAPE).astype("i2")
            # It runs in the outer half of the outermost voxels.
            edge = nibabel.affines.apply_affine(
                affine_of(turn), [[-0.4, 3.2, 4], [19.4, 23.3, 17.45], [5.5, -0.2, 17.2]])
            sampled = servermanager.Fetch(simple.SampleImageAlongLines(
                Input=self.tracks([*LINES, edge]), Image=self.image(values, turn)))
            for arrays, options in ((sampled.GetPointData(), []),
                                    (sampled.GetCellData(), ["-stat_tck", "mean"])):
                mrtrix("tcksample", "-force", self.folder / "a.tck", self.folder / "FA.nii.gz",
                       self.folder / "v.txt", *options)
                np.testing.assert_allclose(
                    array_of(arrays, "FA"), numbers_in(self.folder / "v.txt"), atol=0.02,
                    err_msg=name)

    def test_outside_is_nan_and_the_mean_is_of_the_rest(self):
        voxels = [[[2, 2, 2], [4, 2, 2], [-0.6, 2, 2]], [[30, 0, 0], [31, 0, 0]], [[5, 5, 5]]]
        lines = [nibabel.affines.apply_affine(affine_of(np.eye(3)), line) for line in voxels]
        both = np.stack([np.indices(SHAPE)[0], np.full(SHAPE, 9)], axis=-1).astype("f8")
        sampled = servermanager.Fetch(simple.SampleImageAlongLines(
            Input=self.tracks(lines), Image=self.image(both), ResultArrayName="x"))
        np.testing.assert_allclose(array_of(sampled.GetPointData(), "x")[:, 0],
                                   [2, 4, np.nan, np.nan, np.nan, 5], atol=1e-5)
        np.testing.assert_allclose(array_of(sampled.GetCellData(), "x"),
                                   [[(2 * 2 + 6.6 * 4) / 8.6, 9], [np.nan] * 2, [5, 9]], atol=1e-5)

    def test_an_image_of_cells_with_an_extent_of_its_own(self):
        image = vtkImageData()
        image.SetExtent(2, 5, 0, 1, 0, 0)
        add_array(image.GetCellData(), "cells", np.array([10, 20, 40], "i8"))
        sampled = run(vrtl.vtkSampleImageAlongLinesFilter, vrtl.polylines(
            [[[x, 0.5, 0] for x in (1.9, 2.1, 3, 4.5, 5.1)]]), ImageData=image)
        np.testing.assert_allclose(array_of(sampled.GetPointData(), "cells"),
                                   [np.nan, 10, 15, 40, np.nan])

    def test_points_that_are_not_finite_are_outside(self):
        image = vtkImageData()
        image.SetDimensions(2, 1, 1)
        add_array(image.GetPointData(), "v", np.array([10, 20], "f4"))
        points = [[0, 0, 0], [np.nan, 0, 0], [0, np.inf, 0], [-np.inf, 0, 0], [1e30, 0, 0],
                  [1, 0, 0]]
        sampled = run(vrtl.vtkSampleImageAlongLinesFilter, cells_over(points, [range(6)]),
                      ImageData=image)
        np.testing.assert_array_equal(array_of(sampled.GetPointData(), "v"),
                                      [10, *[np.nan] * 4, 20])

    def test_the_name_is_that_of_the_file(self):
        image = self.image(np.ones(SHAPE), name="dti.MD.nii")
        simple.SaveData(str(self.folder / "other.vtk"), image)
        for source, name in ((image, "dti.MD"), (simple.ExtractSubset(Input=image), "dti.MD"),
                             (simple.OpenDataFile(str(self.folder / "other.vtk")), "other"),
                             (simple.Calculator(Input=image, Function="2"), "Result")):
            sampled = simple.SampleImageAlongLines(Input=self.tracks(), Image=source)
            sampled.UpdatePipeline()
            self.assertEqual(sampled.PointData.keys(), [name])


class Labels(Measuring):
    def test_an_atlas_gives_only_its_labels(self):
        atlas = nibabel.Nifti1Image(np.array([2, 41], "i2").reshape(2, 1, 1), np.eye(4))
        tracks = self.tracks([np.outer([0, 0.25, 0.75, 1.4], [1, 0, 0])])
        nearest, linear = [2, 2, 41, 41], [2, 11.75, 31.25, 41]
        for intent, choice, expected in (
                ("label", "Automatic", nearest), ("label", "Linear", linear),
                ("none", "Automatic", linear), ("none", "Nearest", nearest)):
            atlas.header.set_intent(intent)
            atlas.to_filename(self.folder / "atlas.nii")
            sampled = servermanager.Fetch(simple.SampleImageAlongLines(
                Input=tracks, Image=simple.OpenDataFile(str(self.folder / "atlas.nii")),
                Interpolation=choice))
            self.assertEqual(array_of(sampled.GetPointData(), "atlas").tolist(), expected)
            self.assertEqual(array_of(sampled.GetCellData(), "atlas")[0] == 41,
                             (intent, choice) == ("label", "Automatic"))

    def test_the_nearest_voxel_is_that_of_tcksample(self):
        values = np.random.default_rng(5).integers(0, 99, SHAPE).astype("i4")
        sampled = servermanager.Fetch(simple.SampleImageAlongLines(
            Input=self.tracks(), Image=self.image(values, TURNS["oblique LAS"]),
            Interpolation="Nearest"))
        mrtrix("tcksample", "-nointerp", *(self.folder / name for name in
                                           ("a.tck", "FA.nii.gz", "v.txt")))
        np.testing.assert_array_equal(array_of(sampled.GetPointData(), "FA"),
                                      numbers_in(self.folder / "v.txt"))


class Profiles(Measuring):
    def test_lines_are_turned_and_resampled_by_length(self):
        random = np.random.default_rng(2)
        lengths = random.uniform(20, 40, 30)
        lines = [np.outer(np.r_[0, np.sort(random.uniform(0, 1, 9)), 1], [length, 0, 0]) - 15
                 for length in lengths]
        places = nibabel.affines.apply_affine(affine_of(TURNS["oblique LAS"]),
                                              np.moveaxis(np.indices(SHAPE), 0, -1))
        image = self.image(places[..., 0], TURNS["oblique LAS"])
        for first in (1, -1):
            turned = [line[::first * (-1)**n] for n, line in enumerate(lines)]
            sampled = simple.SampleImageAlongLines(Input=self.tracks(turned), Image=image)
            for array in ("FA", ["POINTS", "FA"]):
                profile = simple.LineProfile(Input=sampled, Array=array)
                table = columns_of(servermanager.Fetch(profile))
                expected = np.outer(lengths, np.linspace(0, 1, 100)) - 15
                self.assertEqual(list(table),
                                 ["Node", "Mean", "StandardDeviation", "Count", *"XYZ"])
                np.testing.assert_allclose(table["X"], expected.mean(axis=0), atol=1e-3)
                self.assertEqual([table["Node"].tolist(), set(table["Count"])],
                                 [list(range(100)), {30}])
                np.testing.assert_allclose(table["Mean"], expected.mean(axis=0), atol=1e-3)
                np.testing.assert_allclose(table["StandardDeviation"], expected.std(axis=0, ddof=1),
                                           atol=1e-3)

    def test_neither_the_order_nor_the_direction_of_the_lines_matters(self):
        random = np.random.default_rng(4)
        turn = np.linspace(0, np.pi, 20)
        # A U whose ends lie close together, and lines of which no two go alike.
        bent = [np.c_[np.cos(turn), 9 * np.sin(turn), 0 * turn] + random.normal(0, 2, 3)
                for _ in range(30)]
        crossed = [np.array([[0, 0, 0], [0, 2, 0.0]]), np.array([[0, 0, 0], [5, 0, 0.0]])]
        for lines in (bent, crossed, LINES):
            tables = []
            for _ in range(4):
                data = vrtl.polylines([lines[n][::random.choice([1, -1])]
                                       for n in random.permutation(len(lines))])
                add_array(data.GetPointData(), "y", np.concatenate(support.lines_of(data))[:, 1])
                tables.append(list(vrtl.line_profile(data, "y", 9).values()))
            np.testing.assert_allclose(tables[1:], tables[:1] * 3, atol=1e-6)

    def test_the_start_can_be_named(self):
        line = np.array([[1, 9, -4], [3, 5, 4.0]])
        measured = simple.MeasureLines(Input=self.tracks([line[::-1], line, line[::-1]]))
        for start, end in dict(Automatic=0, Left=0, Right=1, Posterior=1, Anterior=0, Inferior=0,
                               Superior=1).items():
            table = columns_of(servermanager.Fetch(
                simple.LineProfile(Input=measured, Array="ArcLength", Start=start)))
            np.testing.assert_allclose([table[axis][0] for axis in "XYZ"], line[end], err_msg=start)

    def test_a_flow_starts_upstream(self):
        for direction in ("FORWARD", "BACKWARD", "BOTH"):
            # Mirrored, it falls.
            falling = simple.Transform(Input=swirl_streamlines(IntegrationDirection=direction))
            falling.Transform.Scale = [1, 1, -1]
            table = columns_of(servermanager.Fetch(
                simple.LineProfile(Input=falling, Array="IntegrationTime")))
            self.assertTrue((np.diff(table["Mean"]) > 0).all() and table["Z"][0] > table["Z"][-1])

    def test_nan_chains_vectors_and_cell_arrays(self):
        data = cells_over([[0, 0, 0], [1, 0, 0], [2, 0, 0], [0, 1, 0], [1, 1, 0], [2, 1, 0],
                           [5, 5, 5]], [[6], [0, 1], [1, 2], [5, 4, 3]])
        add_array(data.GetPointData(), "v", [[3, 4], [0, 6], [0, 7], [1, 0], [2, 0], [np.nan, 0],
                                             [9, 9]])
        add_array(data.GetCellData(), "c", [9.0, 1, 3, 5])
        table = columns_of(run(vrtl.vtkLineProfileFilter, data, Array="v", NumberOfNodes=3))
        self.assertEqual([table["Mean"].tolist(), table["Count"].tolist()], [[3, 4, 7], [2, 2, 1]])
        table = columns_of(run(vrtl.vtkLineProfileFilter, data, Array="c", NumberOfNodes=2))
        self.assertEqual(table["Mean"].tolist(), [3, 4])


class States(Measuring):
    def test_a_dissection_returns_from_both_kinds_of_state(self):
        appended = simple.AppendDatasets(Input=[self.tracks()])
        kept = simple.SelectLines(Input=appended, Mode="Exclude")
        kept.Region.Center, kept.Region.Radius = [9, 9, 0], 5
        image = self.image(np.indices(SHAPE, "f4")[0])
        image.ArrayName = "values"
        profile = simple.LineProfile(NumberOfNodes=7, Array="x", Input=simple.SampleImageAlongLines(
            Input=simple.MeasureLines(Input=kept), Image=image, ResultArrayName="x"))
        expected = [columns_of(servermanager.Fetch(profile))["Mean"].tolist(), kept.Summary]
        simple.SaveState(str(self.folder / "a.pvsm"))
        script = smstate.get_state()
        for load in (lambda: simple.LoadState(str(self.folder / "a.pvsm")),
                     lambda: exec(script, {})):
            self.clear()
            load()
            found = {source.GetXMLName(): source for source in simple.GetSources().values()}
            table = columns_of(servermanager.Fetch(found["LineProfile"]))
            self.assertEqual([table["Mean"].tolist(), found["SelectLines"].Summary], expected)


class BadInput(Measuring):
    def test_each_message_names_the_cause(self):
        image = self.image(np.ones(SHAPE))
        far = self.tracks([line + 500 for line in LINES])
        for make, cause in (
                (lambda: simple.MeasureLines(Input=simple.Sphere()), "has no lines"),
                (lambda: simple.LineProfile(Input=simple.Sphere()), "has no lines"),
                (lambda: simple.SampleImageAlongLines(Input=simple.Sphere(), Image=image),
                 "has no lines"),
                (lambda: simple.SampleImageAlongLines(Input=far, Image=image),
                 r"outside the image. They reach from \(485.*the image from \(-39"),
                (lambda: simple.SampleImageAlongLines(Input=far, Image=image, ImageArray="MD"),
                 "the image has no array named MD. It has NIFTI"),
                (lambda: simple.LineProfile(Input=far), "the input has no arrays"),
                (lambda: simple.LineProfile(Input=simple.MeasureLines(Input=far), Array="FA"),
                 "no array named FA. It has ArcLength and Length"),
                (lambda: simple.LineProfile(Input=simple.SampleImageAlongLines(
                    Input=far, Image=image)), "all values of the array are NaN")):
            make().UpdatePipeline()
            self.assertRegex(self.take_messages(), cause)
        for kind, data, cause in (
                (vrtl.vtkSampleImageAlongLinesFilter, vrtl.polylines(LINES), "no image is given"),
                (vrtl.vtkMeasureLinesFilter, vtkPolyData(), "has no lines"),
                (vrtl.vtkMeasureLinesFilter, cells_over([[0, 0, 0]], [[0, 5]]),
                 "refers to point 5")):
            run(kind, data)
            self.assertIn(cause, self.take_messages())


load_plugin()
support.main()
