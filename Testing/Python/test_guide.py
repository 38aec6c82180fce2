"""The tasks of docs/guide.md, with its steps and no others. Its pictures are their last."""

import os
import re
import subprocess

import nibabel
import numpy as np
from vtkmodules.vtkIOImage import vtkJPEGReader, vtkJPEGWriter, vtkPNGReader

import application
import head
import support
from application import (APPLY, DISPLAY, NOTE, NOTE_BESIDE_CHART, PANEL, SOURCE, WINDOW, camera,
                         check, click_item, colour_by, do, drag, menu, opening, pick_colour,
                         point_at, represent, tool, wait, with_image)
from formats import read
from support import DATA, array_of

GUIDE = (support.SOURCE / "docs/guide.md").read_text()
GALLERY = support.OUTPUT / "gallery"
GALLERY.mkdir(exist_ok=True)
SETTINGS = "scrollArea/qt_scrollarea_viewport/Container/ProxyWidget"
BRAIN = opening(DATA / "whole-brain", "stroke.trk.gz")
FLOW = opening(DATA / "flow", "disk_out_ref.ex2")


def tracing(count, radius):
    seeds = f"{SOURCE}/Source/ProxySelectionWidget"
    chosen = f"{seeds}/frame/ChosenProxyWidget"
    return "".join([menu("menuFilters/Common", "StreamTracer"),
                    do(f"{seeds}/comboBox", "activated", "Point Cloud"),
                    do(f"{chosen}/NumberOfPoints/LineEdit0", "set_string", str(count)),
                    do(f"{chosen}/InteractiveSphere/radius", "set_string", str(radius)),
                    do(f"{chosen}/InteractiveSphere/show3DWidget", "set_boolean", "false"), APPLY])


def slide(name, value):
    return do(f"{DISPLAY}/{name}/DoubleRangeWidget/DoubleLineEdit", "set_string", str(value))


def save_data(path):
    return "".join([menu("menu_File", "actionFileSaveData"),
                    do(f"{WINDOW}/FileSaveDialog", "filesSelected", str(path)),
                    do(f"{WINDOW}/WriterSettingsDialog/widget/OKButton"), wait(300)])


def pixels_of(reader, path):
    reader.SetFileName(str(path))
    reader.Update()
    width, height, _ = reader.GetOutput().GetDimensions()
    values = support.vtk_to_numpy(reader.GetOutput().GetPointData().GetScalars())
    return values.reshape(height, width, -1).astype(float)


def blurred(image):
    height, width, _ = np.array(image.shape) // 8
    return image[:8 * height, :8 * width].reshape(height, 8, width, 8, -1).mean(axis=(1, 3))


class Guide(application.TestCase):
    def perform(self, heading, picture, steps, last=NOTE, size="640 400"):
        """`steps` has one entry for each that the guide numbers. Returns the state after them."""
        text = GUIDE.split(f"## {heading}\n")[1].split("\n## ")[0]
        self.assertEqual(len(re.findall(r"^\d+\. ", text, re.MULTILINE)), len(steps))
        self.assertIn(f"pictures/{picture}.jpg", text)
        path = self.folder / f"{picture}.png"
        state, = self.play([*steps, last], "log_pipeline.py", seconds=600, **(
            {"VRTL_PICTURE": str(path), "VRTL_PICTURE_SIZE": size} if size else {}))
        reader, writer = vtkPNGReader(), vtkJPEGWriter()
        self.image = pixels_of(reader, path)
        writer.SetInputData(reader.GetOutput())
        writer.SetFileName(str(GALLERY / f"{picture}.jpg"))
        writer.SetQuality(88)
        writer.Write()
        # Later versions have other colour maps, backgrounds and sizes of the window.
        if application.IS_PARAVIEW_5 and "VRTL_GALLERY" not in os.environ:
            printed = pixels_of(vtkJPEGReader(), support.SOURCE / f"docs/pictures/{picture}.jpg")
            self.assertLess(np.abs(blurred(self.image) - blurred(printed)).mean(), 3)
        return state

    def test_a_bundle_by_a_mask(self):
        head.write_images(self.folder)
        state = self.perform("Select a bundle by a mask, over its anatomy", "guide-mask", [
            BRAIN + camera("PositiveX") + camera("ZoomClosestToData"),
            opening(self.folder, "T1.nii.gz") + menu("menuFilters/Common", "Cut") + APPLY,
            opening(self.folder, "mask.nii.gz"),
            with_image("SelectLinesByLabel", "mask.nii.gz"),
            save_data(self.folder / "bundle.trk")])
        saved = len(nibabel.streamlines.load(self.folder / "bundle.trk").streamlines)
        self.assertRegex(state["SelectLinesByLabel1"]["Summary"], f"^{saved:,} lines of 36,763")
        is_grey = np.ptp(self.image, axis=2) < 2
        self.assertGreater((is_grey & (self.image[..., 0] > 90)).mean(), 0.2)
        self.assertGreater((np.ptp(self.image, axis=2) > 60).mean(), 0.005)

    def test_the_streamlines_of_a_flow(self):
        state = self.perform("Show the streamlines of a flow", "guide-flow", [
            FLOW, tracing(300, 5), represent(support.TUBES) + colour_by("V"),
            do(f"{DISPLAY}/TubePresets/Flow"),
            camera("PositiveY") + camera("ZoomClosestToData")])
        traced = state["StreamTracer1"]
        self.assertEqual([traced["Representation"], traced["TubeLighting"]],
                         [support.TUBES, "Ray Traced"])
        self.assertGreater(support.covered(self.image).mean(), 0.1)

    def test_a_bundle_inside_the_brain(self):
        self.perform("See a bundle inside the whole brain", "guide-inside", [
            BRAIN + camera("PositiveX") + camera("ZoomClosestToData"),
            pick_colour("200,200,200") + slide("TubeClearing", 1),
            opening(DATA / "bundles-small", "CST_left.tck") + slide("TubeImportance", 1)
            + wait(300)])
        self.assertGreater((np.ptp(self.image, axis=2) > 80).mean(), 0.02)
        self.assertGreater(((np.ptp(self.image, axis=2) < 25) & (self.image[..., 0] > 110)).mean(),
                           0.08)

    def test_the_core_of_a_vortex(self):
        gear, offset = f"{PANEL}/SearchBox/AdvancedButton", f"{DISPLAY}/TubePatternOffset"
        self.perform("Find the core of a vortex, and set it moving", "guide-vortex", [
            FLOW + menu("menuFilters/Alphabetical", "Gradient")
            + do(f"{SOURCE}/SelectInputScalars/ComboBox", "activated", "V")
            + do(gear, "set_boolean", "true")
            + do(f"{SOURCE}/ComputeQCriterion/CheckBox", "set_boolean", "true") + APPLY,
            tracing(1000, 7),
            represent(support.TUBES) + colour_by("V") + camera("PositiveY")
            + drag((0.1, 0.1), (0.1, 0.15), (0.1, 0.2))
            + drag((0.1, 0.1), (0.1, 0.2), (0.1, 0.33), button=2),
            do(f"{DISPLAY}/TubeImportanceArray/ComboBox", "activated", "Q Criterion")
            + do(f"{DISPLAY}/TubeImportanceRange/DoubleLineEdit0", "set_string", "0")
            + do(f"{DISPLAY}/TubeImportanceRange/DoubleLineEdit1", "set_string", "30")
            + slide("TubeClearing", 1),
            do(f"{DISPLAY}/TubePattern/ComboBox", "activated", "Arrows")
            + do(f"{offset}/Play") + wait(500) + check(f"{offset}/Play", "text", "Stop")],
            # The picture is always of the same moment.
            do(f"{offset}/Play") + do(f"{offset}/DoubleLineEdit0", "set_string", "0") + NOTE)
        red, _, blue = self.image[150:250, 220:420].T
        self.assertGreater((red > blue).mean(), 0.4)

    def test_a_figure(self):
        dialog = f"{WINDOW}/SaveScreenshotDialog"
        colours = ["230,153,0", "87,179,232", "0,158,115"]
        self.perform("Make a figure for a paper", "guide-figure", [
            opening(DATA / "bundles-small", "AF_left.tck", "ATR_left.tck", "CST_left.tck"),
            "".join(click_item(row) + do(f"{DISPLAY}/TubePresets/Tractography")
                    + pick_colour(colour) for row, colour in enumerate(colours)),
            camera("PositiveX") + drag((0.1, 0.1), (0.1, 0.15), (0.1, 0.22))
            + drag((0.1, 0.1), (0.1, 0.13), (0.1, 0.17), button=2),
            tool("AddFloor"),
            menu("menu_File", "actionFileSaveScreenshot")
            + do(f"{WINDOW}/SaveScreenshotFileDialog", "filesSelected",
                 str(self.folder / "guide-figure.png"))
            + do(f"{dialog}/{SETTINGS}/ImageResolution/width", "set_string", "640")
            + do(f"{dialog}/{SETTINGS}/ImageResolution/height", "set_string", "400")
            + do(f"{dialog}/{SETTINGS}/OverrideColorPalette/ComboBox", "activated",
                 "White Background")
            + do(f"{dialog}/widget/OKButton") + wait(300)], size=None)
        is_grey = np.ptp(self.image, axis=2) < 3
        self.assertGreater((is_grey & (self.image[..., 0] > 245)).mean(), 0.4)
        self.assertGreater((is_grey & (abs(self.image[..., 0] - 170) < 60)).mean(), 0.02, "shadow")

    def test_a_dissection_and_its_profile(self):
        head.write_images(self.folder)
        state = self.perform("Dissect a bundle, and chart its profile", "guide-dissection", [
            BRAIN + camera("NegativeY"),
            point_at(0.505, 0.645) + tool("IncludeSphere"),
            tool("ShowLeftOut"),
            point_at(0.555, 0.41) + tool("IncludeSphere"),
            point_at(0.51, 0.27) + tool("ExcludeBox"),
            drag((0.505, 0.645), (0.505, 0.63), (0.508, 0.6)),
            opening(self.folder, "FA.nii.gz") + with_image("SampleImageAlongLines", "FA.nii.gz"),
            save_data(self.folder / "bundle.trx"),
            tool("LineProfile") + wait(500)], NOTE_BESIDE_CHART, "840 520")
        saved = read(self.folder / "bundle.trx")
        self.assertRegex(state["Exclude1"]["Summary"], f"^{saved.GetNumberOfLines()} lines of")
        self.assertGreater(len(array_of(saved.GetCellData(), "FA")), 10)
        self.assertEqual(sorted(colour for _, colour in state["Regions"]),
                         ["green", "green", "red"])
        self.assertEqual(state["Charts"], [["Node", ["Mean", "StandardDeviation"]]])


class Text(support.TestCase):
    def test_the_table_gives_each_propertys_label(self):
        rows = [row for row in GUIDE.split("## Properties")[1].splitlines() if row.startswith("|")]
        for name, label in re.findall(r'Property name="(\w+)" label="([^"]+)"', (
                support.SOURCE / "Plugin/Representation.xml.in").read_text()):
            self.assertTrue([row for row in rows if f"`{name}`" in row and label in row], name)

    def test_the_scripts_run_on_the_files_that_they_name(self):
        head.write_images(self.folder)
        for path in DATA.glob("*/*"):
            (self.folder / path.name).symlink_to(path)
        script = "".join(block for page in ("guide", "files", "measuring") for block in re.findall(
            r"```python\n(.*?)```", (support.SOURCE / f"docs/{page}.md").read_text(), re.DOTALL))
        checks = """
for kind, name in (display.TubeRadiusArray, display.TubeThresholdArray):
    assert name in getattr(display.Input, {"POINTS": "PointData", "CELLS": "CellData"}[kind]).keys()
"""
        path = self.file("page.py", ("from paraview.simple import *\n"
                                     + script.replace("4000, 3000", "40, 30") + checks).encode())
        ran = subprocess.run(
            [os.environ["VRTL_PVPYTHON"], "--dr", path], cwd=self.folder, text=True, check=True,
            env={**os.environ, "PV_PLUGIN_PATH": str(support.BINARY / "bin/plugins")},
            capture_output=True)
        self.assertNotRegex(ran.stderr, r"WARN\||ERR\|")
        self.assertRegex(ran.stdout, r"^\d\d+ lines of")
        self.assertEqual(len((self.folder / "profile.csv").read_text().splitlines()), 101)


support.main(needs_data=True)
