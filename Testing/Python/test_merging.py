"""Merging loses nothing, or a true warning names it."""

import json
import zipfile

import numpy as np
import voxelraytracedlines as vrtl
from paraview import servermanager, simple
from vtkmodules.vtkCommonDataModel import vtkMultiBlockDataSet
from vtkmodules.vtkFiltersCore import vtkAppendPolyData

import support
from formats import read, write
from support import array_of, lines_of
from timing import load_plugin
from tractograms import tck, trx_members, zipped

LEFT = [np.array([[1, 1, 1], [2, 2, 2], [3, 2, 1]], "f4")]
RIGHT = [np.array([[9, 1, 1], [12, 2, 2]], "f4")]
RED, BLUE = [250, 10, 0], [0, 20, 240]


def members_of(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def group(name, colour):
    return {f"groups/{name}.uint32": bytes(4), f"dpg/{name}/color.3.uint8": bytes(colour)}


def names_in(data):
    array = data.GetFieldData().GetAbstractArray("GroupNames")
    return [array.GetValue(index) for index in range(array.GetNumberOfValues())]


MERGES = {"Append": lambda inputs: simple.AppendDatasets(Input=inputs),
          "Geometry": lambda inputs: simple.AppendGeometry(Input=inputs),
          "Group": lambda inputs: simple.GroupDatasets(Input=inputs),
          "Blocks": lambda inputs: simple.MergeBlocks(Input=simple.GroupDatasets(Input=inputs)),
          "Nested": lambda inputs: simple.GroupDatasets(
              Input=[simple.GroupDatasets(Input=inputs[:1]), *inputs[1:]]),
          "Further": lambda inputs: simple.SelectLines(Test="Anywhere", Input=simple.Transform(
              Input=simple.AppendDatasets(Input=inputs)))}


class Merging(support.TestCase):
    def left(self, **more):
        return self.file("l.trx", zipped({
            **trx_members(LEFT, SITE="a"), **group("L", RED), "l.json": b"{}",
            "dpv/fa.float32": np.array([1, 2, 3], "f4").tobytes(), **more}))

    def right(self, name="R", **header):
        return self.file("r.trx", zipped({**trx_members(RIGHT, **header), **group(name, BLUE),
                                          "dps/id.uint16": np.array([7], "u2").tobytes()}))

    def saved(self, merge, *paths):
        merged = MERGES[merge]([simple.OpenDataFile(str(path)) for path in paths])
        simple.SaveData(str(self.folder / "out.trx"), merged)
        return members_of(self.folder / "out.trx")

    def test_groups_their_data_and_all_arrays_survive(self):
        for merge in MERGES:
            with self.subTest(merge):
                members = self.saved(merge, self.left(), self.right())
                self.assertEqual(self.take_messages(), "")
                self.assertEqual(json.loads(members.pop("header.json"))["SITE"], "a")
                del members["offsets.uint32"], members["positions.3.float32"]
                self.assertEqual(members, {
                    **group("L", RED), **group("R", BLUE), "l.json": b"{}",
                    "groups/R.uint32": np.array([1], "u4").tobytes(),
                    "dpv/fa.float32": np.array([1, 2, 3, np.nan, np.nan], "f4").tobytes(),
                    "dps/id.float32": np.array([np.nan, 7], "f4").tobytes()})

    def test_each_group_keeps_its_name_and_colour_in_the_pipeline(self):
        sources = [simple.OpenDataFile(str(path)) for path in (self.left(), self.right())]
        for merge in ("Append", "Geometry", "Blocks"):
            data = servermanager.Fetch(MERGES[merge](sources))
            self.assertEqual(names_in(data), ["L", "R"])
            self.assertEqual(array_of(data.GetCellData(), "GroupId").tolist(), [0, 1])
            self.assertEqual(array_of(data.GetCellData(), "GroupColor").tolist(), [RED, BLUE])
        grouped = MERGES["Group"](sources)
        grouped.UpdatePipeline()
        self.assertEqual(grouped.CellData["GroupId"].GetRange(), (0, 1))
        self.assertEqual(names_in(sources[1].GetClientSideObject().GetOutputDataObject(0)), ["R"])

    def test_points_that_are_merged_keep_their_values(self):
        self.saved("Blocks", self.left(), self.file("a.tck", tck([LEFT[0][[0, 0]] + [0, 5, 0]])))
        np.testing.assert_array_equal(array_of(read(self.folder / "out.trx").GetPointData(), "fa"),
                                      [1, 2, 3, np.nan, np.nan])

    def test_colours_in_every_form(self):
        for member, values, expected in (("color.3.uint8", RED, RED), ("my_colors.uint8", RED, RED),
                                         ("color.4.float32", [1, 0.2, 0, 1], [255, 51, 0]),
                                         ("colour.3.float64", BLUE, BLUE)):
            data = read(self.file("a.trx", zipped({
                **trx_members(LEFT + RIGHT), "groups/L.uint32": bytes(4),
                f"dpg/L/{member}": np.array(values, member.split(".")[-1]).tobytes()})))
            self.assertEqual(array_of(data.GetCellData(), "GroupColor").tolist(),
                             [expected, [160] * 3])

    def test_what_cannot_be_kept_is_named(self):
        for merge in ("Append", "Group"):
            members = self.saved(merge, self.left(**{"dps/id.2.uint8": bytes(2)}),
                                 self.right("L", SITE="b"))
            messages = self.take_messages()
            for cause in ("differ in dpg/L/color", "left out id,", "inputs differ: SITE"):
                self.assertIn(cause, messages)
            self.assertEqual(members["groups/L.uint32"], np.array([0, 1], "u4").tobytes())

    def test_references(self):
        for merge in ("Append", "Group"):
            for other, size, cause in (
                    (self.file("a.tck", tck(RIGHT)), [9, 8, 7], "^$"),
                    (self.file("b.tck", tck([RIGHT[0] + 90])), [102, 92, 92], "reach beyond"),
                    (self.right(DIMENSIONS=[20] * 3), [9, 8, 7], "different spatial references")):
                header = json.loads(self.saved(merge, self.left(), other)["header.json"])
                self.assertEqual(header["DIMENSIONS"], size)
                self.assertRegex(self.take_messages(), cause)

    def test_other_data_is_merged_as_ever(self):
        merged = simple.AppendDatasets(Input=[simple.Elevation(Input=simple.Line()), simple.Line()])
        self.assertFalse(servermanager.Fetch(merged).GetPointData().HasArray("Elevation"))

    def test_in_vtk(self):
        blocks, append = vtkMultiBlockDataSet(), vtkAppendPolyData()
        # As a C++ program has it, without what our package attaches in Python.
        append.RemoveAllObservers()
        for index, path in enumerate((self.left(), self.right())):
            blocks.SetBlock(index, read(path))
            append.AddInputData(read(path))
        write(self.folder / "blocks.trx", blocks)
        writer = vrtl.vtkTRXWriter()
        writer.SetFileName(str(self.folder / "out.trx"))
        writer.SetInputConnection(append.GetOutputPort())
        writer.Write()
        messages = self.take_messages()
        self.assertIn("merging dropped fa, groups/L, id and groups/R", messages)
        self.assertNotIn("moved", messages)
        self.assertFalse([name for name in members_of(self.folder / "out.trx")
                          if name.startswith(("dpg", "groups", "dps/GroupId"))])
        self.assert_lines(lines_of(read(self.folder / "out.trx")), LEFT + RIGHT)

        vrtl.vtkLosslessMerging.Attach(append)
        append.Modified()
        writer.Write()
        self.assertEqual(members_of(self.folder / "out.trx"),
                         members_of(self.folder / "blocks.trx"))

    def test_other_formats_name_the_data_of_groups(self):
        write(self.folder / "a.trk", read(self.left()))
        self.assertIn("cannot hold: dpg/L/color.", self.take_messages())


load_plugin()
support.main()
