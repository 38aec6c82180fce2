"""What clearing costs beside an opacity of 0.3, and what marks cost beside none."""

import os
import statistics
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import voxelraytracedlines as vrtl
from paraview import simple
from vtkmodules.util.numpy_support import numpy_to_vtk

import line_sets
from report import Row
from timing import REPRESENTATION, Camera, TimedView, side_by_side

SIZE = (960, 540)


class Tangle(NamedTuple):
    """Lines with either a second source or the point array Importance within them."""

    name: str
    data: Any
    radius: float
    camera: Camera
    inside: Any = None


def with_importance(data: Any, values: Any) -> Any:
    copy = line_sets.with_points(data, line_sets.points_of(data))
    array = numpy_to_vtk(values, deep=True)
    array.SetName("Importance")
    copy.GetPointData().AddArray(array)
    return copy


def flows() -> Iterator[Tangle]:
    folder = Path(os.environ["VRTL_DATA_DIR"], "flow")
    if not folder.exists():
        return
    disk = simple.MergeBlocks(Input=simple.OpenDataFile(str(folder / "disk_out_ref.ex2")))
    field = simple.Gradient(Input=disk, ScalarArray=["POINTS", "V"], ComputeQCriterion=1)
    data = line_sets.streamlines(field, "V", [0, 0, 0], 7, 8000)
    values = np.asarray(data.GetPointData().GetArray("Q Criterion")) / 30
    yield Tangle("A vortex in a flow", with_importance(data, values), 0.03,
                 Camera((6, -30, 13), (0, 0, 0)))

    # The hard case: important lines everywhere, so that all pixels blend.
    data = line_sets.streamlines(simple.OpenDataFile(str(folder / "kitchen.vtk")), "velocity",
                                 [3.5, 2.5, 1.25], 3.5, 2000)
    turning = np.linalg.norm(np.asarray(data.GetPointData().GetArray("Vorticity")), axis=1)
    yield Tangle("The eddies of a room", with_importance(data, np.interp(
        turning, np.percentile(turning, [80, 97]), [0, 1])), 0.011,
        Camera((8, -6.5, 6.5), (3.5, 2.5, 1.25)))


def tangles() -> Iterator[Tangle]:
    name, brain = line_sets.whole_brain()
    points = line_sets.points_of(brain)
    centre = np.median(points[::97], axis=0).astype(float)
    camera = Camera(tuple(centre + (-300, 255, 90)), tuple(centre))
    rod = vrtl.polylines([centre + np.array([[0, 0, -50], [0, 0, 50]])])
    bundle = vrtl.polylines([line for line in vrtl.streamlines(brain)[::3] if np.linalg.norm(
        line - centre - (25, 0, 10), axis=1).min() < 5])
    nearness = np.clip(1 - np.linalg.norm(points - centre, axis=1) / 80, 0, 1)
    yield Tangle(f"{name}, a rod", brain, 0.15, camera, rod)
    yield Tangle(f"{name}, a bundle", brain, 0.15, camera, bundle)
    yield Tangle(f"{name}, its middle", with_importance(brain, nearness), 0.15, camera)
    yield from flows()


def shown(tangle: Tangle, clearing: float) -> TimedView:
    """With no clearing, all is at opacity 0.3."""
    opacity = 1 if clearing else 0.3
    data = line_sets.with_points(tangle.data, line_sets.points_of(tangle.data))
    timed = TimedView(data, SIZE, tangle.camera).show_tubes(
        TubeRadius=tangle.radius, Opacity=opacity, TubeClearing=clearing)
    if tangle.inside is not None:
        source = simple.TrivialProducer()
        source.GetClientSideObject().SetOutput(tangle.inside)
        simple.Show(source, timed.view, Representation=REPRESENTATION, TubeImportance=1,
                    TubeRadius=tangle.radius, Opacity=opacity)
    elif clearing:
        timed.display.TubeImportanceArray = ["POINTS", "Importance"]
        timed.display.TubeImportanceRange = [0, 1]
    return timed


def rows_of(tangle: Tangle) -> Iterator[Row]:
    """Its views must be gone before the next are made: ParaView frees a view's timer queries in
    whichever context is current."""
    with shown(tangle, 0) as peer, shown(tangle, 1) as ours:
        for clearing in (1, 0.5):
            ours.display.TubeClearing = clearing
            for mode, row in side_by_side(ours, peer, 3).items():
                yield {"table": "Clearing", "work": tangle.name, "Clearing": clearing,
                       "frame": mode, **row, **ours.passes(mode == "dynamic")}


def beside_translucent() -> Iterator[Row]:
    for tangle in tangles():
        yield from rows_of(tangle)


def marks() -> Iterator[Row]:
    """Both frames turn the camera, and the second has a new offset too."""
    for name, data in (line_sets.bundles_small(), line_sets.whole_brain(15)):
        with TimedView(data, SIZE).show_tubes() as plain, \
                TimedView(data, SIZE).show_tubes(TubePattern="Arrows") as marked:
            pairs = []
            for number in range(11):
                marked.display.TubePatternOffset = number / 24
                pairs.append((plain.frame(False), marked.frame(False)))
            yield {"table": "Marks", "work": name, "segments": marked.mapper.GetNumberOfSegments(),
                   "no marks s": statistics.median(first for first, _ in pairs[2:]),
                   "new offset s": statistics.median(second for _, second in pairs[2:]),
                   "ratio": statistics.median(second / first for first, second in pairs[2:]),
                   "bytes sent": marked.mapper.GetFrameStatistic("UploadedBytes")}
