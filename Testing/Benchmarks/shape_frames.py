"""Whole frames of the shapes, beside ParaView's own renderer and Embree."""

from collections.abc import Iterator
from typing import Any

import shapes
from frames import LINES_AS_TUBES, MODES, embree_seconds
from report import Row
from shapes import SHAPES, Shape
from timing import TimedView

SIZE = (960, 540)


def seconds(shape: Shape, opacity: float = 1, **peer: Any) -> dict[str, float]:
    with TimedView(shape.data, SIZE, shape.camera) as timed:
        if peer:
            timed.show(Opacity=opacity, **peer)
        else:
            timed.show_tubes(Opacity=opacity, TubeRadius=shape.radius)
        return {mode: timed.seconds(dynamic) for mode, dynamic in MODES.items()}


def speed() -> Iterator[Row]:
    for name, make in SHAPES.items():
        shape = make(1)
        ours, peer = seconds(shape), seconds(shape, 1, **LINES_AS_TUBES)
        embree = embree_seconds(shape.data, shape.radius, SIZE, shape.camera)
        for mode in MODES:
            yield {"table": "Shapes", "shape": name, "frame": mode, "ours s": ours[mode],
                   "Lines As Tubes s": peer[mode], "ratio": peer[mode] / ours[mode],
                   "Embree s": embree[mode], "ratio to Embree": embree[mode] / ours[mode]}


def stalls() -> Iterator[Row]:
    for resting in (200, 2000):
        shape = shapes.stalled(1, resting)
        for opacity in (1, 0.5):
            ours, peer = seconds(shape, opacity), seconds(shape, opacity, **LINES_AS_TUBES)
            for mode in MODES:
                yield {"table": "Stalls", "points at rest": resting, "opacity": opacity,
                       "frame": mode, "ours s": ours[mode], "Lines As Tubes s": peer[mode],
                       "ratio": peer[mode] / ours[mode]}


def far_lines() -> Iterator[Row]:
    for name, alone, whole in (("Wake", shapes.bundles(1), shapes.wake(1)),
                               ("Corona", shapes.corona(1, 0), shapes.corona(1))):
        without, with_them = seconds(alone), seconds(whole)
        for mode in MODES:
            yield {"table": "Far lines", "shape": name, "frame": mode, "without s": without[mode],
                   "with s": with_them[mode], "ratio": with_them[mode] / without[mode]}


def work() -> Iterator[Row]:
    for name, make in SHAPES.items():
        for times in (1, 10):
            shape = make(times)
            with TimedView(shape.data, SIZE, shape.camera) as timed:
                mapper = timed.show_tubes(TubeRadius=shape.radius).mapper
                static = timed.seconds(False, 3, 1)
                mapper.CountRayWorkOn()
                timed.frame(False)
                per_pixel = {f"{count.lower()} a pixel":
                             mapper.GetFrameStatistic(f"Ray{count}") / (SIZE[0] * SIZE[1])
                             for count in ("Tests", "Steps")}
                yield {"table": "Work on the shapes", "shape": name,
                       "segments": mapper.GetNumberOfSegments(),
                       "boxes": int(mapper.GetFrameStatistic("Boxes")),
                       "split cells": int(mapper.GetFrameStatistic("SplitCells")), **per_pixel,
                       "device MiB": mapper.GetDeviceBytes() / 2 ** 20, "static s": static}
