"""The VTK classes of Voxel Ray Traced Lines."""

from .vtkVoxelRayTracedLinesData import *  # noqa: F401,F403
from .vtkVoxelRayTracedLinesFilters import *  # noqa: F401,F403
from .vtkVoxelRayTracedLinesIO import *  # noqa: F401,F403
from .vtkVoxelRayTracedLinesRendering import *  # noqa: F401,F403
