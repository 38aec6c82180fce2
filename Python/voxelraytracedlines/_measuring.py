"""The filters that measure lines, as functions."""

import os
from typing import Any

import numpy as np
from numpy.typing import NDArray
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonDataModel import vtkImageData

from ._choices import index_of
from ._files import as_lines, read
from ._running import run_filter
from ._streamlines import attach_texts, to_vtk
from .vtkVoxelRayTracedLinesFilters import (vtkLineProfileFilter, vtkMeasureLinesFilter,
                                            vtkSampleImageAlongLinesFilter)

# In the order of the filters' enumerations.
INTERPOLATIONS = ("automatic", "linear", "nearest")
STARTS = ("automatic", "left", "right", "posterior", "anterior", "inferior", "superior")
# NIfTI's codes of intent for labels.
LABEL_INTENTS = (1002, 1003)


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
    return run_filter(vtkMeasureLinesFilter(), as_lines(lines), join_cells)


def sample_image_along_lines(lines: Any, image: Any, name: str | None = None,
                             join_cells: bool = True, interpolation: str = "automatic") -> Any:
    """Add a point array of an image's values, and a cell array of each line's mean.

    The values are those of MRtrix's tcksample, and NaN outside the image. Of an image of labels,
    each line gets the label in which it runs farthest.

    Parameters
    ----------
    lines, join_cells
        As for `measure_lines`.
    image
        The path of a NIfTI file, an image of nibabel, or a ``vtkImageData``.
    name
        That of both arrays. By default it is the stem of the image's file.
    interpolation : {'automatic', 'linear', 'nearest'}
        'automatic' is 'nearest' for an image whose header says that it holds labels.

    Returns
    -------
    vtkPolyData
        A shallow copy with the two arrays, or a composite of such if a composite was given.

    Raises
    ------
    ValueError
        If ``pyvista.read`` gave the image, and so has left out where it lies.

    Warns
    -----
    UserWarning
        If there are no lines, or none lies within the image.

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
    sampler.SetInterpolation(index_of("interpolation", interpolation, INTERPOLATIONS))
    return run_filter(sampler, as_lines(lines), join_cells)


def line_profile(lines: Any, array: str, number_of_nodes: int = 100,
                 join_cells: bool = True, start: str = "automatic") -> dict[str, NDArray[Any]]:
    """Give the mean of an array along a bundle, node by node.

    All lines are turned to run the same way, and get their nodes at equal distances.

    Parameters
    ----------
    lines, join_cells
        As for `measure_lines`.
    array
        The name of a point array, or else of a cell array. NaN is not counted.
    number_of_nodes
        From one end of a line to the other.
    start : {'automatic', 'left', 'right', 'posterior', 'anterior', 'inferior', 'superior'}
        Which end is node 0. 'automatic' is upstream for a flow, and else the lower end on the axis
        along which the ends lie farthest apart.

    Returns
    -------
    dict of numpy.ndarray
        The columns ``Node``, ``Mean``, ``StandardDeviation`` and ``Count``, and ``X``, ``Y`` and
        ``Z`` for each node's mean place, as pandas takes them.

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
    profile.SetStart(index_of("start", start, STARTS))
    profile.SetNumberOfNodes(number_of_nodes)
    if profile.GetNumberOfNodes() != number_of_nodes:
        raise ValueError(f"number_of_nodes must be from {profile.GetNumberOfNodesMinValue()} to "
                         f"{profile.GetNumberOfNodesMaxValue()}, and not {number_of_nodes}.")
    table = run_filter(profile, as_lines(lines), join_cells)
    return {table.GetColumnName(index): vtk_to_numpy(table.GetColumn(index)).copy()
            for index in range(table.GetNumberOfColumns())}


def _as_image(source: Any) -> Any:
    image = read(source) if isinstance(source, (str, os.PathLike)) else source
    if isinstance(image, vtkImageData):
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
    stem = os.path.splitext(stem)[0]
    data.GetPointData().SetScalars(to_vtk(values.reshape((np.prod(shape), -1), order="F"), stem))
    # As our reader notes them.
    attach_texts(data, "ImageFile", stem, stem)
    if hasattr(image.header, "get_intent") and image.header["intent_code"] in LABEL_INTENTS:
        attach_texts(data, "ImageHoldsLabels", "labels")
    return data
