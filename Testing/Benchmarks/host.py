"""What frames cost the processor, and the wait for the first picture."""

import os
import statistics
import tempfile
import time
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from vtkmodules.util.numpy_support import numpy_to_vtk
from vtkmodules.vtkCommonDataModel import vtkMultiBlockDataSet
from vtkmodules.vtkFiltersCore import vtkAppendFilter

import line_sets
from report import Row
from timing import TimedView


def thread_seconds(work: Callable[[], object]) -> float:
    """The median. A software renderer's shaders run on other threads, and do not count."""
    seconds = []
    for _ in range(3):
        start = time.thread_time()
        work()
        seconds.append(time.thread_time() - start)
    return statistics.median(seconds)


def as_blocks(data: Any) -> Any:
    blocks = vtkMultiBlockDataSet()
    blocks.SetBlock(0, data)
    return blocks


def as_grid(data: Any) -> Any:
    append = vtkAppendFilter()
    append.AddInputData(data)
    append.Update()
    grid = append.GetOutput()
    grid.SetPoints(data.GetPoints())
    return grid


def processor() -> Iterator[Row]:
    name, one = line_sets.bundles_small()
    data = line_sets.tenfold(one)
    points = line_sets.points_of(data)
    copy = points.copy()

    def row(timed: TimedView, change: str, step: Callable[[], object]) -> Row:
        def frame() -> None:
            step()
            timed.frame(False)

        frame()
        seconds, copying = thread_seconds(frame), thread_seconds(lambda: np.copyto(copy, points))
        return {"table": "Processor time", "work": f"{name} x10", "change": change,
                "main thread ms": 1000 * seconds, "copy ms": 1000 * copying,
                "ratio": seconds / copying,
                "bytes sent": timed.mapper.GetFrameStatistic("UploadedBytes")}

    for kind, shown in (("polydata", data), ("a block", as_blocks(data)),
                        ("an unstructured grid", as_grid(data))):
        with TimedView(shown) as timed:
            def move() -> None:
                data.GetPoints().Modified()
                shown.Modified()
                timed.source.SMProxy.MarkModified(timed.source.SMProxy)

            yield row(timed.show_tubes(), f"the points of {kind}", move)

    height = numpy_to_vtk(points[:, 2], deep=True)
    height.SetName("Height")
    data.GetPointData().AddArray(height)
    with TimedView(data) as timed:
        display = timed.show_tubes(TubeThresholdArray=["POINTS", "Height"], TubeSlab=1).display
        widths = iter(range(20, 99))
        yield row(timed, "the camera", lambda: None)
        yield row(timed, "the threshold range",
                  lambda: setattr(display, "TubeThresholdRange", [0, next(widths)]))
        yield row(timed, "the slab", lambda: setattr(display, "TubeSlabThickness", next(widths)))


def first_picture() -> Iterator[Row]:
    """In a process of its own, before any context."""
    name, data = line_sets.bundles_small()
    with tempfile.TemporaryDirectory() as folder:
        os.environ["MESA_SHADER_CACHE_DIR"] = os.environ["__GL_SHADER_DISK_CACHE_PATH"] = folder
        for cache in ("cold", "warm"):
            with TimedView(data) as timed:
                start = time.perf_counter()
                timed.show_tubes().view.GetRenderWindow().WaitForCompletion()
                yield {"table": "First picture", "work": name, "shader cache": cache,
                       "seconds": time.perf_counter() - start,
                       "programs": timed.mapper.GetFrameStatistic("Compilations")}
