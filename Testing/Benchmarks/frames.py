"""Whole frames beside ParaView's own renderers and Embree."""

import os
import statistics
import subprocess
import tempfile
import time
from collections.abc import Iterator
from typing import Any

import numpy as np
import voxelraytracedlines as vrtl
from paraview import simple
from vtkmodules.vtkCommonDataModel import vtkMultiBlockDataSet

import line_sets
from report import Row
from timing import MODES, RADIUS, USUAL_VIEW, Camera, TimedView, memory_mib, side_by_side

LINES_AS_TUBES = {"Representation": "Surface", "RenderLinesAsTubes": 1, "LineWidth": 3}
PLAIN_LINES = {"Representation": "Surface", "LineWidth": 1}
LINE_PEERS = {"Render Lines As Tubes": LINES_AS_TUBES, "One-pixel lines": PLAIN_LINES}


def embree_seconds(data: Any, radius: float = RADIUS, size: tuple[int, int] = (1920, 1080),
                   camera: Camera = USUAL_VIEW) -> dict[str, float]:
    with tempfile.TemporaryDirectory() as folder:
        writer = vrtl.vtkTCKWriter()
        writer.SetInputData(data)
        writer.WriteScalarFilesOff()
        writer.SetFileName(f"{folder}/lines.tck")
        writer.Write()
        numbers = map(str, [radius, *size, *camera.eye, *camera.target])
        output = subprocess.run([os.environ["VRTL_EMBREE"], writer.GetFileName(), *numbers],
                                check=True, capture_output=True, text=True).stdout
    build, trace, _ = np.median(np.loadtxt(output.splitlines()), axis=0)
    return {"static": trace, "dynamic": build + trace}


def compare(name: str, data: Any, opacity: float, peers: dict[str, dict[str, Any] | None],
            rounds: int, with_embree: bool) -> Iterator[Row]:
    """A peer with no look is the Tube filter."""
    with TimedView(data) as timed:
        timed.show_tubes(Opacity=opacity)
        for mode, dynamic in MODES.items():
            seconds = timed.seconds(dynamic)
            yield {"table": "Counts", "work": name, "frame": mode, **timed.counts()}
            yield {"table": "Passes", "work": name, "frame": mode, **timed.passes(dynamic),
                   "whole ms": 1000 * seconds}
        for mode, other in embree_seconds(data).items() if with_embree else ():
            seconds = timed.seconds(MODES[mode])
            yield {"table": "Frames", "work": name, "peer": "Embree, first hits", "frame": mode,
                   "ours s": seconds, "peer s": other, "ratio": other / seconds}
    for label, look in peers.items():
        with TimedView(data) as ours, TimedView(data) as peer:
            if look is None:
                peer.show(simple.Tube(Input=peer.source, Radius=RADIUS), Representation="Surface")
            else:
                peer.show(Opacity=opacity, **look)
            for mode, row in side_by_side(ours.show_tubes(Opacity=opacity), peer, rounds).items():
                yield {"table": "Frames", "work": name, "peer": label, "frame": mode, **row}


def frames() -> Iterator[Row]:
    name, data = line_sets.bundles_small()
    yield from compare(name, data, 1, {**LINE_PEERS, "Tube filter": None}, 7, True)


def translucent() -> Iterator[Row]:
    name, data = line_sets.bundles_small()
    yield from compare(f"{name}, opacity 0.1", data, 0.1, {**LINE_PEERS}, 5, False)


def tenfold() -> Iterator[Row]:
    name, one = line_sets.bundles_small()
    data = line_sets.tenfold(one)
    yield from compare(f"{name} x10", data, 1, {**LINE_PEERS}, 3, True)
    with TimedView(one) as small, TimedView(data) as large:
        for mode, row in side_by_side(small.show_tubes(), large.show_tubes()).items():
            yield {"table": "Ten times the lines", "frame": mode, f"{name} s": row["ours s"],
                   "x10 s": row["peer s"], "ratio": row["ratio"]}
    with TimedView(data) as timed:
        yield {"table": "Outline, which draws no lines", "work": f"{name} x10",
               "dynamic s": timed.show(Representation="Outline").seconds(True, 3, 1)}


def lighting() -> Iterator[Row]:
    name, data = line_sets.bundles_small()
    with TimedView(data) as timed:
        display = timed.show_tubes().display

        def sample_seconds() -> float:
            """What one more sample adds to a static frame."""
            display.TubeSamples = 1
            one = timed.seconds(False, 3, 1)
            display.TubeSamples = 3
            return (timed.seconds(False, 3, 1) - one) / 2

        voxel = sample_seconds()
        display.TubeLighting = "Ray Traced"
        traced = sample_seconds()
        yield {"table": "A sample", "work": name, "voxel light s": voxel, "ray-traced s": traced,
               "ratio": traced / voxel}


def process_memory(peer: bool) -> Iterator[Row]:
    """In a process of its own, since the peak never falls."""
    name, one = line_sets.bundles_small()
    with TimedView(line_sets.tenfold(one)) as timed:
        if peer:
            timed.show(**LINES_AS_TUBES).frame(False)
        else:
            timed.show_tubes().seconds(False, 1)
        yield {"table": "Process memory", "work": f"{name} x10",
               "renderer": "Render Lines As Tubes" if peer else "ours",
               "resident MiB": memory_mib("VmRSS"), "peak MiB": memory_mib("VmHWM")}


def one_block_a_line(data: Any) -> Any:
    blocks = vtkMultiBlockDataSet()
    source = vrtl.vtkLineSetSource()
    source.SetNumberOfLines(data.GetNumberOfLines())
    for line in range(data.GetNumberOfLines()):
        source.UpdatePiece(line, data.GetNumberOfLines(), 0)
        blocks.SetBlock(line, line_sets.with_points(source.GetOutput(),
                                                    line_sets.points_of(source.GetOutput())))
    return blocks


def awkward() -> Iterator[Row]:
    def row(case: str, plain: Any, changed: Any, mode: str) -> Row:
        seconds = []
        for data in (plain, changed):
            with TimedView(data) as timed:
                seconds.append(timed.show_tubes().seconds(MODES[mode], 3))
        return {"table": "Awkward input", "case": case, "frame": mode, "plain s": seconds[0],
                "awkward s": seconds[1], "ratio": seconds[1] / seconds[0]}

    _, data = line_sets.bundles_small()
    points = line_sets.points_of(data).copy()
    points[len(points) // 2] = [1e6, 0, 0]
    for mode in MODES:
        yield row("One point a million units away", data, line_sets.with_points(data, points), mode)
    lines = line_sets.generated(line_sets.TURBULENCE, 1600, 0, 1.5)
    yield row("1,600 blocks of one line", lines, one_block_a_line(lines), "static")


def blurred(picture: Any) -> Any:
    """The means of squares of 8 x 8 pixels."""
    rows, columns = picture.shape[0] // 8, picture.shape[1] // 8
    return picture[:8 * rows, :8 * columns].reshape(rows, 8, columns, 8, -1).mean(axis=(1, 3))


def interaction() -> Iterator[Row]:
    name, data = line_sets.bundles_small()
    for opacity in (0.1, 0.4):
        with TimedView(data) as timed:
            timed.show_tubes(Opacity=opacity).frame(False)
            still, moving = [], []
            for _ in range(3):
                still.append(timed.frame(False))
                for _ in range(6):
                    timed.view.GetActiveCamera().Azimuth(1)
                    start = time.perf_counter()
                    timed.view.InteractiveRender()
                    timed.view.GetRenderWindow().WaitForCompletion()
                    moving.append(time.perf_counter() - start)
            stride, coarse = timed.mapper.GetFrameStatistic("PixelStride"), timed.pixels()
            timed.view.StillRender()
            exact = blurred(timed.pixels())
            gaps = np.abs(blurred(coarse) - exact).mean(axis=2)
            yield {"table": "Interaction", "work": f"{name}, opacity {opacity}",
                   "still s": statistics.median(still), "moving s": statistics.median(moving),
                   "ratio": statistics.median(still) / statistics.median(moving),
                   "pixels a ray": stride ** 2, "blurred gap": gaps.mean(),
                   "where tubes are": gaps[(exact != exact[0, 0]).any(axis=2)].mean()}


def thinned_light() -> Iterator[Row]:
    name, one = line_sets.bundles_small()
    for work, data, opacity in ((name, one, 1), (f"{name}, opacity 0.1", one, 0.1),
                                (f"{name} x10", line_sets.tenfold(one), 1),
                                (*line_sets.whole_brain(), 1)):
        with TimedView(data) as timed:
            thinned = timed.show_tubes(Opacity=opacity).pixels()
            timed.mapper.SetDisabledFeatures(timed.mapper.THINNING_FEATURE)
            timed.view.StillRender()
            whole = timed.pixels()
            gaps = np.abs(thinned - whole).max(axis=2)[(whole != whole[0, 0]).any(axis=2)]
            yield {"table": "Thinned light", "work": work, "mean gap": gaps.mean(),
                   "99th percentile": np.percentile(gaps, 99)}
