"""Times whole frames of one data set in a ParaView view."""

import json
import os
import re
import statistics
import time
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from paraview import simple
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkRenderingCore import vtkWindowToImageFilter

import line_sets
from report import Row

REPRESENTATION = "Voxel Ray Traced Lines"
RADIUS = 0.2
MODES = {"static": False, "dynamic": True}


class Camera(NamedTuple):
    eye: tuple[float, ...]
    target: tuple[float, ...]


USUAL_VIEW = Camera((-200, 170, 60), (0, 0, 0))


def tube_mapper(display: Any) -> Any:
    """Once the display has been rendered."""
    return display.GetClientSideObject().GetActiveRepresentation().GetActor().GetMapper()


def memory_mib(field: str) -> float:
    with open("/proc/self/status") as status:
        return next(int(line.split()[1]) for line in status if line.startswith(field)) / 1024


def load_plugin() -> None:
    simple.LoadPlugin(os.environ["VRTL_PLUGIN"], ns=vars(simple))


def print_rows(rows: Iterator[Row]) -> None:
    load_plugin()
    for row in rows:
        print("ROW", json.dumps(row), flush=True)


def machine() -> Iterator[Row]:
    view = simple.CreateRenderView()
    simple.Render(view)
    found = re.findall(r"OpenGL (?:renderer|version) string: +(.*)",
                       view.GetRenderWindow().ReportCapabilities())
    yield {"table": "Machine", "renderer": found[0], "OpenGL": found[1],
           "cores": os.cpu_count(), "ParaView": simple.GetParaViewSourceVersion().split()[-1]}


class TimedView:
    """A static frame turns the camera by a degree; a dynamic one also moves every point."""

    def __init__(self, data: Any, size: tuple[int, int] = (1920, 1080),
                 camera: Camera = USUAL_VIEW) -> None:
        self.data = data
        self.camera = camera
        self.source = simple.TrivialProducer()
        self.source.GetClientSideObject().SetOutput(data)
        self.view = simple.CreateRenderView(ViewSize=size, OrientationAxesVisibility=0)
        self.display: Any = None
        self.shift = 0.01
        simple.Render(self.view)

    def __enter__(self) -> "TimedView":
        return self

    def __exit__(self, *error: object) -> None:
        simple.Delete(self.view)
        for source in reversed(list(simple.GetSources().values())):
            simple.Delete(source)

    def show(self, source: Any = None, **properties: Any) -> "TimedView":
        self.display = simple.Show(source or self.source, self.view)
        self.display.ColorArrayName = ["POINTS", ""]
        for name, value in properties.items():
            setattr(self.display, name, value)
        self.aim()
        return self

    def show_tubes(self, **properties: Any) -> "TimedView":
        self.show(Representation=REPRESENTATION, **{"TubeRadius": RADIUS, **properties})
        self.view.StillRender()
        return self

    def aim(self) -> None:
        self.view.CameraPosition = self.camera.eye
        self.view.CameraFocalPoint = self.camera.target
        self.view.CameraViewUp = [0, 0, 1]

    @property
    def mapper(self) -> Any:
        return tube_mapper(self.display)

    def frame(self, dynamic: bool) -> float:
        self.view.GetActiveCamera().Azimuth(1)
        if dynamic:
            self.shift = -self.shift
            line_sets.points_of(self.data)[:] += self.shift
            self.data.GetPoints().Modified()
        start = time.perf_counter()
        if dynamic:
            self.source.SMProxy.MarkModified(self.source.SMProxy)
        self.view.StillRender()
        self.view.GetRenderWindow().WaitForCompletion()
        return time.perf_counter() - start

    def seconds(self, dynamic: bool, frames: int = 5, warm_up: int = 2) -> float:
        """The median, after the frames that compile shaders and fill caches."""
        self.aim()
        return statistics.median([self.frame(dynamic) for _ in range(warm_up + frames)][warm_up:])

    def pixels(self) -> Any:
        """Of the last frame, as rows, columns and channels."""
        grab = vtkWindowToImageFilter()
        grab.SetInput(self.view.GetRenderWindow())
        grab.ShouldRerenderOff()
        grab.Update()
        levels = vtk_to_numpy(grab.GetOutput().GetPointData().GetScalars())
        return np.reshape(levels, (*reversed(self.view.ViewSize), -1)).astype(float)

    def counts(self) -> Row:
        names = {"blocking reads": "BlockingReads", "flushes": "Flushes",
                 "buffers made": "Allocations", "programs compiled": "Compilations"}
        return {label: self.mapper.GetFrameStatistic(name) for label, name in names.items()}

    def passes(self, dynamic: bool) -> Row:
        """Of one more frame, since the device times only those that follow a reading."""
        mapper = self.mapper
        mapper.GetFrameTime()
        self.frame(dynamic)
        return {f"{mapper.GetPassName(index)} ms": 1000 * mapper.GetPassTime(index)
                for index in range(mapper.NUMBER_OF_PASSES)}


def side_by_side(ours: TimedView, peer: TimedView, rounds: int = 9) -> dict[str, Row]:
    """Static and dynamic frames. The two take turns, since a machine's speed drifts."""
    rows = {}
    for mode, dynamic in MODES.items():
        ours.seconds(dynamic, 1, 2)
        peer.seconds(dynamic, 1, 0)
        pairs = [(ours.frame(dynamic), peer.frame(dynamic)) for _ in range(rounds)]
        rows[mode] = {"ours s": statistics.median(own for own, _ in pairs),
                      "peer s": statistics.median(other for _, other in pairs),
                      "ratio": statistics.median(other / own for own, other in pairs)}
    return rows
