"""Plays steps in the application, and checks the frames that its script logs."""

import itertools
import os
import re
import unittest
from xml.etree import ElementTree

import numpy as np

import application
import support
from application import (APPLY, DISPLAY, FRAME, PANEL, UNDO, VIEW, WINDOW, check, do, drag, menu,
                         represent, wait)
from tractograms import tck

RADIUS = f"{DISPLAY}/TubeRadius"


def changes(frames, *names):
    """The values that follow each other."""
    values = ([frame[name] for name in names] if names[1:] else frame[names[0]] for frame in frames)
    return [value for value, _ in itertools.groupby(values)]


class Application(application.TestCase):
    def opening(self, *places):
        """Steps that open a file of one line for each name, place and size."""
        files = [self.file(f"{name}.tck", tck([np.array([[x, 0, 0], [x + size, size / 2, 0]])]))
                 for name, x, size in places]
        return [application.opening(self.folder, *(file.name for file in files))]

    def test_picked_colour(self):
        frames = self.play([
            *self.opening(("arc", 0, 10)),
            do(f"{RADIUS}/DoubleRangeWidget/DoubleLineEdit", "set_string", "0.3"), wait(200),
            do(f"{DISPLAY}/ColorEditor/EditColorMap"),
            do(f"{WINDOW}/1QColorDialog0", "setChosenColor", "255,255,0"),
            do(f"{WINDOW}/1QColorDialog0", "done", "1"), wait(300)],
            VRTL_START_EMPTY="1", VRTL_LOG_COLOURS="1")
        self.assertEqual(frames[0]["Yellow"], 0)
        self.assertGreater(frames[-1]["Yellow"], 3000)

    def test_presets_and_radius(self):
        frames = self.play([
            check(RADIUS, "visible", "true"), represent("Surface"),
            check(RADIUS, "visible", "false"), represent(support.TUBES),
            do(f"{DISPLAY}/TubePresets/Glass"), wait(200), do(f"{DISPLAY}/TubePresets/Flow"),
            do(f"{RADIUS}/DoubleRangeWidget/DoubleLineEdit", "set_string", "1.5"), wait(200),
            do(f"{RADIUS}/Reset"), wait(200),
            do(f"{RADIUS}/ScaleBy/2X"), wait(200), UNDO, wait(200)])
        self.assertIn(0.15, changes(frames, "Opacity"))
        self.assertEqual(changes(frames, "TubeRadius")[-4:],
                         [1.5, 0, 2 * frames[-1]["Automatic"], 0])

    def test_choosing_a_vector_sets_its_range(self):
        frames = self.play([
            do(f"{DISPLAY}/TubeThresholdArray/ComboBox", "activated", "Place"), wait(200), UNDO,
            wait(200), do(f"{DISPLAY}/TubeOpacityArray/ComboBox", "activated", "Place"), wait(200)])
        old, chosen, undone = changes(frames, "Range")
        self.assertEqual(old, undone)
        np.testing.assert_allclose(chosen, frames[-1]["Places"])
        self.assertEqual(frames[-1]["OpacityRange"], chosen)

    def test_slab_is_thin_undoes_and_hides_with_its_source(self):
        frames = self.play([
            do(f"{DISPLAY}/TubeSlab/CheckBox", "set_boolean", "true"), wait(200),
            drag((0.5, 0.5), (0.6, 0.6), (0.7, 0.6)), wait(200), UNDO, wait(200),
            application.click_item(0, 0, eye=True)])
        (_, thick), (_, thin) = changes(frames, "Slab", "Thickness")
        self.assertAlmostEqual(thin, thick / 5)
        before, *_, undone = changes(frames, "Plane")
        self.assertEqual(before, undone)
        self.assertGreater(len(changes(frames, "Plane")), 2)
        self.assertEqual([frame for frame in frames if frame["Visible"]][-1]["Widgets"],
                         [before[3:]])
        self.assertEqual([frames[-1]["Visible"], frames[-1]["Widgets"]], [0, []])

    def test_refinement_and_its_interruption(self):
        samples = [frame["Samples"] for frame in self.play(
            [drag((0.2, 0.2), (0.25, 0.2)), wait(10000), drag((0.2, 0.2), (0.3, 0.2))])]
        self.assertIn(list(range(1, 17)), [samples[i:i + 16] for i in range(len(samples))])
        self.assertEqual(samples[-1], 1)

    def test_saved_pictures_are_the_view_at_rest(self):
        self.play([drag((0.2, 0.2), (0.25, 0.2)), wait(30000),
                   do(VIEW, "mousePress", "(0.1,0.1,4,4,0)"), wait(200),
                   do(VIEW, "mouseRelease", "(0.1,0.1,4,0,0)")], "save_pictures.py")
        view, plain, clear, tiled, film, exact, exact_clear = (
            support.read_png(self.folder / f"{name}.png") for name in
            ("view", "plain", "clear", "tiled", "film.0000", "exact", "exact-clear"))
        self.assert_match(plain, view, 0.995, 2)
        self.assert_match(film, view, 0.995, 2)
        self.assert_match(tiled, exact, 1, 1)
        self.assert_match(clear, exact_clear, 1, 1)
        self.assertGreater((clear[..., 3] == 255).sum(), 1500)

    def test_sphere_starts_small_and_the_picture_follows_it(self):
        frames = self.play([
            menu("menuFilters/Alphabetical", "SelectLines"), APPLY, wait(200),
            do(f"{WINDOW}/cameraToolbar/actionZoomClosestToData"), wait(200),
            do(f"{application.SOURCE}/Region/ProxySelectionWidget/frame/ChosenProxyWidget"
               "/InteractiveSphere/radius", "set_string", "30"), wait(200),
            drag((0.5, 0.5), (0.55, 0.5), (0.6, 0.52), (0.65, 0.55), (0.7, 0.6)), wait(200),
            check(f"{PANEL}/Accept", "enabled", "false"),
            check(f"{PANEL}/Reset", "enabled", "false"), UNDO, wait(200)])
        selecting = [frame for frame in frames if frame["Sphere"]]
        self.assertEqual([selecting[0]["Heading"], selecting[0]["TubeRadius"]],
                         ["Sphere Parameters", 1])
        self.assertTrue(0 < selecting[-1]["Segments"] < frames[0]["Segments"])
        self.assertLess(selecting[0]["Sphere"][3], 7)
        self.assertGreater(len({frame["Segments"] for frame in frames if frame["Dragging"]}), 2)
        self.assertEqual(selecting[-1]["Sphere"], [*selecting[0]["Sphere"][:3], 30])

    def test_selection_tooltip_and_highlight(self):
        frames = self.play([
            do(f"{FRAME}/actionHoveringSurfaceCells", "set_boolean", "true"),
            do(VIEW, "mouseMove", "(0.5,0.5,0,0,0)"), wait(2000),
            check("qtooltip_label", "visible", "true"),
            do(f"{FRAME}/actionSelectSurfaceCells", "set_boolean", "true"),
            drag((0.5, 0.5), (0.5, 0.5)), wait(500)], VRTL_LOG_COLOURS="1")
        self.assertGreater(max(changes(frames, "Purple")), 100)
        self.assertEqual(frames[-1]["Selected"], 1)

    def test_bundles_opened_together_are_framed_with_one_radius(self):
        frames = self.play([
            *self.opening(("arc", 0, 10), ("cst", 40, 20), ("uf", 98, 30)),
            *self.opening(("late", 30, 5)),
            check(f"{RADIUS}/DoubleRangeWidget", "value", "0.64")], VRTL_START_EMPTY="1")
        self.assertEqual(frames[-1]["Radii"], [128 / 200] * 4)
        np.testing.assert_allclose(frames[-1]["Focus"], [64, 7.5, 0], atol=1e-4)


@unittest.skipUnless(os.environ["VRTL_HAS_HELP_PAGES"] == "1", "This ParaView builds none.")
class Help(support.TestCase):
    def test_contents_are_the_public_pages(self):
        pages = support.BINARY / "Plugin/paraview_help"
        listed = {section.get("ref") for section in
                  ElementTree.parse(pages / "VoxelRayTracedLines.qhp").iter("section")}
        public = {page.name for group in ("sources", "filters", "writers")
                  for page in pages.glob(f"{group}.*.html")}
        self.assertEqual(listed, public | {"Representation.html"})

    def test_page_of_the_representation_names_every_property(self):
        page = (support.SOURCE / "Plugin/Help/Representation.html").read_text()
        labels = re.findall(r'Property name="\w+" label="([^"]+)"',
                            (support.SOURCE / "Plugin/Representation.xml.in").read_text())
        self.assertEqual(set(re.findall("<b>(.*?)</b>", page)), set(labels))


support.main()
