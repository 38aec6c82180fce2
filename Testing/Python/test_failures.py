"""A failure upstream is not an empty result: nothing is saved, and nothing stale is drawn."""

import numpy as np
import voxelraytracedlines as vrtl
from paraview import simple
from vtkmodules.vtkRenderingCore import vtkActor, vtkRenderer, vtkRenderWindow

import support
from formats import read, reader_for
from support import TUBES, covered, read_png
from timing import load_plugin
from tractograms import legacy_vtk, random_lines, tck

LINES = random_lines([5, 4, 6])
NAMES = ["keep.tck", "keep.trk.gz", "keep.trx"]


class Saving(support.TestCase):
    def opened(self, name, content):
        return simple.OpenDataFile(str(self.file(name, content)))

    def assert_nothing_is_saved(self, source, names=NAMES):
        for name in names:
            path = self.file(name, b"precious")
            simple.SaveData(str(path), source)
            self.assertEqual(path.read_bytes(), b"precious", name)
            self.assertRegex(self.take_messages(), "Cannot (write|read|make|sample)")

    def test_after_our_readers_and_filters(self):
        good, bad = self.opened("a.tck", tck(LINES)), self.opened("b.tck", b"mrtrix tracks\n")
        both = simple.AppendGeometry(Input=[good, bad])
        for source in (bad, both, simple.Transform(Input=bad), simple.MeasureLines(Input=both),
                       simple.SelectLinesByLabel(Input=good,
                                                 LabelImage=self.opened("m.nii", b"no image")),
                       simple.SampleImageAlongLines(Input=good, Image=simple.Wavelet(),
                                                    ImageArray="absent")):
            self.assert_nothing_is_saved(source, [*NAMES, "keep.vtp"])
        self.assert_nothing_is_saved(simple.LineProfile(Input=good, Array="absent"), ["keep.csv"])

    def test_after_those_of_paraview(self):
        good = self.opened("a.tck", tck(LINES))
        simple.SaveData(str(self.folder / "a.vtp"), good, DataMode="Ascii")
        whole = legacy_vtk(LINES, "plain")
        for bad in (self.opened("b.vtk", whole[:whole.index(b"LINES") + 14]),
                    self.opened("c.vtk", whole[:150]),
                    self.opened("b.vtp", (self.folder / "a.vtp").read_bytes().replace(
                        b'Points="15"', b'Points="99"'))):
            for source in (bad, simple.AppendGeometry(Input=[good, bad])):
                source.UpdatePipeline()
                self.assert_nothing_is_saved(source)

    def test_an_empty_result_is_saved(self):
        good = self.opened("a.tck", tck(LINES))
        clip = simple.Clip(Input=good)
        clip.ClipType.Origin = [-999, 0, 0]
        for source in (self.opened("b.tck", tck([])), clip,
                       simple.SelectLines(Input=good, Test="Anywhere", MinimumLength=1e9)):
            path = self.file("keep.tck", b"old")
            simple.SaveData(str(path), source)
            self.assertTrue(path.read_bytes().startswith(b"mrtrix"))
            self.assertEqual(read(path).GetNumberOfLines(), 0)

    def test_a_writer_says_so_each_time_until_the_file_is_mended(self):
        reader = reader_for(self.file("a.tck", b""))
        measure, writer = vrtl.vtkMeasureLinesFilter(), vrtl.vtkTCKWriter()
        measure.SetInputConnection(reader.GetOutputPort())
        writer.SetInputConnection(measure.GetOutputPort())
        writer.SetFileName(str(self.folder / "keep.tck"))
        for _ in range(3):
            self.assertFalse(writer.Write())
            self.assertRegex(self.take_messages(),
                             "(?s)Cannot read .*a.tck.*Cannot write .*keep.tck")
        self.assertFalse((self.folder / "keep.tck").exists())
        self.file("a.tck", tck(LINES))
        self.assertTrue(writer.Write())
        self.assert_lines(support.lines_of(read(self.folder / "keep.tck")), LINES)


class Drawing(support.TestCase):
    def test_a_step_that_is_missing_or_empty_shows_no_tubes(self):
        for suffix, whole, none in ((".tck", tck(LINES), tck([])),
                                    (".vtk", legacy_vtk(LINES, "plain"), b"")):
            names = [str(self.file(f"s{step}{suffix}", content))
                     for step, content in enumerate([whole, b"", none])]
            series = simple.OpenDataFile([*names, str(self.folder / f"s3{suffix}")])
            for source in (series, simple.MeasureLines(Input=series)):
                view = simple.CreateRenderView(ViewSize=[80, 60], OrientationAxesVisibility=0)
                simple.Show(source, view).SetRepresentationType(TUBES)
                simple.GetDisplayProperties(source, view).TubeRadius = 2
                simple.ResetCamera(view)
                shows = []
                for view.ViewTime in (0, 1, 0, 2, 0, 3, 0):
                    simple.Render(view)
                    simple.SaveScreenshot(str(self.folder / "a.png"), view)
                    shows.append(covered(read_png(self.folder / "a.png")).any())
                simple.Delete(view)
                self.assertEqual(shows, [True, False] * 3 + [True])
                self.assertIn("s3" + suffix, self.take_messages())

    def test_a_mapper_drops_its_tubes_and_does_not_read_again_for_each_frame(self):
        reader = reader_for(self.file("a.tck", tck(LINES)))
        measure, mapper = vrtl.vtkMeasureLinesFilter(), vrtl.vtkVoxelRayTracedLinesMapper()
        measure.SetInputConnection(reader.GetOutputPort())
        mapper.SetInputConnection(measure.GetOutputPort())
        actor, renderer, window = vtkActor(), vtkRenderer(), vtkRenderWindow()
        actor.SetMapper(mapper)
        renderer.AddActor(actor)
        window.AddRenderer(renderer)
        window.SetOffScreenRendering(True)
        for name, is_there in (("a.tck", True), ("absent.tck", False), ("a.tck", True)):
            reader.SetFileName(str(self.folder / name))
            window.Render()
            window.Render()
            self.assertEqual(np.diff(mapper.GetBounds()[:2]) > 0, is_there)
            self.assertEqual(mapper.GetFrameFailure() == "", is_there)
            self.assertEqual(self.take_messages().count("Cannot read"), 0 if is_there else 1)
        window.Finalize()


load_plugin()
support.main()
