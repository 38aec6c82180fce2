"""The filters that measure lines, as functions."""

import os
import warnings
from typing import Any

import numpy as np
from numpy.typing import NDArray
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonDataModel import vtkDataObject, vtkImageData

from ._files import read
from ._running import run_filter
from ._streamlines import polylines, to_vtk
from .vtkVoxelRayTracedLinesFilters import (vtkLineProfileFilter, vtkMeasureLinesFilter,
                                            vtkSampleImageAlongLinesFilter)


def measure_lines(lines: Any, join_cells: bool = True) -> Any:
    """Add the cell array ``Length`` and the point array ``ArcLength``.

    Parameters
    ----------
    lines
        Any data set, the path of a file, or whatever `polylines` takes.
    join_cells
        Cells that are drawn as one tube are one line. If false, each cell is.

    Returns
    -------
    vtkPolyData
        A shallow copy with the two arrays, or a composite of such if a composite was given.

    Examples
    --------
    >>> import pyvista, voxelraytracedlines as vrtl
    >>> pyvista.wrap(vrtl.measure_lines([[(0, 0, 0), (3, 4, 0)]]))["Length"].tolist()
    [5.0]
    """
    return run_filter(vtkMeasureLinesFilter(), _as_lines(lines), join_cells)


def sample_image_along_lines(lines: Any, image: Any, name: str | None = None,
                             join_cells: bool = True) -> Any:
    """Add a point array of an image's values, and a cell array of each line's mean.

    The values are trilinear, as those of MRtrix's tcksample are, and NaN outside the image.

    Parameters
    ----------
    lines, join_cells
        As for `measure_lines`.
    image
        The path of a NIfTI file, an image of nibabel, or a ``vtkImageData``.
    name
        That of both arrays. By default it is the stem of the image's file.

    Returns
    -------
    vtkPolyData
        A shallow copy with the two arrays, or a composite of such if a composite was given.

    Warns
    -----
    UserWarning
        If there are no lines, or none lies within the image, or ``pyvista.read`` gave the image.

    Examples
    --------
    >>> import nibabel, numpy, pyvista, voxelraytracedlines as vrtl
    >>> image = nibabel.Nifti1Image(numpy.indices((4, 4, 4), "f4")[0], numpy.eye(4))
    >>> sampled = vrtl.sample_image_along_lines([[(0.5, 1, 1), (2, 1, 1)]], image, "x")
    >>> pyvista.wrap(sampled).point_data["x"].tolist()
    [0.5, 2.0]
    """
    sampler = vtkSampleImageAlongLinesFilter()
    sampler.SetImageData(_as_image(image))
    sampler.SetResultArrayName(name or "")
    return run_filter(sampler, _as_lines(lines), join_cells)


def line_profile(lines: Any, array: str, number_of_nodes: int = 100,
                 join_cells: bool = True) -> dict[str, NDArray[Any]]:
    """Give the mean of an array along a bundle, node by node.

    All lines are turned to run as the first does, and get their nodes at equal distances.

    Parameters
    ----------
    lines, join_cells
        As for `measure_lines`.
    array
        The name of a point array, or else of a cell array. NaN is not counted.
    number_of_nodes
        From one end of a line to the other.

    Returns
    -------
    dict of numpy.ndarray
        The columns ``Node``, ``Mean``, ``StandardDeviation`` and ``Count``, as pandas takes them.

    Raises
    ------
    ValueError
        If the lines lack the array. The message lists those that they have.

    Examples
    --------
    >>> import voxelraytracedlines as vrtl
    >>> measured = vrtl.measure_lines([[(0, 0, 0), (4, 0, 0)], [(0, 1, 0), (8, 1, 0)]])
    >>> vrtl.line_profile(measured, "ArcLength", 3)["Mean"].tolist()
    [0.0, 3.0, 6.0]
    """
    profile = vtkLineProfileFilter()
    profile.SetArray(array)
    profile.SetNumberOfNodes(number_of_nodes)
    if profile.GetNumberOfNodes() != number_of_nodes:
        raise ValueError(f"number_of_nodes must be from {profile.GetNumberOfNodesMinValue()} to "
                         f"{profile.GetNumberOfNodesMaxValue()}, and not {number_of_nodes}.")
    table = run_filter(profile, _as_lines(lines), join_cells)
    return {table.GetColumnName(index): vtk_to_numpy(table.GetColumn(index)).copy()
            for index in range(table.GetNumberOfColumns())}


def _as_lines(lines: Any) -> Any:
    if isinstance(lines, (str, os.PathLike)):
        return read(lines)
    return lines if isinstance(lines, vtkDataObject) else polylines(lines)


def _as_image(source: Any) -> Any:
    image = read(source) if isinstance(source, (str, os.PathLike)) else source
    if isinstance(image, vtkImageData):
        is_ours = image.GetFieldData().HasArray("ImageFile")
        if image.GetPointData().HasArray("NIFTI") and not is_ours and not any(image.GetOrigin()):
            warnings.warn("The image seems to come from PyVista's or VTK's reader, which leaves "
                          "out where a NIfTI image lies. Give its path instead.", stacklevel=3)
        return image
    if getattr(image, "affine", None) is None or not hasattr(image, "dataobj"):
        raise TypeError("The image must be a NIfTI file, an image of nibabel or a vtkImageData, "
                        f"and not {type(image).__name__}.")
    values = np.asarray(image.dataobj)
    shape = (*values.shape, 1, 1)[:3]
    spacing = np.linalg.norm(image.affine[:3, :3], axis=0)
    data = vtkImageData()
    data.SetDimensions(shape)
    data.SetOrigin(image.affine[:3, 3])
    data.SetSpacing(spacing)
    data.SetDirectionMatrix((image.affine[:3, :3] / spacing).ravel())
    stem = os.path.basename(image.get_filename() or "Image").removesuffix(".gz")
    data.GetPointData().SetScalars(to_vtk(values.reshape((np.prod(shape), -1), order="F"),
                                          os.path.splitext(stem)[0]))
    return data
