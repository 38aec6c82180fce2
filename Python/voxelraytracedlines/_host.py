"""Has VTK's own classes keep the place, arrays and groups of tractograms and their anatomy."""

from collections.abc import Callable
from typing import Any

from vtkmodules.vtkFiltersCore import (vtkAppendDataSets, vtkAppendFilter, vtkAppendPolyData,
                                       vtkContourFilter)
from vtkmodules.vtkIOImage import (vtkDICOMImageReader, vtkMetaImageReader, vtkNIFTIImageReader,
                                   vtkNrrdReader)
from vtkmodules.vtkIOLegacy import vtkDataSetReader, vtkPolyDataReader

from .vtkVoxelRayTracedLinesIO import vtkHostMending, vtkLosslessMerging


def _mend(original: Any, attach: Callable[[Any], None]) -> None:
    def initialise(self: Any, *arguments: Any, **properties: Any) -> None:
        # Before VTK 9.4 a class takes no properties, and has no initialiser of its own.
        if properties:
            original.__init__(self, *arguments, **properties)
        attach(self)

    # VTK 9.1 lacks it.
    if hasattr(original, "override"):
        original.override(type(f"{original.__name__}Mended", (original,), {"__init__": initialise}))


def mend_classes() -> None:
    for original in (vtkContourFilter, vtkDataSetReader, vtkPolyDataReader, vtkDICOMImageReader,
                     vtkMetaImageReader, vtkNIFTIImageReader, vtkNrrdReader):
        _mend(original, vtkHostMending.Attach)
    for merger in (vtkAppendDataSets, vtkAppendFilter, vtkAppendPolyData):
        _mend(merger, vtkLosslessMerging.Attach)
