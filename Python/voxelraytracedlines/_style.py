"""Our own keywords: what each takes, and which of the mapper's setters it calls."""

import math
from collections.abc import Callable, Iterable
from numbers import Integral, Real
from typing import Any

import numpy as np
import pyvista
from vtkmodules.vtkCommonDataModel import vtkDataObject, vtkPlane

from ._choices import index_of, listed, suggestion
from ._streamlines import leaves_of, of_points, to_vtk

# Checks a keyword's value against the data, and gives the arguments of its setter.
Parser = Callable[[str, Any, vtkDataObject], tuple[Any, ...]]


def check_keywords(given: Iterable[str], of_pyvista: Iterable[str] = ()) -> None:
    theirs = sorted(of_pyvista)
    for name in given:
        if name not in KEYWORDS and name not in theirs:
            raise TypeError(
                f"There is no keyword {name!r}.{suggestion(name, [*KEYWORDS, *theirs])}\n"
                f"Those of the tubes are {listed(KEYWORDS)}."
                + (f"\nThose of add_mesh are {listed(theirs)}." if theirs else ""))


def choice(*words: str) -> Parser:
    """The words are in the order of the mapper's enumeration."""
    return lambda name, value, _: (index_of(name, value, words),)


def number(low: float, high: float = math.inf, whole: bool = False) -> Parser:
    def parse(name: str, value: Any, _: vtkDataObject) -> tuple[float]:
        span = (f" from {low} to {high}" if high < math.inf
                else f" of {low} or more" if low > -math.inf else "")
        text = f"{name} must be a {'whole ' if whole else ''}number{span}, and not {value!r}."
        if not isinstance(value, Integral if whole else Real):
            raise TypeError(text)
        if not low <= float(value) <= high or math.isinf(value):
            raise ValueError(text)
        return (int(value) if whole else float(value),)
    return parse


def numbers(count: int) -> Parser:
    def parse(name: str, value: Any, _: vtkDataObject) -> tuple[float, ...]:
        values = np.asarray(value)
        if values.shape != (count,) or values.dtype.kind not in "fiu" or np.isnan(values).any():
            raise ValueError(f"{name} must be {count} numbers, and not {value!r}.")
        return tuple(map(float, values))
    return parse


def switch(name: str, value: Any, _: vtkDataObject) -> tuple[bool]:
    if not isinstance(value, (Integral, np.bool_)) or value not in (0, 1):
        raise TypeError(f"{name} must be True or False, and not {value!r}.")
    return (bool(value),)


def color(_: str, value: Any, __: vtkDataObject) -> tuple[float, ...]:
    return tuple(pyvista.Color(value).float_rgb)


def resolution(name: str, value: Any, data: vtkDataObject) -> tuple[Any, ...]:
    return (0,) if isinstance(value, Integral) and value == 0 else number(16, 512, True)(
        name, value, data)


def array(name: str, value: Any, data: vtkDataObject) -> tuple[int, str]:
    """The name of a point or cell array, or its values, which are then added to the data."""
    leaves = list(leaves_of(data))
    if value is None:
        return vtkDataObject.POINT, ""
    if not isinstance(value, str):
        return _attach(name, np.asarray(of_points(value, data)), data)
    known: dict[str, int] = {}
    for association in (vtkDataObject.CELL, vtkDataObject.POINT):
        for arrays in (leaf.GetAttributes(association) for leaf in leaves):
            known |= {arrays.GetArrayName(index): association
                      for index in range(arrays.GetNumberOfArrays()) if arrays.GetArray(index)}
    if value not in known:
        raise KeyError(f"{name} names {value!r}, but the arrays of the lines are "
                       f"{listed(known) or 'none'}.")
    return known[value], value


def _attach(name: str, values: Any, data: vtkDataObject) -> tuple[int, str]:
    if not isinstance(data, pyvista.DataSet):
        raise TypeError(f"For a composite data set, {name} must be the name of an array.")
    for association in (vtkDataObject.POINT, vtkDataObject.CELL):
        if values.dtype.kind in "fiub" and values.shape[:1] == (
                data.GetNumberOfElements(association),):
            # Under a new name, since another actor may show the same data with other values.
            taken = set(data.array_names)
            unique = next(free for count in range(len(taken) + 1)
                          if (free := f"{name}_{count}" if count else name) not in taken)
            data.GetAttributes(association).AddArray(to_vtk(values, unique))
            return association, unique
    raise ValueError(f"{name} must have a number for each of the {data.n_points} points or "
                     f"{data.n_cells} cells. It has the shape {values.shape}.")


def slab(name: str, value: Any, data: vtkDataObject) -> tuple[list[vtkPlane]]:
    if value is None:
        return ([],)
    if not isinstance(value, (tuple, list)) or len(value) != 3:
        raise ValueError(f"{name} must be (origin, normal, thickness) or None, and not {value!r}.")
    origin = np.array(numbers(3)("The slab's origin", value[0], data))
    normal = np.array(numbers(3)("The slab's normal", value[1], data))
    thickness, = number(0)("The slab's thickness", value[2], data)
    if not normal.any():
        raise ValueError("The slab's normal must not be zero.")
    normal /= np.linalg.norm(normal)
    planes = [vtkPlane(), vtkPlane()]
    for plane, side in zip(planes, (-1, 1)):
        plane.SetNormal(*(side * normal))
        plane.SetOrigin(*(origin - side * thickness / 2 * normal))
    return (planes,)


def pattern(name: str, value: Any, data: vtkDataObject) -> tuple[Any, ...]:
    return choice("none", "stripes", "arrows")(name, "none" if value is None else value, data)


def range_of(data: vtkDataObject, association: int, name: str) -> tuple[float, ...]:
    """Of an array's finite values, or of their magnitudes."""
    arrays = (leaf.GetAttributes(association).GetArray(name) for leaf in leaves_of(data))
    ranges = [found.GetFiniteRange(0 if found.GetNumberOfComponents() == 1 else -1)
              for found in arrays if found]
    return min(low for low, _ in ranges), max(high for _, high in ranges)


def samples(name: str, value: Any, data: vtkDataObject) -> tuple[Any, ...]:
    return (None,) if value is None else number(1, 64, True)(name, value, data)


KEYWORDS: dict[str, tuple[str, Parser]] = {
    "radius": ("SetRadius", number(0)),
    "color_mode": ("SetTubeColorMode",
                   choice("automatic", "solid", "direction", "endpoints", "random")),
    "light": ("SetLighting", choice("voxel", "ray_traced")),
    "ambient_occlusion": ("SetAmbientOcclusion", number(0, 1)),
    "shadows": ("SetShadows", number(0, 1)),
    "shadows_on_surfaces": ("SetShadowsOnSurfaces", switch),
    "fill_light": ("SetFillLight", number(0, 1)),
    "brightness": ("SetBrightness", number(0, 1)),
    "minimum_width": ("SetMinimumWidth", number(0, 32)),
    "halo": ("SetHalo", number(0, 1)),
    "halo_color": ("SetHaloColor", color),
    "direction_key": ("SetDirectionKey", switch),
    "direction_key_labels": ("SetDirectionKeyLabels", choice("xyz", "anatomical")),
    "samples": ("SetSamples", samples),
    "shared_scene": ("SetSharedScene", switch),
    "radius_array": ("SetRadiusArray", array),
    "radius_mode": ("SetRadiusMode", choice("relative", "absolute", "factor")),
    "ends": ("SetEnds", choice("round", "flat")),
    "join_cells": ("SetJoinCells", switch),
    "opacity_array": ("SetOpacityArray", array),
    "threshold_array": ("SetThresholdArray", array),
    "threshold_range": ("SetThresholdRange", numbers(2)),
    "importance": ("SetImportance", number(0, 1)),
    "importance_array": ("SetImportanceArray", array),
    "importance_range": ("SetImportanceRange", numbers(2)),
    "clearing": ("SetClearing", number(0, 1)),
    "pattern": ("SetPattern", pattern),
    "pattern_array": ("SetPatternArray", array),
    "pattern_length": ("SetPatternLength", number(0)),
    "pattern_offset": ("SetPatternOffset", number(-math.inf)),
    "slab": ("_set_slab", slab),
    "voxel_resolution": ("SetVoxelResolution", resolution),
    "voxel_culling": ("SetVoxelCulling", switch),
    "voxel_traversal": ("SetVoxelTraversal", choice("capsule", "aabb", "dda")),
    "voxel_display_mode": ("SetVoxelDisplayMode", choice("tubes", "occupancy")),
    "voxel_memory_limit": ("SetVoxelMemoryLimit", number(1, 1048576, True)),
}


def parse(style: dict[str, Any], data: vtkDataObject,
          earlier: frozenset[str] = frozenset()) -> Callable[[Any], None]:
    """Checks all the values, and gives the function that sets them on a mapper.

    A range covers its whole array unless it is given, now or among the `earlier` keywords.
    """
    given = earlier | style.keys()
    calls = {name: KEYWORDS[name][1](name, value, data) for name, value in style.items()}
    if style.get("importance_array") is not None and "importance_range" not in given:
        calls["importance_range"] = range_of(data, *calls["importance_array"])
    if style.get("threshold_array") is not None and "threshold_range" not in given:
        calls["threshold_range"] = (-math.inf, math.inf)

    def apply(mapper: Any) -> None:
        mapper._given = frozenset(given)
        for name, arguments in calls.items():
            getattr(mapper, KEYWORDS[name][0])(*arguments)
    return apply
