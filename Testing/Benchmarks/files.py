"""Reading and selecting."""

import os
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from typing import Any

import nibabel
import voxelraytracedlines as vrtl
from vtkmodules.vtkCommonDataModel import vtkSphere

import line_sets
from report import Row
from stage import Stage, memory_mib

FORMATS = {"tck": (vrtl.vtkTCKWriter, vrtl.vtkTCKReader),
           "trk": (vrtl.vtkTRKWriter, vrtl.vtkTRKReader)}


def median_seconds(action: Callable[[], object], runs: int = 5) -> float:
    seconds = []
    for _ in range(runs):
        start = time.perf_counter()
        action()
        seconds.append(time.perf_counter() - start)
    return statistics.median(seconds)


def read(path: str) -> Any:
    reader = FORMATS[path[-3:]][1]()
    reader.SetFileName(path)
    reader.Update()
    return reader.GetOutput()


def print_peak_over_output(path: str) -> None:
    """For a fresh process, whose heap has no free pages to reuse."""
    with open("/proc/self/clear_refs", "w") as peak:
        peak.write("5")
    before = memory_mib("VmRSS")
    data = read(path)
    print((memory_mib("VmHWM") - before) / (data.GetActualMemorySize() / 1024))


def reading() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        for extension, (writer_class, _) in FORMATS.items():
            paths = [f"{folder}/{size}.{extension}" for size in (1, 10)]
            for path, lines in zip(paths, (20_000, 200_000)):
                data = line_sets.generated(line_sets.TURBULENCE, lines, 49 * lines, 1)
                data.GetCellData().Initialize()
                writer = writer_class()
                writer.SetInputData(data)
                writer.SetFileName(path)
                writer.Write()
            small, large = (median_seconds(lambda: read(path), 9) for path in paths)
            peer = median_seconds(lambda: nibabel.streamlines.load(paths[1]), 3)
            peak = subprocess.run(
                [os.environ["VRTL_PVPYTHON"], "-c",
                 f"import files; files.print_peak_over_output({paths[1]!r})"],
                check=True, capture_output=True, text=True).stdout
            yield {"table": "Reading 10 M points", "format": extension, "ours s": large,
                   "nibabel s": peer, "ratio": peer / large, "peak / output": float(peak),
                   "10 M / 1 M": large / small}


def selecting() -> Iterator[Row]:
    name, data = line_sets.bundles_small()
    sphere = vtkSphere()
    sphere.SetCenter(-22, -12, 14)
    sphere.SetRadius(12)

    def select(lines: Any) -> int:
        selection = vrtl.vtkSelectLinesFilter()
        selection.SetInputData(lines)
        selection.SetRegion(sphere)
        selection.Update()
        return int(selection.GetOutput().GetNumberOfLines())

    many = line_sets.tenfold(data)
    seconds = median_seconds(lambda: select(data), 9)
    with Stage(data) as stage:
        frame = stage.show_tubes().seconds(True, 3)
    yield {"table": "Selecting by a sphere", "work": name, "lines kept": select(data),
           "filter ms": 1000 * seconds, "share of a dynamic frame": seconds / frame,
           "x10 / x1": median_seconds(lambda: select(many), 9) / seconds}
