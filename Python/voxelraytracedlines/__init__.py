"""Ray-traced tubes for dense lines in VTK and PyVista, and the formats of tractography.

The package also holds the project's VTK classes, such as ``vtkVoxelRayTracedLinesMapper``. It
imports PyVista only when one of its functions is given a plotter.

Examples
--------
>>> import pyvista, voxelraytracedlines as vrtl
>>> plotter = pyvista.Plotter()
>>> actor = vrtl.add_tubes(plotter, [[(0, 0, 0), (1, 0, 1), (2, 2, 1)]], radius=0.2)
>>> plotter.show()
"""

import os as _os
import sys
from typing import TYPE_CHECKING as _TYPE_CHECKING, Any as _Any

if sys.platform == "win32":
    # There a module cannot say where its libraries are, and Python does not search PATH.
    _libraries = _os.add_dll_directory(
        _os.path.abspath(_os.path.join(_os.path.dirname(__file__), "@to_programs@")))

if _TYPE_CHECKING:
    # The VTK classes are compiled, and have no annotations.
    def __getattr__(name: str) -> _Any: ...
else:
    from .vtkVoxelRayTracedLinesData import *  # noqa: F401,F403
    from .vtkVoxelRayTracedLinesFilters import *  # noqa: F401,F403
    from .vtkVoxelRayTracedLinesIO import *  # noqa: F401,F403
    from .vtkVoxelRayTracedLinesRendering import *  # noqa: F401,F403

from ._files import FileError as FileError, FileWarning as FileWarning  # noqa: E402,F401
from ._files import read as read, write as write  # noqa: E402,F401
from ._host import mend_classes as _mend_classes  # noqa: E402
from ._measuring import line_profile as line_profile  # noqa: E402,F401
from ._measuring import measure_lines as measure_lines  # noqa: E402,F401
from ._measuring import sample_image_along_lines as sample_image_along_lines  # noqa: E402,F401
from ._picking import Picked as Picked, pick as pick  # noqa: E402,F401
from ._streamlines import polylines as polylines, streamlines as streamlines  # noqa: E402,F401
from ._tubes import add_tubes as add_tubes  # noqa: E402,F401

__version__: str = "@PROJECT_VERSION@"

_mend_classes()
