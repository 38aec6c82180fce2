"""From arrays of points to VTK's lines, and back."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray
from vtkmodules.util.numpy_support import numpy_to_vtk, vtk_to_numpy
from vtkmodules.vtkCommonCore import VTK_ID_TYPE, vtkPoints, vtkStringArray
from vtkmodules.vtkCommonDataModel import (vtkCellArray, vtkDataObject, vtkDataObjectTree,
                                           vtkDataSet, vtkPolyData)

from ._running import run_filter
from ._tractograms import Reference, contents_of
from .vtkVoxelRayTracedLinesFilters import vtkJoinLinesFilter
from .vtkVoxelRayTracedLinesIO import vtkTractographyReader

# The field array by which the mapper knows a tractogram.
FORMAT_ARRAY = "TractographyFormat"
# Its text for lines that need not be anatomy.
PLAIN_ARRAYS = "arrays"


def polylines(streamlines: Any) -> vtkPolyData:
    """Make one polyline of each array of points.

    Parameters
    ----------
    streamlines
        A sequence of arrays of shape (n, 3), or a tractogram of nibabel, DIPY or trx-python. A
        tractogram is brought into RAS millimetres, and keeps its arrays, groups and reference.

    Returns
    -------
    vtkPolyData
        A copy of the points, in doubles if they were. As tubes it is coloured by direction.

    Examples
    --------
    >>> import voxelraytracedlines as vrtl
    >>> data = vrtl.polylines([[(0, 0, 0), (1, 0, 0)], [(0, 1, 0), (1, 1, 0), (2, 2, 0)]])
    >>> data.GetNumberOfLines(), data.GetNumberOfPoints()
    (2, 5)
    """
    contents = contents_of(streamlines)
    lines = [_as_line(line, number) for number, line in enumerate(contents.lines)]
    coordinates = np.concatenate([line for line in lines if len(line)] or [np.zeros((0, 3), "f4")])
    is_single = coordinates.dtype.kind == "f" and coordinates.itemsize <= 4
    points = vtkPoints()
    points.SetData(to_vtk(coordinates.astype("f4" if is_single else "f8", copy=False)))
    cells = vtkCellArray()
    cells.SetData(*(numpy_to_vtk(ids, deep=True, array_type=VTK_ID_TYPE) for ids in
                    (np.cumsum([0, *map(len, lines)]), np.arange(len(coordinates)))))
    data = vtkPolyData()
    data.SetPoints(points)
    data.SetLines(cells)
    for attributes, arrays in ((data.GetPointData(), contents.of_points),
                               (data.GetCellData(), contents.of_lines),
                               (data.GetFieldData(), contents.of_all)):
        for name, values in arrays.items():
            attributes.AddArray(to_vtk(values, name))
    if contents.reference:
        attach_reference(data, contents.reference)
    attach_texts(data, FORMAT_ARRAY, "tractogram" if contents.is_tractogram else PLAIN_ARRAYS)
    vtkTractographyReader.Complete(data)
    return data


def streamlines(data: vtkDataObject, join_cells: bool = True) -> list[NDArray[Any]]:
    """Give the points of each line of a data set, or of all blocks of a composite one.

    Parameters
    ----------
    data
        Any data set.
    join_cells
        Cells that are drawn as one tube give one array, as in the files that `write` makes. If
        false, each cell gives its own.

    Returns
    -------
    list of numpy.ndarray
        Copies, each of shape (n, 3). nibabel and DIPY take the list as it is.

    Examples
    --------
    >>> import voxelraytracedlines as vrtl
    >>> vrtl.streamlines(vrtl.polylines([[(0, 0, 0), (1, 0, 0)]]))[0].tolist()
    [[0.0, 0.0, 0.0], [1.0, 0.0, 0.0]]
    """
    if not isinstance(data, (vtkDataSet, vtkDataObjectTree)):
        raise TypeError(f"A VTK or PyVista data set is needed, and not {type(data).__name__}.")
    lines: list[NDArray[Any]] = []
    for leaf in leaves_of(data):
        joined = run_filter(vtkJoinLinesFilter(), leaf, join_cells)
        if joined.GetNumberOfLines() > 0:
            lines += np.split(vtk_to_numpy(joined.GetPoints().GetData()).copy(),
                              vtk_to_numpy(joined.GetLines().GetOffsetsArray())[1:-1])
    return lines


def leaves_of(data: vtkDataObject) -> Iterator[vtkDataSet]:
    if isinstance(data, vtkDataSet):
        yield data
    elif isinstance(data, vtkDataObjectTree):
        leaves = data.NewTreeIterator()
        leaves.InitTraversal()
        while not leaves.IsDoneWithTraversal():
            yield from leaves_of(leaves.GetCurrentDataObject())
            leaves.GoToNextItem()


def to_vtk(values: Any, name: str | None = None) -> Any:
    """A copy, in the nearest type that VTK has."""
    array = np.asarray(values)
    kind = {"b1": "u1", "f2": "f4"}.get(array.dtype.str[1:], array.dtype.str[1:])
    copy = numpy_to_vtk(np.ascontiguousarray(array, kind), deep=True)
    copy.SetName(name)
    return copy


def of_points(values: Any, data: Any) -> Any:
    """Values that are laid out like the lines, as one for each point. Others stay as they are."""
    if (not isinstance(data, vtkPolyData) or isinstance(values, str)
            or not hasattr(values, "__len__") or not 0 < len(values) == data.GetNumberOfLines()):
        return values
    sizes = np.diff(vtk_to_numpy(data.GetLines().GetOffsetsArray()))
    if any(np.shape(row)[:1] != (size,) for row, size in zip(values, sizes)):
        return values
    along = np.concatenate([row for row in values if len(row)])
    placed = np.zeros((data.GetNumberOfPoints(), *along.shape[1:]), along.dtype)
    placed[vtk_to_numpy(data.GetLines().GetConnectivityArray())] = along
    return placed


def attach_texts(data: vtkDataObject, name: str, *texts: str) -> None:
    array = vtkStringArray()
    array.SetName(name)
    for text in texts:
        array.InsertNextValue(text)
    data.GetFieldData().AddArray(array)


def attach_reference(data: vtkDataObject, reference: Reference) -> None:
    fields = data.GetFieldData()
    fields.AddArray(to_vtk(reference.ras_from_voxel.reshape(1, 16), "VoxelToRAS"))
    fields.AddArray(to_vtk(reference.dimensions.reshape(1, 3), "VolumeDimensions"))
    if reference.voxel_sizes is not None:
        fields.AddArray(to_vtk(reference.voxel_sizes.reshape(1, 3), "VoxelSizes"))
    if reference.voxel_order:
        attach_texts(data, "VoxelOrder", reference.voxel_order)


def _as_line(line: Any, number: int) -> NDArray[Any]:
    try:
        points = np.asarray(line)
    except ValueError:
        raise ValueError(f"The points of line {number} differ in length.") from None
    if points.shape == (0,):
        return points.reshape(0, 3)
    if points.ndim != 2 or points.shape[1] != 3 or points.dtype.kind not in "fiu":
        advice = " Put a single line into a list." if points.shape == (3,) else ""
        raise ValueError(f"Each line must be an array of numbers of shape (n, 3). Line {number} "
                         f"has the shape {points.shape} and the type {points.dtype}.{advice}")
    return points
