"""The toolbar's regions, context and measures, in the application."""

import nibabel
import numpy as np

import application
import support
from application import (APPLY, DISPLAY, NOTE, PANEL, REDO, SECTIONS, SOURCE, UNDO, WINDOW, check,
                         click_item, do, drag, menu, opening, point_at, tool, wait, with_image)
from tractograms import tck

# Lines of length 200, side by side.
COMB = [np.array([[x, -80, -60], [x, 80, 60]]) for x in range(-100, 101, 2)]
TEXT = f"{SOURCE}/Summary/Text"
TITLE = f"{SECTIONS}/PropertiesButtons/PropertiesButton"


def counts(state):
    return {name: int(item["Summary"].split()[0]) for name, item in state.items()
            if isinstance(item, dict) and "Summary" in item}


def shown(state):
    return sorted(name for name, item in state.items()
                  if isinstance(item, dict) and item.get("Visibility"))


class Dissection(application.TestCase):
    def states(self, *steps):
        self.file("comb.tck", tck(COMB))
        return self.play([opening(self.folder, "comb.tck"), *steps], "log_pipeline.py")

    def test_regions_are_added_grabbed_undone_and_restored(self):
        state_file = self.folder / "state.pvsm"
        name = "Include1" if application.IS_PARAVIEW_5 else "'Include1' / Select Lines"
        first, three, grabbed, *undone, redone, context, restored, hidden = self.states(
            tool("IncludeSphere"), check(TEXT, "text", "11 lines of 101, 200.0 ± 0.0 long"), NOTE,
            check(TITLE, "text", f"Properties ({name})"),
            point_at(0.511, 0.35), tool("IncludeSphere"), point_at(0.485, 0.65), tool("ExcludeBox"),
            NOTE, drag((0.5, 0.5), (0.502, 0.5), (0.51, 0.5), (0.52, 0.5), (0.53, 0.5)), NOTE,
            *4 * [UNDO + NOTE], *4 * [REDO + wait(200)], NOTE, tool("ShowLeftOut"), NOTE,
            menu("menu_File", "actionFileSaveServerState"),
            do(f"{WINDOW}/FileSaveServerStateDialog", "filesSelected", str(state_file)),
            wait(200),
            click_item(0, 0), NOTE, tool("ShowRegions"), NOTE)
        self.assertEqual([first["Include1"][key] for key in ("Center", "Radius")], [[0, 0, 0], 10])
        self.assertEqual(first["Regions"], [[0, "green"]])
        (left, red), middle, (right, green) = three["Regions"]
        self.assertEqual([red, middle, green], ["red", [0, "green"], "green"])
        self.assertTrue(left < 0 < right and three["Include2"]["Center"][1] > 30)
        kept = [x for x in range(-10, 11, 2) if abs(x - right) <= 10]
        self.assertEqual(counts(three), {"Include1": 11, "Include2": len(kept),
                                         "Exclude1": sum(x > left + 10 for x in kept)})
        self.assertEqual(shown(three), ["Exclude1"])
        self.assertEqual(three["Exclude1"]["TubeRadius"], three["comb.tck"]["TubeRadius"])

        self.assertGreater(grabbed["Include1"]["Center"][0], 10)
        self.assertGreater(counts(grabbed)["Exclude1"], counts(three)["Exclude1"])
        self.assertGreater(len(set(grabbed["Summaries"])), 2)

        self.assertEqual([len(state["Regions"]) for state in undone], [3, 2, 1, 0])
        self.assertEqual([shown(state) for state in undone],
                         [["Exclude1"], ["Include2"], ["Include1"], ["comb.tck"]])
        self.assertEqual([undone[0]["Regions"], counts(undone[0])],
                         [three["Regions"], counts(three)])
        self.assertEqual([redone["Regions"], counts(redone), shown(redone)],
                         [grabbed["Regions"], counts(grabbed), ["Exclude1"]])

        self.assertEqual(shown(context), ["DissectionContext1", "Exclude1"])
        self.assertLess(context["DissectionContext1"]["Opacity"], 0.2)
        self.assertEqual(restored["Active"], "Include1")
        self.assertEqual([restored["Regions"], hidden["Regions"]], [grabbed["Regions"], []])

        loaded, without = self.play(
            [wait(1000), click_item(0, 0), NOTE, tool("ShowLeftOut"), NOTE], "log_pipeline.py",
            VRTL_STATE=str(state_file))
        self.assertEqual([loaded["Regions"], counts(loaded), shown(loaded), shown(without)],
                         [grabbed["Regions"], counts(grabbed), shown(context), ["Exclude1"]])

    def test_the_context_opens_in_front_of_what_is_kept(self):
        # Undo presses the first button again, so the last click releases it.
        cleared, thin, undone, hidden = self.states(
            tool("IncludeSphere"), tool("LookInside"), tool("MeasureLines"), NOTE,
            tool("ShowLeftOut"), NOTE, UNDO, NOTE, tool("LookInside"), NOTE)
        self.assertEqual([[state["DissectionContext1"][name] for name in
                           ("TubeClearing", "TubeImportance", "Opacity")]
                          for state in (cleared, thin, undone)],
                         [[1, 0, 1], [0, 0, 0.15], [1, 0, 1]])
        self.assertEqual(cleared["MeasureLines1"]["TubeImportance"], 1)
        self.assertEqual([shown(cleared), shown(hidden)],
                         [["DissectionContext1", "MeasureLines1"], ["MeasureLines1"]])

    def test_a_box_that_is_seen_along_an_axis_moves_by_its_middle(self):
        active, other = self.states(
            tool("IncludeBox"), drag((0.5, 0.5), (0.51, 0.5), (0.55, 0.5)), NOTE, UNDO, wait(200),
            point_at(0.5, 0.35), tool("ExcludeSphere"), drag((0.5, 0.5), (0.49, 0.5), (0.45, 0.5)),
            NOTE)
        for state, side in ((active, 1), (other, -1)):
            x, *others = state["Include1"]["Position"]
            self.assertGreater(side * (x + 10), 5)
            np.testing.assert_allclose([*others, *state["Include1"]["Length"]],
                                       [-10, -10, 20, 20, 20], atol=0.01)

    def test_the_menu_has_a_category_and_its_box_starts_small(self):
        state, = self.states(
            menu("menuFilters/Lines", "SelectLines"),
            do(f"{SOURCE}/Region/ProxySelectionWidget/comboBox", "activated", "Box"),
            do(f"{SOURCE}/Mode/ComboBox", "activated", "Exclude"), APPLY, NOTE)
        self.assertEqual(state["SelectLines1"]["Length"], [20, 20, 20])
        self.assertEqual([colour for _, colour in state["Regions"]], ["red"])
        self.assertEqual(counts(state), {"SelectLines1": 90})

    def test_measures_take_a_click_each(self):
        affine = nibabel.affines.from_matvec(100 * np.eye(3), [-100] * 3)
        image = nibabel.Nifti1Image(np.indices((3, 3, 3), "f4")[1], affine)
        image.to_filename(self.folder / "FA.nii")
        state, undone, redone = self.states(
            tool("MeasureLines"), check(TEXT, "text", "101 lines, 200.0 ± 0.0 long"),
            opening(self.folder, "FA.nii"), with_image("SampleImageAlongLines", "FA.nii"),
            tool("LineProfile"), wait(500), application.NOTE_BESIDE_CHART, UNDO, wait(500),
            NOTE, REDO, wait(500), application.NOTE_BESIDE_CHART)
        sampled = state["SampleImageAlongLines1"]
        self.assertEqual(shown(state), ["SampleImageAlongLines1"])
        self.assertEqual(sampled["ColorArrayName"][1], "FA")
        values = sampled["Map"]["Points"][::4]
        np.testing.assert_allclose([values[0], values[-1]], [0.2, 1.8], atol=1e-6)
        chart = ["Node", ["Mean", "StandardDeviation"]]
        self.assertEqual([[one["Charts"], "LineProfile1" in one]
                          for one in (state, undone, redone)],
                         [[[chart], True], [[], False], [[chart], True]])

    def test_a_region_selects_what_it_is_seen_to_meet(self):
        name = "Position" if application.IS_PARAVIEW_5 else "Translation"
        first, second = self.states(
            do(f"{PANEL}/SearchBox/AdvancedButton", "set_boolean", "true"),
            do(f"{DISPLAY}/{name}/DoubleLineEdit0", "set_string", "500"), wait(200),
            application.camera("NegativeZ"), point_at(0.5, 0.5), tool("IncludeSphere"), NOTE,
            point_at(0.511, 0.35), tool("ExcludeSphere"), NOTE)
        self.assertEqual([first["Regions"], counts(first)], [[[500, "green"]], {"Include1": 11}])
        right = second["Regions"][1][0] - 500
        self.assertEqual(counts(second)["Exclude1"], sum(x < right - 10 for x in range(-10, 11, 2)))


support.main()
