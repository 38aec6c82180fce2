"""Measures the tractogram in.tck of a folder, and streamlines, on any number of ranks."""

import json
import os
import sys

from paraview import servermanager, simple

from made_lines import swirl_streamlines

folder = sys.argv[1]
simple.LoadPlugin(os.environ["VRTL_PLUGIN"], ns=vars(simple))


def summary(source):
    source.UpdatePipeline()
    return source.Summary


def profile(source, array):
    table = servermanager.Fetch(simple.LineProfile(Input=source, Array=array, NumberOfNodes=9))
    return [[table.GetValue(row, column).ToDouble() for column in range(4)]
            for row in range(table.GetNumberOfRows())]


lines, image = (simple.OpenDataFile(f"{folder}/{name}") for name in ("in.tck", "fa.nii"))
kept = simple.SelectLines(Input=lines, Mode="Exclude")
kept.Region.Center, kept.Region.Radius = [0, 0, 0], 15
one = simple.SelectLines(Input=lines, Test="Anywhere", MaximumLength=1e-3)
sampled = simple.SampleImageAlongLines(Input=kept, Image=image)
simple.SaveData(f"{folder}/sampled.trx", sampled, ReferenceImage=f"{folder}/fa.nii")
simple.SaveData(f"{folder}/merged.trx", simple.AppendDatasets(
    Input=[simple.OpenDataFile(f"{folder}/{name}.trx") for name in "lr"]))

tracer = swirl_streamlines(InitialStepLength=0.05, MaximumStepLength=0.05)
crossing = simple.SelectLines(Input=tracer, Region="Plane")
crossing.Region.Origin, crossing.Region.Normal = [2, 0, 0], [1, 0, 0]
simple.SaveData(f"{folder}/flow.tck", tracer, WriteScalarFiles=0)
with open(f"{folder}/found.json", "w") as file:
    json.dump({"lines": [summary(kept), summary(simple.MeasureLines(Input=simple.GroupDatasets(
                   Input=[lines, kept]))), summary(simple.MeasureLines(Input=one))],
               "profile": profile(sampled, "fa"),
               "flow": [summary(simple.MeasureLines(Input=tracer)), summary(crossing)],
               "flow profile": profile(tracer, "IntegrationTime")}, file)
