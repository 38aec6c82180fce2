# All that the build does differently for one version of ParaView or VTK than for another.

# Debian 13 renames ParaView's Python modules but not the targets exported for them, so finding
# the package fails. An export file does nothing if its targets exist, and we link to none of them.
function (vrtl_skip_renamed_python_modules)
  file(GLOB renamed "/usr/lib/python3/dist-packages/vtkmodules/vtkCommonCore.cpython-*.so")
  if (NOT renamed OR vrtl_conda_host OR EXISTS "/usr/lib/python3/dist-packages/vtkmodules/vtkCommonCore.so")
    return ()
  endif ()
  set(folder "/usr/lib/${CMAKE_LIBRARY_ARCHITECTURE}/cmake/paraview*")
  file(GLOB exports "${folder}/*Python*-targets.cmake" "${folder}/vtk/*Python*-targets.cmake")
  foreach (export IN LISTS exports)
    file(STRINGS "${export}" line REGEX "^foreach\\(_cmake_expected_target")
    string(REGEX MATCHALL "[A-Za-z]+::[^ )]+" targets "${line}")
    foreach (target IN LISTS targets)
      if (NOT TARGET "${target}")
        add_library("${target}" INTERFACE IMPORTED)
      endif ()
    endforeach ()
  endforeach ()
endfunction ()

# An active conda environment that has the package also has what that needs, such as libxml2 and
# libzip. CMake would otherwise mix it with the system's.
macro (vrtl_prefer_conda package)
  file(GLOB vrtl_conda_host "$ENV{CONDA_PREFIX}/lib/cmake/${package}-*")
  if (NOT EXISTS "$ENV{CONDA_PREFIX}/conda-meta")
    set(vrtl_conda_host "")
  elseif (vrtl_conda_host)
    list(APPEND CMAKE_PREFIX_PATH "$ENV{CONDA_PREFIX}")
  endif ()
endmacro ()

# Plain VTK or, failing that, the one inside Debian's ParaView.
macro (vrtl_find_vtk)
  # VTK's package looks for MPI and HDF5, which need C.
  enable_language(C)
  vrtl_prefer_conda(vtk)
  vrtl_skip_renamed_python_modules()
  file(GLOB vrtl_paraview_vtk "/usr/lib/${CMAKE_LIBRARY_ARCHITECTURE}/cmake/paraview*/vtk")
  find_package(VTK 9.1 PATHS ${vrtl_paraview_vtk})
  if (NOT VTK_FOUND)
    message(FATAL_ERROR "This needs the development files of VTK 9.1 or later, such as those of "
      "conda-forge's package vtk. The wheel on PyPI has none.")
  endif ()
endmacro ()

macro (vrtl_find_host)
  if (VRTL_BUILD_PLUGIN)
    vrtl_prefer_conda(paraview)
    vrtl_skip_renamed_python_modules()
    find_package(ParaView 5.11 REQUIRED)
  else ()
    vrtl_find_vtk()
  endif ()

  # GLEW up to VTK 9.3, glad from 9.4 (ParaView 6.0).
  if (TARGET VTK::glad)
    set(vrtl_opengl VTK::glad)
  else ()
    set(vrtl_opengl VTK::glew VTK::opengl)
  endif ()

  # With Qt 6, ParaView 5.13 refuses to build a plugin's help pages.
  set(vrtl_has_help_pages 1)
  if (PARAVIEW_QT_MAJOR_VERSION GREATER 5 AND ParaView_VERSION VERSION_LESS 6.0)
    set(vrtl_has_help_pages 0)
  endif ()

  # vtkTesting sums the differences of pixels up to ParaView 5.12, and later measures structural
  # similarity on a scale of 0 to 1.
  if (ParaView_VERSION VERSION_GREATER_EQUAL 5.13 OR VTK_VERSION VERSION_GREATER_EQUAL 9.4)
    set(vrtl_regression_threshold 0.05)
  else ()
    set(vrtl_regression_threshold 10)
  endif ()
endmacro ()
