"""Our mapper with the attributes of PyVista's, which its plotter and actors rely on."""

from typing import Any

import pyvista
from pyvista.plotting.mapper import _BaseDataSetMapper, _BaseMapper
from vtkmodules.vtkCommonDataModel import vtkPlane, vtkPlaneCollection

from . import _style
from .vtkVoxelRayTracedLinesRendering import vtkTubeSampling, vtkVoxelRayTracedLinesMapper


class Tubes(_BaseMapper):
    """What the mappers of one data set and of a composite share."""

    _slab_planes: tuple[vtkPlane, ...] = ()
    _given: frozenset[str] = frozenset()
    # PyVista holds a mapper's data weakly, and lines that were made from arrays have no owner.
    _lines: Any = None

    def restyle(self, **style: Any) -> None:
        """Change any of the tubes' own keywords of `add_tubes`, for the next frame."""
        _style.check_keywords(style)
        _style.parse(style, self.dataset, self._given)(self)

    def SetSamples(self, samples: int | None) -> None:
        """Of a still picture. None follows the plotter's anti-aliasing."""
        self.GetInformation().Set(vtkTubeSampling.STILL_SAMPLES(), samples or 0)
        vtkVoxelRayTracedLinesMapper.SetSamples(self, samples or self.GetSamples())

    def _set_slab(self, planes: list[vtkPlane]) -> None:
        for plane in self._slab_planes:
            self.RemoveClippingPlane(plane)
        self._slab_planes = tuple(planes)
        for plane in planes:
            self.AddClippingPlane(plane)

    def _take_over(self, other: Any) -> None:
        """Shows the same data in the same colours as the other mapper."""
        self.ShallowCopy(other)
        self.SetInputConnection(other.GetInputConnection(0, 0))
        self.__dict__.update({name: value for name, value in vars(other).items()
                              if not name.startswith("__")})
        self._lines = other.dataset
        self.SetSamples(other.GetInformation().Get(vtkTubeSampling.STILL_SAMPLES()))
        # ShallowCopy() leaves both with one collection of planes.
        planes = list(other.GetClippingPlanes() or [])
        self.SetClippingPlanes(vtkPlaneCollection())
        for plane in planes:
            self.AddClippingPlane(plane)


class TubeMapper(Tubes, _BaseDataSetMapper, vtkVoxelRayTracedLinesMapper):
    """Draws the lines of one data set as tubes. It has the attributes of `DataSetMapper`."""

    def copy(self) -> "TubeMapper":
        """Give a mapper of the same data and look, which can be changed on its own."""
        copy = TubeMapper(theme=self._theme)
        copy._take_over(self)
        chooser = self._active_scalars_algo
        if chooser is not None:
            copy.SetInputConnection(chooser.GetInputConnection(0, 0))
            copy.set_active_scalars(chooser.scalars_name, chooser.preference)
            copy.SetScalarRange(self.GetScalarRange())
        return copy


class BlockTubeMapper(Tubes, vtkVoxelRayTracedLinesMapper):
    """Draws the lines of a `MultiBlock` as tubes."""

    @property
    def dataset(self) -> Any:
        """The blocks."""
        return self._lines

    @property
    def block_attr(self) -> Any:
        """The colour, opacity, visibility and pickability of each block, as in `add_composite`."""
        return self.GetCompositeDataDisplayAttributes()

    def _take_over(self, other: Any) -> None:
        super()._take_over(other)
        self.SetCompositeDataDisplayAttributes(other.block_attr)

    def copy(self) -> "BlockTubeMapper":
        """Give a mapper of the same blocks and look. The two share their `block_attr`."""
        copy = BlockTubeMapper(theme=self._theme)
        copy._take_over(self)
        return copy


def replace_mapper(plotter: Any, actor: Any) -> Any:
    """Puts a mapper of ours wherever the plotter has the one that add_mesh() gave the actor."""
    old = actor.mapper
    is_composite = isinstance(old.dataset, pyvista.MultiBlock)
    mapper = (BlockTubeMapper if is_composite else TubeMapper)(theme=plotter.theme)
    mapper._take_over(old)
    actor.mapper = plotter.mapper = mapper
    for users in plotter.scalar_bars._scalar_bar_mappers.values():
        users[:] = [mapper if user is old else user for user in users]
    return mapper
