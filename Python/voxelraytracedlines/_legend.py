"""The colour with which PyVista's legend lists tubes."""

from typing import Any

import numpy as np
import pyvista
from numpy.typing import NDArray
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonCore import reference

from ._streamlines import FORMAT_ARRAY, leaves_of, streamlines


def suit_entry(plotter: Any, actor: Any) -> None:
    """add_mesh() lists the actor's own colour, which tubes in other colours do not show."""
    labels, address = plotter.renderer._labels, actor.GetAddressAsString("")
    if address not in labels:
        return
    color = _of_scalars(actor.mapper) if actor.mapper.GetScalarVisibility() else _of_mode(actor)
    if color is not None and np.isfinite(color).all():
        labels[address] = (*labels[address][:2], pyvista.Color(color.clip(0, 1).tolist()))


def _of_scalars(mapper: Any) -> NDArray[Any] | None:
    """The colour of the tubes that is nearest to their mean one."""
    mapper.Update()
    scalars = (mapper.GetScalars(leaf, mapper.GetScalarMode(), mapper.GetArrayAccessMode(),
                                 mapper.GetArrayId(), mapper.GetArrayName(), reference(0))
               for leaf in leaves_of(mapper.GetInputDataObject(0, 0)))
    table = mapper.GetLookupTable()
    if not mapper.GetUseLookupTableScalarRange():
        table.SetRange(mapper.GetScalarRange())
    colors = [vtk_to_numpy(table.MapScalars(values, mapper.GetColorMode(), -1))[:, :3] / 255
              for values in scalars if values]
    return _most_typical(np.concatenate(colors)) if colors else None


def _of_mode(actor: Any) -> NDArray[Any] | None:
    """The direction in which most of the lines run."""
    mapper = actor.mapper
    mode = mapper.GetTubeColorMode()
    if mode == mapper.COLOR_AUTOMATIC and any(
            leaf.GetFieldData().HasArray(FORMAT_ARRAY) for leaf in leaves_of(mapper.dataset)):
        mode = mapper.COLOR_BY_DIRECTION
    if mode not in (mapper.COLOR_BY_DIRECTION, mapper.COLOR_BY_ENDPOINTS):
        return np.full(3, 0.5) if mode == mapper.COLOR_BY_RANDOM else None
    lines = [line for line in streamlines(mapper.dataset, join_cells=False) if len(line) > 1]
    steps = np.abs(np.concatenate([
        np.diff(line[[0, -1]] if mode == mapper.COLOR_BY_ENDPOINTS else line, axis=0)
        for line in lines[::1 + len(lines) // 1000]] or [np.zeros((0, 3))]))
    lengths = np.linalg.norm(steps, axis=1)
    return _most_typical(steps[lengths > 0] / lengths[lengths > 0, None])


def _most_typical(colors: NDArray[Any]) -> NDArray[Any] | None:
    if len(colors) == 0:
        return None
    return np.asarray(colors[np.linalg.norm(colors - colors.mean(axis=0), axis=1).argmin()])
