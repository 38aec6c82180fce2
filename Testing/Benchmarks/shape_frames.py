"""Whole frames of the shapes, beside ParaView's own renderer and Embree."""

from collections.abc import Iterator

import shapes
from frames import LINES_AS_TUBES, embree_seconds
from report import Row
from shapes import SHAPES, Shape
from timing import TimedView, side_by_side

SIZE = (960, 540)


def view_of(shape: Shape) -> TimedView:
    return TimedView(shape.data, SIZE, shape.camera)


def beside_tubes(shape: Shape, opacity: float = 1) -> dict[str, Row]:
    with view_of(shape) as ours, view_of(shape) as peer:
        return side_by_side(ours.show_tubes(Opacity=opacity, TubeRadius=shape.radius),
                            peer.show(Opacity=opacity, **LINES_AS_TUBES))


def speed() -> Iterator[Row]:
    for name, make in SHAPES.items():
        shape = make(1)
        embree = embree_seconds(shape.data, shape.radius, SIZE, shape.camera)
        for mode, row in beside_tubes(shape).items():
            yield {"table": "Shapes", "shape": name, "frame": mode, **row,
                   "Embree s": embree[mode], "ratio to Embree": embree[mode] / row["ours s"]}


def stalls() -> Iterator[Row]:
    for resting, opacity in ((200, 1), (200, 0.5), (2000, 0.5)):
        for mode, row in beside_tubes(shapes.stalled(1, resting), opacity).items():
            yield {"table": "Stalls", "points at rest": resting, "opacity": opacity,
                   "frame": mode, **row}


def far_lines() -> Iterator[Row]:
    for name, alone, whole in (("Wake", shapes.bundles(1), shapes.wake(1)),
                               ("Corona", shapes.corona(1, 0), shapes.corona(1))):
        with view_of(alone) as without, view_of(whole) as with_them:
            rows = side_by_side(without.show_tubes(TubeRadius=alone.radius),
                                with_them.show_tubes(TubeRadius=whole.radius))
        for mode, row in rows.items():
            yield {"table": "Far lines", "shape": name, "frame": mode, "without s": row["ours s"],
                   "with s": row["peer s"], "ratio": row["ratio"]}


def work() -> Iterator[Row]:
    for name, make in SHAPES.items():
        for times in (1, 10):
            shape = make(times)
            with view_of(shape) as timed:
                mapper = timed.show_tubes(TubeRadius=shape.radius).mapper
                static = timed.seconds(False, 3, 1)
                mapper.CountRayWorkOn()
                timed.frame(False)
                per_pixel = {f"{count.lower()} a pixel":
                             mapper.GetFrameStatistic(f"Ray{count}") / (SIZE[0] * SIZE[1])
                             for count in ("Tests", "Steps")}
                yield {"table": "Work on the shapes", "shape": name,
                       "segments": mapper.GetNumberOfSegments(),
                       "boxes": int(mapper.GetFrameStatistic("Boxes")), **per_pixel,
                       "device MiB": mapper.GetDeviceBytes() / 2 ** 20, "static s": static}
