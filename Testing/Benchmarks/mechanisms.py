"""What each optional mechanism gains: frames with all of them, and with each left out in turn."""

import os
import statistics
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np
import voxelraytracedlines as vrtl
from paraview import simple

import clearing
import edits
import line_sets
import shapes
from report import Row
from shape_frames import SIZE, view_of
from shapes import Shape
from timing import MODES, Camera, TimedView

MAPPER = vrtl.vtkVoxelRayTracedLinesMapper
# The bits of DisabledFeatures. Culling has a property of its own.
OF_ANY_FRAME = {"sketches": MAPPER.SKETCHES_FEATURE, "tile lists": MAPPER.TILE_LISTS_FEATURE}
OF_OPAQUE = {"shading after the trace": MAPPER.SHADING_AFTER_TRACE_FEATURE}
OF_MOVING = {"culling": 0, "thinning": MAPPER.THINNING_FEATURE}
OF_MOVING_OPAQUE = {"late counts": MAPPER.LATE_COUNTS_FEATURE}

# Draws one frame, and returns its seconds.
Frame = Callable[[], float]


def thin_bundles(times: int) -> Shape:
    return Shape(shapes.bundles(times).data, 0.03, Camera((-25, 10, 20), (10, -10, 0)))


def brain(times: int) -> Shape:
    data = line_sets.whole_brain(times)[1]
    centre = np.median(line_sets.points_of(data)[::97], axis=0).astype(float)
    return Shape(data, edits.RADIUS, Camera(tuple(centre + (-300, 255, 90)), tuple(centre)))


def kitchen(times: int) -> Shape:
    field = simple.OpenDataFile(str(Path(os.environ["VRTL_DATA_DIR"], "flow", "kitchen.vtk")))
    data = line_sets.streamlines(field, "velocity", [3, 2.5, 1.2], 1.2, 300 * times,
                                 MaximumStreamlineLength=100)
    return Shape(data, 0.01, Camera((8, -6.5, 6.5), (3.5, 2.5, 1.25)))


def scenes() -> dict[str, Callable[[int], Shape]]:
    has_flows = Path(os.environ["VRTL_DATA_DIR"], "flow").exists()
    return {"Bundles Small": shapes.bundles, "The same, thin and from inside": thin_bundles,
            "Whole brain": brain, **({"Kitchen": kitchen} if has_flows else {}),
            "Wake": shapes.wake, "Pipe": shapes.pipe, "Funnel": shapes.funnel}


def measured(timed: TimedView, frame: Frame) -> Row:
    """The counts of one frame, and the median time of the next second's frames."""
    timed.aim()
    # The first frames compile programs, and fill what later ones keep.
    frame()
    frame()
    timed.mapper.CountRayWorkOn()
    frame()
    count = timed.mapper.GetFrameStatistic
    counts = {"steps a pixel": count("RaySteps") / (SIZE[0] * SIZE[1]),
              "tests a pixel": count("RayTests") / (SIZE[0] * SIZE[1]),
              "entries written": int(count("ListEntries") + count("TileEntries")),
              "cells shaded": int(count("ShadedCells"))}
    timed.mapper.CountRayWorkOff()
    seconds = [frame()]
    while sum(seconds) < 1:
        seconds.append(frame())
    return {"s": statistics.median(seconds), **counts, "waits": int(count("BlockingReads"))}


def compared(timed: TimedView, frame: Frame, mechanisms: dict[str, int], /, **about: object
             ) -> Iterator[Row]:
    """A gain is the time without a mechanism over the time with all."""
    frame()
    with_all = measured(timed, frame)
    rows = {"nothing": with_all}
    for name, feature in mechanisms.items():
        timed.display.VoxelCulling = int(name != "culling")
        timed.mapper.SetDisabledFeatures(feature)
        rows[name] = measured(timed, frame)
    timed.display.VoxelCulling = 1
    timed.mapper.SetDisabledFeatures(0)
    for name, row in rows.items():
        yield {"table": "Mechanisms", **about, "without": name,
               "gain": row["s"] / with_all["s"], **row}


def of_scene(name: str, shape: Shape, opacity: float) -> Iterator[Row]:
    with view_of(shape) as timed:
        timed.show_tubes(TubeRadius=shape.radius, Opacity=opacity)
        for mode, moves in MODES.items():
            mechanisms = {**OF_ANY_FRAME, **(OF_OPAQUE if opacity == 1 else {}),
                          **(OF_MOVING if moves else {}),
                          **(OF_MOVING_OPAQUE if moves and opacity == 1 else {})}
            yield from compared(timed, lambda: timed.frame(moves), mechanisms, scene=name,
                                opacity=opacity, frame=mode)


def of_frames(times: int) -> Iterator[Row]:
    for name, make in scenes().items():
        # Ten times the streamlines of a flow take minutes for each translucent frame.
        for opacity in (1,) if times > 1 and name in ("Kitchen", "Funnel") else (1, 0.3):
            yield from of_scene(name + (f" x{times}" if times > 1 else ""), make(times), opacity)


def of_an_edit(opacity: float) -> Iterator[Row]:
    name, data = line_sets.whole_brain()
    edited = edits.Brain(data, opacity)
    mechanisms = {"edits": MAPPER.EDITS_FEATURE, "tile lists": MAPPER.TILE_LISTS_FEATURE,
                  **OF_OPAQUE}
    for change, edit in edited.selection():
        numbers = iter(range(1000))

        def frame() -> float:
            edit(abs(next(numbers) % 20 - 10))
            return edited.timed.frame(False)

        yield from compared(edited.timed, frame, mechanisms, scene=f"{name} x3", opacity=opacity,
                            frame=change)


def of_tangle(tangle: clearing.Tangle) -> Iterator[Row]:
    with clearing.shown(tangle, 1) as timed:
        yield from compared(timed, lambda: timed.frame(False),
                            {"cleared stretches": MAPPER.CLEARED_STRETCHES_FEATURE},
                            scene=tangle.name, opacity=1, frame="static, cleared")


def of_clearing() -> Iterator[Row]:
    for tangle in clearing.tangles():
        yield from of_tangle(tangle)
