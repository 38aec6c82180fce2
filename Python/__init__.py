"""The VTK classes of Voxel Ray Traced Lines."""

import os as _os
import sys

if sys.platform == "win32":
    # There a module cannot say where its libraries are, and Python does not search PATH.
    _libraries = _os.add_dll_directory(
        _os.path.abspath(_os.path.join(_os.path.dirname(__file__), "@to_programs@")))

from .vtkVoxelRayTracedLinesData import *  # noqa: E402,F401,F403
from .vtkVoxelRayTracedLinesFilters import *  # noqa: E402,F401,F403
from .vtkVoxelRayTracedLinesIO import *  # noqa: E402,F401,F403
from .vtkVoxelRayTracedLinesRendering import *  # noqa: E402,F401,F403
