"""What the application shows after each ordinary step."""

import os
import subprocess

import nibabel
import numpy as np
from paraview import simple

import application
import support
from application import (APPLY, DISPLAY, FRAME, NOTE, SOURCE, UNDO, WINDOW, check, click_item,
                         colour_by, do, menu, opening, pick_colour, point_at, represent, tool,
                         wait)
from tractograms import tck, trx_members, zipped

YELLOW = [1, 1, 0]


def comb(size, count=5, x=0):
    return [np.array([[x + at, -size, -size / 4], [x + at, size, size / 4]])
            for at in np.linspace(-size, size, count)]


def add(name):
    return menu("menuFilters/Alphabetical", name) + APPLY + wait(200)


class Looks(application.TestCase):
    def states(self, *steps, **variables):
        return self.play(steps, "log_pipeline.py", **variables)

    def groups(self):
        self.file("g.trx", zipped({
            **trx_members([*comb(50, 2), *comb(10, 3)], NOTE="x" * 300),
            "groups/wide.uint32": np.array([0, 1], "u4").tobytes(),
            "groups/small.uint32": np.array([2, 3], "u4").tobytes(),
            "dps/weight.float32": np.arange(5, dtype="f4").tobytes(),
            "dpg/wide/color.3.uint8": bytes([255, 0, 0]),
            "dpg/small/color.3.uint8": bytes([0, 0, 255])}))
        return opening(self.folder, "g.trx")

    def test_a_preset_keeps_one_radius_and_gives_way_to_a_colour(self):
        for name, size, x in (("arc", 5, 0), ("cst", 32, 91)):
            self.file(f"{name}.tck", tck(comb(size, x=x)))
        preset = do(f"{DISPLAY}/TubePresets/Tractography")
        pressed, picked, undone, again, hair = self.states(
            opening(self.folder, "arc.tck", "cst.tck"), click_item(0), preset, NOTE,
            pick_colour("255,255,0"), NOTE, UNDO, NOTE, pick_colour("255,255,0"), preset,
            pick_colour("255,255,0"), NOTE, do(f"{DISPLAY}/TubePresets/Hair"), NOTE)
        self.assertEqual([[state["arc.tck"]["TubeColorMode"], state["arc.tck"]["DiffuseColor"]]
                          for state in (pressed, picked, undone, again)],
                         2 * [["Direction", [1, 1, 1]], ["Solid", YELLOW]])
        for state, radius in ((pressed, 128 / 200), (hair, 128 / 1600)):
            self.assertEqual([state[name]["TubeRadius"] for name in ("arc.tck", "cst.tck")],
                             [radius] * 2)

    def test_filters_keep_the_look_of_their_input(self):
        self.file("a.tck", tck(comb(32)))
        state, = self.states(
            opening(self.folder, "a.tck"), pick_colour("255,255,0"),
            do(f"{DISPLAY}/TubePresets/Hair"), add("TransformFilter"), add("CellSize"),
            add("SelectLines"), add("Append"), add("GroupDataSets"), add("MergeBlocks"),
            add("DataSetSurfaceFilter"), add("TubeFilter"), NOTE)
        look = ["Representation", "TubeRadius", "DiffuseColor", "TubeLighting", "TubeFillLight"]
        self.assertEqual(state.pop("Tube1")["Representation"], "Surface")
        self.assertEqual([[item[name] for name in look] for item in state.values()
                          if isinstance(item, dict)],
                         8 * [[support.TUBES, 0.04, YELLOW, "Ray Traced", 0.2]])

    def test_images_have_their_own_names_and_slices_are_grey_and_face_the_camera(self):
        affine = nibabel.affines.from_matvec(40 * np.eye(3), [-40] * 3)
        for name in ("T1.nii.gz", "FA.nii"):
            image = nibabel.Nifti1Image(np.indices((3, 3, 3), "f4")[1], affine)
            image.to_filename(self.folder / name)
        self.file("a.tck", tck(comb(32)))
        dialog = f"{WINDOW}/SelectInputDialog"
        state, = self.states(
            opening(self.folder, "a.tck"), opening(self.folder, "T1.nii.gz"), add("Cut"),
            opening(self.folder, "FA.nii"), represent("Slice"), wait(200),
            menu("menuFilters/Alphabetical", "ResampleWithDataset"),
            do(f"{dialog}/buttonFrame/DestinationMesh", "set_boolean", "true"),
            click_item(0, browser=f"{dialog}/pipelineView"),
            do(f"{dialog}/buttonBox/1QPushButton0"), APPLY, NOTE)
        cut, lines = state["Slice1"], state["ResampleWithDataset1"]
        self.assertEqual([cut["Normal"], cut["ColorArrayName"][1], lines["ColorArrayName"][1]],
                         [[0, 0, 1], "T1", "FA"])
        self.assertEqual([lines["Representation"], lines["TubeRadius"]], [support.TUBES, 64 / 200])
        self.assertEqual(
            [np.ptp(np.reshape(item["Map"]["Points"], (-1, 4))[:, 1:], axis=1).max() == 0
             for item in (cut, state["FA.nii"], lines)], [True, True, False])

    def test_groups_have_names_colours_and_one_radius(self):
        ids, undone, colours, weights, one = (state["g.trx"] for state in self.states(
            self.groups(), colour_by("GroupId"), NOTE, UNDO, NOTE, colour_by("GroupColor"), NOTE,
            colour_by("GroupId"), colour_by("weight"), NOTE,
            do(f"{SOURCE}/Groups/ArraySelectionWidget", "setCheckState", "2.0,0"), APPLY, NOTE))
        self.assertEqual([ids["Map"]["Names"], ids["Map"]["Colours"]],
                         [["0", "small", "1", "wide"], [0, 0, 1, 1, 0, 0]])
        self.assertEqual([undone["Map"], colours["MapScalars"], weights["MapScalars"],
                          weights["Map"]["Names"]], [None, 0, 1, 0])
        self.assertEqual([ids["TubeRadius"], one["TubeRadius"]], [100 / 200] * 2)

    def test_the_radius_holds_while_lines_grow(self):
        for step in (1, 2):
            self.file(f"grow{step}.tck", tck(comb(32 * step)))
        series, generated = self.states(
            opening(self.folder, "grow..tck"), do(f"{WINDOW}/VCRToolbar/actionVCRNextFrame"), NOTE,
            menu("menuSources/Alphabetical", "LineSource"), APPLY, represent(support.TUBES), NOTE)
        self.assertEqual([series["grow1.tck*"]["TubeRadius"], generated["Line1"]["TubeRadius"]],
                         [64 / 200, 1 / 200])

    def test_the_first_radius_follows_the_spacing_and_the_key_the_colours(self):
        self.file("a.trx", zipped({**trx_members(comb(50, 201)),
                                   "dps/weight.float32": np.arange(201, dtype="f4").tobytes()}))
        opened, coloured, again, preset = (state["a.trx"] for state in self.states(
            opening(self.folder, "a.trx"), NOTE, colour_by("weight"), NOTE,
            colour_by("Solid Color"), NOTE, do(f"{DISPLAY}/TubePresets/Flow"), NOTE))
        for state in (opened, preset):
            self.assertAlmostEqual(state["TubeRadius"], 0.35 * 0.5, 4)
        self.assertEqual([opened["TubeDirectionKeyLabels"], opened["TubeBrightness"]],
                         ["Anatomical", 0.6])
        self.assertEqual([state["TubeDirectionKey"] for state in (opened, coloured, again, preset)],
                         [1, 0, 1, 0])

    def test_the_lit_side_reads_as_its_value_at_first_and_in_each_preset(self):
        values = np.array([0, 0.2, 0.4, 0.6, 0.99, 1], "f4")
        self.file("a.trx", zipped({**trx_members(comb(50, 6)), "dps/fa.float32": values.tobytes()}))
        # So that a tube covers whole pixels, and the background does not show through.
        plain = "".join(do(f"{DISPLAY}/{name}/DoubleRangeWidget/DoubleLineEdit", "set_string", text)
                        for name, text in (("TubeRadius", "4"), ("Opacity", "1"))) + NOTE
        presets = ["Tractography", "Flow", "Hair", "Glass"]
        self.states(
            opening(self.folder, "a.trx"), do(f"{DISPLAY}/TubePresets/Hair"), colour_by("fa"),
            do(f"{WINDOW}/variableToolbar/actionScalarBarVisibility", "set_boolean", "false"),
            plain, *(do(f"{DISPLAY}/TubePresets/{name}") + plain for name in presets),
            VRTL_VIEW_SIZE="240 240", VRTL_PICTURE_SIZE="240 240",
            VRTL_PICTURE=str(self.folder / "{}.png"))
        colours = simple.GetColorTransferFunction("fa").GetClientSideObject()
        table = 255 * np.array([(colours.GetRedValue(value), colours.GetGreenValue(value),
                                 colours.GetBlueValue(value)) for value in np.linspace(0, 1, 101)])
        for number in range(1 + len(presets)):
            row = support.read_png(self.folder / f"{number}.png")[120, :, :3].astype(int)
            covered = np.flatnonzero((row != row[0]).any(axis=1))
            tubes = np.split(row[covered], np.flatnonzero(np.diff(covered) > 1) + 1)
            read = [np.linalg.norm(table - max(tube[1:-1], key=sum), axis=1).argmin() / 100
                    for tube in tubes]
            np.testing.assert_allclose(read, values, atol=0.05, err_msg=f"picture {number}")

    def test_a_file_in_lps_opens_in_ras(self):
        self.file("a.vtk", b"# vtk DataFile Version 3.0\nSPACE=LPS\nASCII\nDATASET POLYDATA\n"
                  b"POINTS 2 float\n-10 -20 5 -30 -20 5\nLINES 1 3\n2 0 1\n")
        # ParaView asks which reader to take, and proposes ours.
        agree = do(f"{WINDOW}/pqSelectReaderDialog/okButton")
        state, = self.states(opening(self.folder, "a.vtk").replace(APPLY, agree + APPLY),
                             tool("IncludeSphere"), NOTE)
        self.assertEqual([state["a.vtk"]["Representation"], state["Include1"]["Center"][1:]],
                         [support.TUBES, [20, 5]])

    def test_generated_lines_get_the_first_look_too(self):
        state, = self.states(menu("menuSources/Alphabetical", "LineSet"), APPLY, NOTE)
        self.assertGreater(state["LineSet1"]["TubeRadius"], 0)
        self.assertEqual([state["LineSet1"][name] for name in (
            "TubeBrightness", "TubeDirectionKey")], [0.4, 0])

    def test_one_button_plays_the_marks_and_an_animation_records_them(self):
        self.file("a.tck", tck(comb(50)))
        play, dialog = f"{DISPLAY}/TubePatternOffset/Play", f"{WINDOW}/SaveAnimationDialog"
        size = f"{dialog}/scrollArea/qt_scrollarea_viewport/Container/ProxyWidget/ImageResolution"
        first, second, stopped, later = (state["a.tck"] for state in self.states(
            opening(self.folder, "a.tck"),
            do(f"{DISPLAY}/TubeRadius/DoubleRangeWidget/DoubleLineEdit", "set_string", "3"),
            do(f"{DISPLAY}/TubePattern/ComboBox", "activated", "Stripes"), wait(1000), do(play),
            wait(1000), NOTE, check(play, "text", "Stop"), NOTE, do(play), NOTE, NOTE, do(play),
            menu("menu_File", "actionFileSaveAnimation"),
            do(f"{WINDOW}/SaveAnimationFileDialog", "filesSelected", str(self.folder / "a.png")),
            do(f"{size}/width", "set_string", "100"), do(f"{size}/height", "set_string", "100"),
            do(f"{dialog}/widget/OKButton"), wait(500), check(play, "text", "Play"),
            VRTL_VIEW_SIZE="150 150"))
        self.assertNotEqual(first["TubePatternOffset"], second["TubePatternOffset"])
        self.assertLess(second["Sent"], 200)
        self.assertEqual(stopped["TubePatternOffset"], later["TubePatternOffset"])
        frames = [support.read_png(path) for path in sorted(self.folder.glob("a.*.png"))]
        self.assertEqual(len(frames), 48)
        self.assertLess(support.agreement(frames[0], frames[12], 8), 0.5)
        self.assert_match(frames[5], frames[29])

    def test_a_tooltip_has_the_values_of_its_line(self):
        # ParaView 6 indents the rows, and draws a rule above the field data.
        row, rule = ("\n", "") if application.IS_PARAVIEW_5 else ("\n  ", "<hr>")
        opened = self.groups()
        # The first file that a process reads always gets the same numbers.
        identity = subprocess.check_output([
            os.environ["VRTL_PVPYTHON"], "-c",
            "import voxelraytracedlines as vrtl; cells = vrtl.read('g.trx').GetCellData();"
            "print(format(cells.GetArray('LineIdentity').GetValue(3), 'g'), end='')"],
            cwd=self.folder, text=True)
        text = row.join(["<p style='white-space:pre'><b>g.trx</b>", "Id: 3", "Type: Line",
                         "weight: 3", "groups/small: 1", "GroupId: 0",
                         f"LineIdentity: {identity}{rule}",
                         "dpg/small/color: (0, 0, 255)</p>"])
        self.states(opened,
                    do(f"{DISPLAY}/TubeRadius/DoubleRangeWidget/DoubleLineEdit", "set_string", "3"),
                    wait(300), do(f"{FRAME}/actionHoveringSurfaceCells", "set_boolean", "true"),
                    point_at(0.5, 0.5), wait(2000), check("qtooltip_label", "text", text), NOTE)

    def test_the_slab_resets_to_thin(self):
        self.file("a.tck", tck(comb(50)))
        thickness = f"{DISPLAY}/TubeSlabThickness"
        typed, reset, undone = (state["a.tck"]["TubeSlabThickness"] for state in self.states(
            opening(self.folder, "a.tck"),
            do(f"{DISPLAY}/TubeSlab/CheckBox", "set_boolean", "true"),
            do(f"{thickness}/DoubleRangeWidget/DoubleLineEdit", "set_string", "7"), NOTE,
            do(f"{thickness}/Reset"), NOTE, UNDO, NOTE))
        self.assertEqual([typed, reset, undone], [7, 2, 7])

    def test_a_click_on_another_item_keeps_the_refined_picture(self):
        self.file("a.tck", tck(comb(50)))
        self.file("b.tck", tck(comb(40)))
        states = self.states(
            opening(self.folder, "a.tck", "b.tck"), do(f"{DISPLAY}/TubePresets/Glass"), wait(12000),
            NOTE, click_item(0), NOTE, click_item(1), NOTE, VRTL_VIEW_SIZE="150 150")
        self.assertEqual([[state["Active"], state["a.tck"]["Samples"]] for state in states],
                         [["b.tck", 16], ["a.tck", 16], ["b.tck", 16]])

    def test_a_large_screenshot_shows_its_progress(self):
        self.file("a.tck", tck(comb(50, 200)))
        state, = self.states(opening(self.folder, "a.tck"), NOTE, VRTL_PICTURE_SIZE="900 900",
                             VRTL_PICTURE=str(self.folder / "a.png"))
        shares = [share for text, share in state["Progress"] if text == "Smoothing tubes"]
        # Before the tiles, ParaView draws the view once as it is.
        self.assertLessEqual((np.diff(shares) < 0).sum(), 1)
        self.assertGreater(len(set(shares)), 3)
        self.assertGreater(shares[-1], 50)


support.main()
