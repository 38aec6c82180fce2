import numpy as np
import voxelraytracedlines  # noqa: F401 (gives the mapper its Python class)
from paraview import servermanager, simple, smstate, smtrace
from vtkmodules.vtkTestingRendering import vtkTesting

import support
import views
from support import TUBES, array_of, covered, lines_of
from tractograms import random_lines, tck, trk, trx_extras, trx_members, zipped
from views import CHANGED, aim, unshade

BASELINES = support.SOURCE / "Testing/Baselines"


def value_of(display, name):
    value = display.GetPropertyValue(name)
    return list(value) if isinstance(CHANGED[name], list) else value


def lines(count=200, **properties):
    return simple.LineSet(NumberOfLines=count, StepLength=4, **properties)


class Properties(views.TestCase):
    def change_everything(self):
        display = self.show(lines(), **CHANGED)
        display.TubeOpacityFunction.Points = [0, 0.2, 0.5, 0, 90, 0.9, 0.5, 0]
        return display

    def check_everything(self, **defaults):
        self.view = simple.GetRenderViews()[-1]
        display = simple.GetDisplayProperties(list(simple.GetSources().values())[-1], self.view)
        self.assertEqual(display.Representation, TUBES)
        self.assertEqual({name: value_of(display, name) for name in CHANGED},
                         {**CHANGED, **defaults})
        self.assertEqual(list(display.TubeOpacityFunction.Points),
                         [0, 0.2, 0.5, 0, 90, 0.9, 0.5, 0])
        display.VoxelDisplayMode = "Tubes"
        # An application setting, which no state file holds.
        self.view.UseFXAA = 0
        return self.picture(ImageResolution=(240, 180))

    def test_state_files_round_trip(self):
        display = self.change_everything()
        simple.SaveState(str(support.OUTPUT / "state.pvsm"))
        script = smstate.get_state()
        display.VoxelDisplayMode = "Tubes"
        expected = self.picture()
        for load in (lambda: simple.LoadState(str(support.OUTPUT / "state.pvsm")),
                     lambda: exec(script, {})):
            self.clear()
            load()
            self.assert_match(self.check_everything(), expected, 1, 1)

    def test_state_file_of_version_one_still_opens(self):
        self.clear()
        simple.LoadState(str(BASELINES / "version-1.0.pvsm"))
        self.assertGreater(covered(self.check_everything(**views.ADDED_SINCE_ONE)).sum(), 2000)

    def test_trace_records_every_property(self):
        source = lines()
        smtrace.start_trace()
        display = simple.Show(source, self.view)
        item = smtrace.PropertiesModified(display)
        for name, value in CHANGED.items():
            setattr(display, name, value)
        item.finalize()
        script = smtrace.stop_trace()
        for name in CHANGED:
            self.assertRegex(script, rf"\b{name} ?=")


class Pictures(views.TestCase):
    def test_regression(self):
        self.view.ViewSize = (400, 320)
        self.view.UseColorPaletteForBackground = 0
        self.view.Background = [0.32, 0.34, 0.43]
        display = self.show(simple.LineSet(NumberOfLines=1500), TubeRadius=0.35)
        simple.ColorBy(display, ("POINTS", "Speed"))
        presets = servermanager.vtkSMTransferFunctionPresets.GetInstance()
        simple.GetColorTransferFunction("Speed").ApplyPreset(
            "Plasma" if presets.HasPreset("Plasma") else "Plasma (matplotlib)", True)
        simple.GetColorTransferFunction("Speed").RescaleTransferFunction(0, 2.5)
        path = support.OUTPUT / "ParaViewFlow.actual.png"
        simple.SaveScreenshot(str(path), self.view)
        tester = vtkTesting()
        for argument in ("-T", support.OUTPUT, "-V", BASELINES / "ParaViewFlow.png"):
            tester.AddArgument(str(argument))
        self.assertEqual(tester.RegressionTest(str(path), support.REGRESSION_THRESHOLD), 1)

    def test_colours_are_those_of_surface(self):
        """Head on, flat tubes are covered by wide lines of the same colours."""
        source = simple.Calculator(Input=simple.Line(Point1=[-1, 0, 0], Point2=[1, 0, 0]),
                                   Function="(coordsX + 1.1) * jHat + iHat", ResultArrayName="V")
        display = unshade(self.show(source, TubeRadius=0.1, LineWidth=9))
        aim(self.view, (0, -4, 0))
        self.view.CameraParallelProjection, self.view.CameraParallelScale = 1, 0.8
        simple.ColorBy(display, ("POINTS", "V", "Y"))
        display.SetScalarBarVisibility(self.view, True)
        colors = simple.GetColorTransferFunction("V")
        changes = [{}, {"UseLogScale": 1}, {"EnableOpacityMapping": 1}, {"VectorMode": "Magnitude"}]
        for change in changes:
            for name, value in change.items():
                setattr(colors, name, value)
            rows = []
            for representation in (TUBES, "Surface"):
                display.Representation = representation
                rows.append(self.picture()[89, 25:215])
            self.assertGreater(np.ptp(rows[1], axis=0).max(), 60)
            errors = np.abs(rows[0] - rows[1]).max(axis=1)
            self.assertLessEqual(np.percentile(errors, 97), 4, change)

    def test_blocks_and_unstructured_grids(self):
        first, second = lines(Seed=1), lines(Seed=2)
        self.show(first, TubeRadius=0.5, DiffuseColor=[1, 0, 0], AmbientColor=[1, 0, 0])
        self.show(second, TubeRadius=0.5, Opacity=0.5)
        expected = self.picture()
        simple.HideAll(self.view)
        grid = simple.AppendDatasets(Input=second)
        group = simple.GroupDatasets(Input=[first, grid, lines(Seed=3)],
                                     BlockNames=["first", "second", "third"])
        self.show(group, TubeRadius=0.5, ColorArrayName=["POINTS", ""],
                  BlockSelectors=["/Root/first", "/Root/second"],
                  BlockColors=["/Root/first", "1", "0", "0"],
                  BlockOpacities=["/Root/second", "0.5"])
        self.assert_match(self.picture(), expected, 0.999, 2)
        simple.HideAll(self.view)
        self.show(first, TubeRadius=0.5)
        expected = self.picture()
        simple.HideAll(self.view)
        self.show(simple.AppendDatasets(Input=first), TubeRadius=0.5,
                  DiffuseColor=[1, 0, 0], AmbientColor=[1, 0, 0])
        self.assert_match(self.picture(), expected, 1, 1)

    def test_lines_of_structured_data(self):
        row = simple.Wavelet(WholeExtent=[-40, 40, 0, 0, 0, 0])
        expected = None
        for source in (simple.Line(Point1=[-40, 0, 0], Point2=[40, 0, 0]), row,
                       simple.Transform(Input=row)):
            display = unshade(self.show(source, TubeRadius=4, Opacity=0.5,
                                        ColorArrayName=["POINTS", ""]))
            expected = self.picture() if expected is None else expected
            self.assert_match(self.picture(), expected)
            display.Visibility = 0

    def test_stretched_lines_are_solid(self):
        line = simple.Line(Point1=[0, 0, -1], Point2=[0, 0, 1])
        for scale in ([1, 1, 50], [1, 0.01, 1]):
            unshade(self.show(line, TubeRadius=5, Scale=scale))
            aim(self.view, (0, -100, 0))
            self.view.CameraParallelProjection, self.view.CameraParallelScale = 1, 18
            self.assertEqual(covered(self.picture())[90].sum(), 50)

    def test_floor_takes_the_shadow_and_the_key_shows(self):
        self.show(lines(), TubeRadius=1.5, TubeSamples=4)
        display = simple.GetRepresentation(view=self.view)
        simple.Show(simple.Plane(Origin=[-999, -999, -70], Point1=[999, -999, -70],
                                 Point2=[-999, 999, -70]), self.view)
        aim(self.view, (-200, 170, 260))
        plain = self.picture()
        for lighting in ("Voxel", "Ray Traced"):
            display.TubeLighting, display.TubeShadowsOnSurfaces = lighting, 0
            before = self.picture()
            display.TubeShadowsOnSurfaces = 1
            change = (self.picture() - before).mean(axis=2)
            self.assertGreater((change < -40).mean(), 0.03, lighting)
            self.assertLessEqual(change.max(), 1)
        display.TubeLighting, display.TubeShadowsOnSurfaces = "Voxel", 0
        display.TubeDirectionKey = 1
        rows, columns = np.nonzero((self.picture() != plain).any(axis=2))
        self.assertTrue(len(rows) > 150 and rows.min() > 140 and columns.min() > 200)

    def test_stream_tracer_and_particle_paths(self):
        field = simple.Calculator(Input=simple.Wavelet(), ResultArrayName="V",
                                  Function="coordsY * iHat - coordsX * jHat + kHat")
        field.UpdatePipeline()
        tracer = simple.StreamTracer(Input=field, SeedType="Point Cloud", Vectors=["POINTS", "V"],
                                     MaximumStreamlineLength=20)
        tracer.SeedType.Radius = 6
        moving = simple.LineSet(NumberOfLines=3, StepLength=20, NumberOfTimeSteps=20)
        paths = simple.TemporalParticlesToPathlines(Input=moving, Selection=None, MaskPoints=1,
                                                    MaxStepDistance=[99] * 3)
        for time in moving.TimestepValues:
            paths.UpdatePipeline(time)
        self.view.ViewTime = time
        for source in (tracer, paths):
            display = self.show(source)
            simple.ResetCamera(self.view)
            self.assertGreater(covered(self.picture()).sum(), 20)
            data = servermanager.Fetch(source)
            self.assertEqual(views.mapper_of(display).GetNumberOfSegments(),
                             sum(max(len(line) - 1, 0) for line in lines_of(data)))
            simple.Hide(source, self.view)

    def test_arrows_point_downstream_on_stream_tracers_lines(self):
        field = simple.Calculator(Input=simple.Wavelet(), ResultArrayName="V", Function="-2 * iHat")
        field.UpdatePipeline()
        tracer = simple.StreamTracer(Input=field, SeedType="Point Cloud", Vectors=["POINTS", "V"])
        tracer.SeedType.Center, tracer.SeedType.Radius = [1, 0, 0], 0
        tracer.SeedType.NumberOfPoints = 1
        display = unshade(self.show(tracer, TubeRadius=1, TubePattern="Arrows"))
        display.ColorArrayName = ["POINTS", ""]
        aim(self.view, (0, -40, 0))
        self.view.CameraParallelProjection, self.view.CameraParallelScale = 1, 6
        for direction, array, period in (("BOTH", "None", 2), ("BACKWARD", "None", 2),
                                         ("BOTH", "IntegrationTime", 1)):
            tracer.IntegrationDirection = direction
            display.TubePatternArray, display.TubePatternLength = ["POINTS", array], period
            picture = self.picture()[76:104, 140 if direction == "BACKWARD" else 0:, 0]
            growth = np.diff((picture < 160).sum(axis=0))
            # Going right, an arrow widens slowly and ends at its base, every 30 pixels.
            bases = np.flatnonzero(growth < -12)
            self.assertEqual(len(bases) // 3, 1 if direction == "BACKWARD" else 2)
            np.testing.assert_allclose(np.diff(bases), 30, atol=1)
            self.assertLess(growth.max(), 6)

    def test_slab_and_threshold_run_no_filter(self):
        source = simple.Calculator(Input=simple.Line(Point1=[-1, 0, 0], Point2=[1, 0, 0],
                                                     Resolution=20), Function="coordsX")
        display = unshade(self.show(source, TubeRadius=0.05))
        aim(self.view, (0, -4, 0))
        self.view.CameraParallelProjection, self.view.CameraParallelScale = 1, 0.9
        made = source.GetClientSideObject().GetOutput().GetMTime()

        def span():
            columns = np.flatnonzero(covered(self.picture())[90])
            return [(columns[0] - 120) / 100, (columns[-1] + 1 - 120) / 100]

        display.TubeThresholdArray, display.TubeThresholdRange = ["POINTS", "Result"], [-0.51, 0.81]
        self.assertEqual(span(), [-0.56, 0.86])
        display.TubeSlab, display.TubeSlabThickness = 1, 0.4
        display.TubeSlabOrigin, display.TubeSlabNormal = [0.1, 0, 0], [2, 0, 0]
        self.assertEqual(span(), [-0.1, 0.3])
        self.assertEqual(source.GetClientSideObject().GetOutput().GetMTime(), made)
        shown = views.mapper_of(display).GetInputDataObject(0, 0).GetMTime()
        display.TubeThresholdRange, display.TubeSlabThickness = [-0.2, 0.1], 0.5
        self.view.StillRender()
        self.assertEqual(views.mapper_of(display).GetInputDataObject(0, 0).GetMTime(), shown)
        self.assertLess(views.mapper_of(display).GetFrameStatistic("UploadedBytes"), 200)

    def test_bounds_and_ranges_of_moving_lines_are_true(self):
        source = lines(NumberOfTimeSteps=3)
        for shown in (source, simple.MergeBlocks(Input=source, MergePoints=0),
                      simple.GroupDatasets(Input=source)):
            display = self.show(shown)
            for self.view.ViewTime in source.TimestepValues:
                self.view.StillRender()
                data = source.GetClientSideObject().GetOutput()
                points = np.concatenate(lines_of(data)).astype(float)
                speeds = array_of(data.GetPointData(), "Speed")
                information = shown.GetDataInformation().DataInformation
                self.assertEqual(list(information.GetBounds()),
                                 np.ravel([points.min(axis=0), points.max(axis=0)], "F").tolist())
                norms = np.linalg.norm(points, axis=1)
                np.testing.assert_allclose(
                    information.GetPointArrayInformation().GetComponentRange(-1),
                    [norms.min(), norms.max()], rtol=1e-12)
                self.assertEqual(shown.PointData["Speed"].GetRange(), (speeds.min(), speeds.max()))
                self.assertEqual(views.mapper_of(display).GetNumberOfSegments(), len(points) - 200)
            simple.Hide(shown, self.view)

    def test_ranges_are_those_of_a_vectors_magnitude_and_of_a_scalar(self):
        line = simple.Line(Point1=[-3, -4, 0], Point2=[-6, -8, 0])
        for function, expected in (("coords", [5, 10]), ("coordsX", [-6, -3])):
            display = self.show(simple.Calculator(Input=line, Function=function))
            display.TubeThresholdArray = display.TubeOpacityArray = ["POINTS", "Result"]
            for name in ("TubeThresholdRange", "TubeOpacityFunction"):
                display.SMProxy.GetProperty(name).ResetToDomainDefaults()
            np.testing.assert_allclose(list(display.TubeThresholdRange), expected)
            np.testing.assert_allclose(display.TubeOpacityFunction.Points[:][::4], expected)

    def test_tiled_screenshot_and_two_views(self):
        source = lines()
        self.show(source, TubeRadius=0.7)
        expected = self.picture()
        self.view = views.new_view((60, 45))
        self.show(source, TubeRadius=0.7)
        tiles = self.view.SMProxy.CaptureWindow(4)
        tiled = array_of(tiles.GetPointData(), 0).reshape(180, 240, -1).astype(int)
        self.assert_match(tiled, expected, 0.998, 2)

    def test_saved_animation_shows_each_time(self):
        self.show(lines(NumberOfTimeSteps=3), TubeRadius=0.7)
        scene = simple.GetAnimationScene()
        scene.UpdateAnimationUsingDataTimeSteps()
        simple.SaveAnimation(str(self.folder / "frame.png"), self.view)
        frames = [support.read_png(path) for path in sorted(self.folder.glob("frame.*.png"))]
        scene.AnimationTime = 0.1
        self.assert_match(self.picture(), frames[1], 1, 1)
        self.assertLess(support.agreement(frames[0], frames[2], 4), 0.9)

    def test_reset_camera_frames_the_whole_tubes(self):
        self.show(simple.Line(), TubeRadius=3)
        simple.ResetCamera(self.view)
        shown = covered(self.picture())
        self.assertGreater(shown.sum(), 5000)
        self.assertFalse(shown[[0, -1]].any() or shown[:, [0, -1]].any())

    def test_level_of_detail_never_replaces_the_lines(self):
        self.show(lines(), TubeRadius=0.7)
        self.view.LODThreshold = 0
        expected = self.picture()
        self.view.StillRender()
        self.view.InteractiveRender()
        self.assertTrue(self.view.GetClientSideObject().GetUsedLODForLastRender())
        self.assert_match(views.last_frame(self.view), expected, 1, 1)


class Selection(views.TestCase):
    def selected(self, select, rectangle, association):
        select(Rectangle=rectangle, View=self.view)
        extract = simple.GetActiveSource().GetSelectionOutput(0)
        extract.UpdatePipeline()
        data = extract.GetClientSideObject().GetOutputDataObject(0)
        while data.IsA("vtkCompositeDataSet"):
            leaves = data.NewIterator()
            leaves.InitTraversal()
            while not leaves.GetCurrentDataObject().GetNumberOfPoints():
                leaves.GoToNextItem()
            data = leaves.GetCurrentDataObject()
        return data, array_of(getattr(data, f"Get{association}Data")(),
                              f"vtkOriginal{association}Ids").tolist()

    def test_cells_points_and_blocks(self):
        def rungs(name, heights):
            content = tck([np.array([[-1, 0, z], [0, 0, z], [1, 0, z]]) for z in heights])
            return simple.OpenDataFile(str(self.file(name, content)))

        group = simple.GroupDatasets(Input=[rungs("a.tck", [-0.6, -0.3]),
                                            rungs("b.tck", [0, 0.3, 0.6])])
        self.show(group, TubeRadius=0.1)
        aim(self.view, (0, -4, 0))
        self.view.CameraParallelProjection, self.view.CameraParallelScale = 1, 0.9
        simple.Render(self.view)
        # Off the axis, where only a tube is.
        data, ids = self.selected(simple.SelectSurfaceCells, [200, 126, 201, 127], "Cell")
        self.assertEqual(ids, [1])
        self.assertAlmostEqual(data.GetBounds()[4], 0.3)
        data, ids = self.selected(simple.SelectSurfacePoints, [200, 66, 201, 67], "Point")
        self.assertEqual(ids, [5])
        self.assertAlmostEqual(data.GetBounds()[4], -0.3)

    def test_selected_line_is_marked_in_front_of_its_tube(self):
        line = simple.Line()
        self.show(line, TubeRadius=0.2)
        aim(self.view, (0, -4, 0))
        simple.Render(self.view)
        simple.SelectSurfaceCells(Rectangle=[120, 95, 121, 96], View=self.view)

        def marked():
            return (np.abs(self.picture()[..., :3] - [255, 0, 255]).max(axis=2) < 60).sum()

        self.assertGreater(marked(), 70)
        # Without tubes the mark hides behind other things again.
        simple.GetRepresentation(line, self.view).Representation = "Surface"
        simple.Show(simple.Sphere(Radius=0.8), self.view)
        self.assertEqual(marked(), 0)

    def test_other_representations_are_unharmed(self):
        simple.Show(simple.Plane(XResolution=2, YResolution=2), self.view)
        simple.Render(self.view)
        self.assertEqual(self.selected(simple.SelectSurfaceCells, [130, 100, 131, 101], "Cell")[1],
                         [3])


class Files(views.TestCase):
    def test_open_as_tubes_play_as_time_and_save(self):
        for extension, make in (("TCK", tck), ("trk", trk),
                                ("trx", lambda x: zipped(trx_members(x)))):
            series = [str(self.file(f"ä_{step}.{extension}", make(random_lines([4] * (step + 1)))))
                      for step in range(3)]
            reader = simple.OpenDataFile(series)
            self.assertEqual(simple.Show(reader, self.view).Representation, TUBES)
            self.assertEqual(list(reader.TimestepValues), [0, 1, 2])
            reader.UpdatePipeline(2)
            self.assertEqual(reader.GetDataInformation().GetNumberOfCells(), 3)
            single = simple.OpenDataFile(series[1])
            for saved in ("tck", "trk", "trk.gz", "trx"):
                simple.SaveData(str(self.folder / f"out.{saved}"), single)
                again = servermanager.Fetch(simple.OpenDataFile(str(self.folder / f"out.{saved}")))
                self.assert_lines(lines_of(again), lines_of(servermanager.Fetch(single)), 1e-4)
            self.assertEqual(self.take_messages().count("no spatial reference"),
                             3 if extension == "TCK" else 0)

    def test_groups_are_shown_and_hidden(self):
        tracks = random_lines()
        reader = simple.OpenDataFile(str(self.file("a.trx", zipped(
            {**trx_members(tracks), **trx_extras(tracks)}))))
        self.assertEqual(list(reader.Groups), ["(no group)", "left", "long"])
        reader.Groups = ["long"]
        self.assert_lines(lines_of(servermanager.Fetch(reader)), [tracks[3], tracks[6]])

    def test_selection_filters(self):
        tracks = [np.array([[-20, y, 0], [20, y, 0]]) for y in (-6, 0, 6, 30)]
        reader = simple.OpenDataFile(str(self.file("a.tck", tck(tracks))))
        box = simple.SelectLines(Input=reader, Region="Box")
        box.Region.Position, box.Region.Length = [0, -1, -1], [2, 9, 2]
        self.assert_lines(lines_of(servermanager.Fetch(box)), tracks[1:3])
        plane = simple.SelectLines(Input=box, Region="Plane", Test="Both Ends Inside")
        plane.Region.Origin, plane.Region.Normal, plane.Region.Offset = [0, -5, 0], [0, 1, 0], 8
        self.assert_lines(lines_of(servermanager.Fetch(plane)), tracks[1:2])
        image = simple.Calculator(Input=simple.Wavelet(), Function="coordsY", ResultArrayName="Y")
        labelled = simple.SelectLinesByLabel(Input=reader, LabelImage=image, Labels=[6, -6],
                                             LabelArray=["POINTS", "Y"])
        self.assert_lines(lines_of(servermanager.Fetch(labelled)), tracks[0:3:2])


class Host(support.TestCase):
    def test_the_filters_that_run_python_work_with_the_installed_numpy(self):
        doubled = simple.PythonCalculator(Input=lines(3), Expression="2 * Speed", ArrayName="Twice")
        halved = simple.ProgrammableFilter(Input=doubled, CopyArrays=1, Script=(
            "output.PointData.append(inputs[0].PointData['Twice'] / 2, 'Once')"))
        data = servermanager.Fetch(halved).GetPointData()
        np.testing.assert_array_equal(array_of(data, "Once"), array_of(data, "Speed"))


class LongUse(views.TestCase):
    def test_representations_and_views_come_and_go(self):
        random = np.random.default_rng(5)
        source = lines(40)
        display = self.show(source, TubeRadius=1, VoxelResolution=24)
        expected = self.picture()
        for _ in range(40):
            display.Representation = str(random.choice([TUBES, TUBES, "Surface", "Outline"]))
            display.Visibility = int(random.integers(4) > 0)
            source.Seed = int(random.integers(3))
            simple.Render(self.view)
            if random.integers(8) == 0:
                other = views.new_view((50, 50))
                simple.Show(source, other, VoxelResolution=24)
                simple.Render(other)
                simple.Delete(other)
        display.Representation, display.Visibility, source.Seed = TUBES, 1, 1
        self.assert_match(self.picture(), expected, 1, 1)


support.main()
