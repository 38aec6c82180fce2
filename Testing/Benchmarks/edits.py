"""What an edit of the whole brain costs, in frames that only turn the camera."""

import statistics
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
import voxelraytracedlines as vrtl
from paraview import simple
from vtkmodules.util.numpy_support import numpy_to_vtk

import line_sets
from report import Row
from timing import REPRESENTATION, Camera, TimedView

RADIUS = 0.15
WARM_UP = 2
# Makes the change of one frame, given its number.
Edit = Callable[[int], object]


class Brain:
    """The whole brain in a view, and the edits that it undergoes."""

    def __init__(self, data: Any, opacity: float) -> None:
        self.data = data
        self.centre = np.median(line_sets.points_of(data)[::97], axis=0).astype(float)
        camera = Camera(tuple(self.centre + (-300, 255, 90)), tuple(self.centre))
        self.timed = TimedView(data, (960, 540), camera).show_tubes(
            TubeRadius=RADIUS, TubeColorMode="Direction", Opacity=opacity)
        self.display = self.timed.display

    def frames(self, edit: Edit, count: int) -> list[tuple[float, ...]]:
        """The seconds, bytes sent and segments voxelized of each, the edit itself included."""
        self.timed.aim()
        for _ in range(WARM_UP):
            self.timed.frame(False)
        results = []
        for number in range(WARM_UP + count):
            start = time.perf_counter()
            edit(number)
            self.timed.frame(False)
            results.append((time.perf_counter() - start, *map(
                self.timed.mapper.GetFrameStatistic, ("UploadedBytes", "SegmentsVoxelized"))))
        return results[WARM_UP:]

    @contextmanager
    def beside(self, source: Any, radius: float = RADIUS) -> Iterator[Any]:
        display = simple.Show(source, self.timed.view)
        display.SetRepresentationType(REPRESENTATION)
        display.ColorArrayName = ["POINTS", ""]
        display.TubeRadius, display.DiffuseColor = radius, [1, 1, 0]
        yield display
        simple.Delete(source)

    def small_source(self) -> Iterator[tuple[str, Edit]]:
        lines = vrtl.streamlines(self.data)
        parts = [vrtl.polylines(lines[first::500]) for first in range(4)]
        shown = vrtl.polylines(lines[::500])
        source = simple.TrivialProducer()
        source.GetClientSideObject().SetOutput(shown)

        def move(_: int) -> None:
            line_sets.points_of(shown)[:] += 0.25
            shown.GetPoints().Modified()
            source.SMProxy.MarkModified(source.SMProxy)

        def replace(number: int) -> None:
            shown.DeepCopy(parts[number % len(parts)])
            source.SMProxy.MarkModified(source.SMProxy)

        with self.beside(source) as display:
            yield "a small source moves", move
            yield "it changes its topology", replace
            yield "it is shown or hidden", lambda n: setattr(display, "Visibility", (n + 1) % 2)

    def selection(self) -> Iterator[tuple[str, Edit]]:
        selected = simple.SelectLines(Input=self.timed.source, Region="Sphere")
        selected.Region.Radius = 5

        def drag(number: int) -> None:
            selected.Region.Center = list(self.centre + (25, 2 * number - 10, 10))

        drag(0)
        with self.beside(selected, 2 * RADIUS):
            yield "Select Lines is dragged", drag

    def actor(self) -> Iterator[tuple[str, Edit]]:
        # ParaView 5.13 gave it a new name.
        place = "Translation" if "Translation" in self.display.ListProperties() else "Position"

        def move(number: int) -> None:
            setattr(self.display, place, [0.5 * number, 0, 0])
            self.display.Orientation = [0, 0, number]

        yield "the actor moves and turns", move
        move(0)

    def threshold(self) -> Iterator[tuple[str, Edit]]:
        array = numpy_to_vtk(line_sets.points_of(self.data)[:, 2], deep=True)
        array.SetName("Height")
        self.data.GetPointData().AddArray(array)
        self.timed.source.SMProxy.MarkModified(self.timed.source.SMProxy)
        self.display.TubeThresholdArray = ["POINTS", "Height"]

        def lower(number: int) -> None:
            self.display.TubeThresholdRange = [-1e3, self.centre[2] + 30 - 2 * number]

        lower(0)
        yield "a new threshold range", lower
        self.display.TubeThresholdArray = ["POINTS", ""]

    def slab(self) -> Iterator[tuple[str, Edit]]:
        def move(number: int) -> None:
            self.display.TubeSlabOrigin = list(self.centre + (2 * number - 10, 0, 0))

        self.display.TubeSlab, self.display.TubeSlabNormal = 1, [1, 0, 0]
        for thickness in (5, 50):
            self.display.TubeSlabThickness = thickness
            move(0)
            yield f"a slab of {thickness} mm moves", move
        self.display.TubeSlab = 0

    def everything(self) -> Iterator[tuple[str, Edit]]:
        def move(number: int) -> None:
            line_sets.points_of(self.data)[:] += 0.01 if number % 2 else -0.01
            self.data.GetPoints().Modified()
            self.timed.source.SMProxy.MarkModified(self.timed.source.SMProxy)

        yield "every line moves", move


def rows(kinds: str, copies: int = 3, opacity: float = 1, count: int = 9) -> Iterator[Row]:
    name, data = line_sets.whole_brain(copies)
    name += (f" x{copies // 3}" if copies > 3 else "") + (
        f", opacity {opacity}" if opacity < 1 else "")
    brain = Brain(data, opacity)

    def turning_seconds() -> list[float]:
        return [frame[0] for frame in brain.frames(lambda _: None, count)]

    after = turning_seconds()
    for kind in kinds.split():
        measured = [(change, brain.frames(edit, count), brain.timed.mapper.GetDeviceBytes())
                    for change, edit in getattr(brain, kind)()]
        # On both sides of each kind of edit, since a machine's speed drifts.
        before, after = after, turning_seconds()
        turning = statistics.median(before + after)
        for change, frames, device_bytes in measured:
            seconds, sent, voxelized = zip(*frames)
            yield {"table": "Edits", "work": name, "change": change, "camera s": turning,
                   "edit s": statistics.median(seconds),
                   "ratio": statistics.median(seconds) / turning,
                   "mean": statistics.mean(seconds) / turning, "worst": max(seconds) / turning,
                   "bytes sent": round(statistics.median(sent)),
                   "segments voxelized": round(statistics.median(voxelized)),
                   "device MiB": device_bytes / 2**20}


def opaque() -> Iterator[Row]:
    return rows("small_source selection actor threshold slab everything")


def translucent() -> Iterator[Row]:
    return rows("selection", opacity=0.05, count=3)


def fivefold() -> Iterator[Row]:
    return rows("small_source selection", copies=15)
