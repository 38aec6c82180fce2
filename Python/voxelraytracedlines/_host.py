"""Has VTK's own classes keep where tractograms and their anatomy lie; see vtkHostMending."""

from typing import Any

from vtkmodules.vtkFiltersCore import vtkContourFilter
from vtkmodules.vtkIOImage import (vtkDICOMImageReader, vtkMetaImageReader, vtkNIFTIImageReader,
                                   vtkNrrdReader)
from vtkmodules.vtkIOLegacy import vtkDataSetReader, vtkPolyDataReader

from .vtkVoxelRayTracedLinesIO import vtkHostMending


def _mend(original: Any) -> None:
    def initialise(self: Any, *arguments: Any, **properties: Any) -> None:
        # Before VTK 9.4 a class takes no properties, and has no initialiser of its own.
        if properties:
            original.__init__(self, *arguments, **properties)
        vtkHostMending.Attach(self)

    original.override(type(f"{original.__name__}Mended", (original,), {"__init__": initialise}))


def mend_classes() -> None:
    for original in (vtkContourFilter, vtkDataSetReader, vtkPolyDataReader, vtkDICOMImageReader,
                     vtkMetaImageReader, vtkNIFTIImageReader, vtkNrrdReader):
        # VTK 9.1 lacks it.
        if hasattr(original, "override"):
            _mend(original)
