"""Reading, saving and selecting."""

import os
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from typing import Any

import nibabel
import numpy as np
import voxelraytracedlines as vrtl
from paraview import simple
from vtkmodules.vtkCommonDataModel import vtkSphere

import line_sets
from processes import first_environment
from report import Row
from timing import TimedView, memory_mib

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


def reset_peak_mib() -> float:
    with open("/proc/self/clear_refs", "w") as peak:
        peak.write("5")
    return memory_mib("VmRSS")


def print_first_read(path: str) -> None:
    """For a fresh process, whose heap has no free pages to reuse."""
    before = reset_peak_mib()
    start = time.perf_counter()
    data = read(path)
    seconds = time.perf_counter() - start
    print(seconds, (memory_mib("VmHWM") - before) / (data.GetActualMemorySize() / 1024))


def first_read(path: str) -> tuple[float, float]:
    """The seconds, and the peak memory over the output, of a process's first read."""
    command = [os.environ["VRTL_PVPYTHON"], "-c", f"import files; files.print_first_read({path!r})"]
    runs = [subprocess.check_output(command, env=first_environment()).split() for _ in range(3)]
    return statistics.median(float(run[0]) for run in runs), max(float(run[1]) for run in runs)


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
            (first_small, _), (first_large, peak) = (first_read(path) for path in paths)
            yield {"table": "Reading 10 M points", "format": extension, "ours s": large,
                   "nibabel s": peer, "ratio": peer / large, "peak / output": peak,
                   "10 M / 1 M, first read": first_large / first_small,
                   "10 M / 1 M, read again": large / small}


def saving() -> Iterator[Row]:
    data = line_sets.generated(line_sets.TURBULENCE, 200_000, 49 * 200_000, 1)
    data.GetCellData().Initialize()
    writer_classes = {"tck": vrtl.vtkTCKWriter, "trk": vrtl.vtkTRKWriter, "trx": vrtl.vtkTRXWriter}
    with TimedView(data) as timed, tempfile.TemporaryDirectory() as folder:
        image = f"{folder}/reference.nii"
        affine = nibabel.affines.from_matvec(500 * np.eye(3), [-250] * 3)
        nibabel.save(nibabel.Nifti1Image(np.zeros((2, 2, 2), "u1"), affine), image)
        for extension, writer_class in writer_classes.items():
            path = f"{folder}/lines.{extension}"
            writer = writer_class()
            writer.SetInputData(data)
            writer.SetFileName(path)
            writer.SetReferenceImage(image)
            alone = median_seconds(writer.Write)
            before = reset_peak_mib()
            whole = median_seconds(
                lambda: simple.SaveData(path, timed.source, ReferenceImage=image))
            yield {"table": "Saving 10 M points", "format": extension, "writer s": alone,
                   "Save Data s": whole, "ratio": whole / alone, "added memory / data":
                   (memory_mib("VmHWM") - before) / (data.GetActualMemorySize() / 1024)}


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
    with TimedView(data) as timed:
        frame = timed.show_tubes().seconds(True, 3)
    yield {"table": "Selecting by a sphere", "work": name, "lines kept": select(data),
           "filter ms": 1000 * seconds, "share of a dynamic frame": seconds / frame,
           "x10 / x1": median_seconds(lambda: select(many), 9) / seconds}
