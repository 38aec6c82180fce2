"""The data that the benchmarks draw."""

import json
import os
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import voxelraytracedlines as vrtl
from paraview import simple
from vtkmodules.util.numpy_support import numpy_to_vtk, numpy_to_vtkIdTypeArray, vtk_to_numpy
from vtkmodules.vtkCommonCore import vtkPoints
from vtkmodules.vtkCommonDataModel import vtkCellArray, vtkPolyData


class PaperSet(NamedTuple):
    """A row of the paper's first table, and the generated kind that stands in for it."""

    name: str
    lines: int
    segments: int
    length: float  # of a segment, in voxels of a 128-cube
    kind: int


BUNDLES = vrtl.vtkLineSetSource.BUNDLES
TURBULENCE = vrtl.vtkLineSetSource.TURBULENCE
# The driver check reads the same table.
PAPER_SETS = [PaperSet(row["name"], row["lines"], row["segments"], row["length"],
                       getattr(vrtl.vtkLineSetSource, row["kind"]))
              for row in json.loads(Path(__file__).with_name("paper_sets.json").read_text())]


def points_of(data: Any) -> Any:
    return vtk_to_numpy(data.GetPoints().GetData())


def lengths_of(data: Any) -> Any:
    return np.diff(vtk_to_numpy(data.GetLines().GetOffsetsArray()))


def from_lines(lines: Any) -> Any:
    """From an array of lines, points and coordinates."""
    count, length, _ = lines.shape
    data = vtkPolyData()
    data.SetPoints(vtkPoints())
    data.SetLines(vtkCellArray())
    data.GetLines().SetData(numpy_to_vtkIdTypeArray(length * np.arange(count + 1), deep=True),
                            numpy_to_vtkIdTypeArray(np.arange(count * length), deep=True))
    return with_points(data, lines.reshape(-1, 3))


def longest_side(data: Any) -> float:
    return float(np.ptp(np.reshape(data.GetBounds(), (3, 2)), axis=1).max())


def generated(kind: int, lines: int, segments: int, step: float) -> Any:
    source = vrtl.vtkLineSetSource()
    source.SetKind(kind)
    source.SetNumberOfLines(lines)
    source.SetNumberOfSegments(segments)
    source.SetStepLength(step)
    source.Update()
    data = source.GetOutput()
    data.GetPointData().Initialize()
    return data


def stand_in(row: PaperSet) -> Any:
    # A sample of the lines gives the bounds, on which the voxel's size depends.
    sample = generated(row.kind, 3000, row.segments * 3000 // row.lines, row.length)
    return generated(row.kind, row.lines, row.segments, row.length * longest_side(sample) / 128)


def joined(parts: list[Any]) -> Any:
    append = vrtl.vtkAppendLinePieces()
    for part in parts:
        append.AddInputData(part)
    append.Update()
    return append.GetOutput()


def bundles_small() -> tuple[str, Any]:
    """The paper's own set or, where that is absent, its stand-in; and which it is."""
    parts = []
    for path in sorted(Path(os.environ["VRTL_DATA_DIR"], "bundles-small").glob("*.tck")):
        reader = vrtl.vtkTCKReader()
        reader.SetFileName(str(path))
        reader.Update()
        parts.append(reader.GetOutput())
    if parts:
        return "Bundles Small", joined(parts)
    return "Generated bundles", stand_in(PAPER_SETS[0])


def with_points(data: Any, points: Any) -> Any:
    copy = vtkPolyData()
    copy.ShallowCopy(data)
    copy.SetPoints(data.GetPoints().NewInstance())
    copy.GetPoints().SetData(numpy_to_vtk(np.asarray(points, np.float32), deep=True))
    return copy


def tenfold(data: Any) -> Any:
    """Ten copies, each shifted by up to one unit along each axis."""
    shifts = np.random.default_rng(1).uniform(-1, 1, (10, 3))
    return joined([with_points(data, points_of(data) + shift) for shift in shifts])


def resampled(line: Any, step: float) -> Any:
    along = np.concatenate([[0], np.cumsum(np.linalg.norm(np.diff(line, axis=0), axis=1))])
    places = np.linspace(0, along[-1], max(round(along[-1] / step), 1) + 1)
    return np.column_stack([np.interp(places, along, line[:, axis]) for axis in range(3)])


def whole_brain(copies: int = 3) -> tuple[str, Any]:
    """Steps of 0.6 mm, in copies that are each shifted by about 0.7 mm; and the set's name."""
    path = Path(os.environ["VRTL_DATA_DIR"], "whole-brain", "stroke.trk.gz")
    if path.exists():
        name = "Whole brain"
        one = vrtl.polylines([resampled(line, 0.6) for line in vrtl.streamlines(vrtl.read(path))])
    else:
        name, one = "Generated bundles", generated(BUNDLES, 12_000, 1_170_000, 0.6)
    shifts = np.random.default_rng(1).normal(0, 0.4, (copies, 3))
    return name, joined([with_points(one, points_of(one) + shift) for shift in shifts])


def streamlines(field: Any, vectors: str, centre: list[float], radius: float, seeds: int,
                **properties: Any) -> Any:
    """From ParaView's Stream Tracer, seeded in a sphere."""
    field.UpdatePipeline()
    tracer = simple.StreamTracer(Input=field, SeedType="Point Cloud", Vectors=["POINTS", vectors],
                                 **properties)
    tracer.SeedType.Center, tracer.SeedType.Radius = centre, radius
    tracer.SeedType.NumberOfPoints = seeds
    return simple.servermanager.Fetch(tracer)
