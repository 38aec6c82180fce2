# The VTK modules, which need no ParaView, and their Python wrapping.

# VTK's and ParaView's functions take their paths from these two, which must not be those of a
# project that includes this one.
set(CMAKE_SOURCE_DIR "${PROJECT_SOURCE_DIR}")
set(CMAKE_BINARY_DIR "${PROJECT_BINARY_DIR}")

set(vrtl_modules Rendering IO Filters Data)
list(TRANSFORM vrtl_modules PREPEND "VoxelRayTracedLines::")
vtk_module_scan(
  MODULE_FILES
    "${PROJECT_SOURCE_DIR}/vtk.module"
    "${PROJECT_SOURCE_DIR}/IO/vtk.module"
    "${PROJECT_SOURCE_DIR}/Filters/vtk.module"
    "${PROJECT_SOURCE_DIR}/Data/vtk.module"
  REQUEST_MODULES ${vrtl_modules}
  PROVIDES_MODULES vrtl_modules
  HIDE_MODULES_FROM_CACHE ON
  ENABLE_TESTS OFF)
# A module's folder is added as a subdirectory, which the root cannot be.
set_property(GLOBAL PROPERTY "_vtk_module_VoxelRayTracedLines::Rendering_file"
  "${PROJECT_SOURCE_DIR}/Rendering/vtk.module")

set(vrtl_cmake_dir "${CMAKE_INSTALL_LIBDIR}/cmake/VoxelRayTracedLines")
set(CMAKE_INSTALL_RPATH "${vrtl_own_folder}")
vtk_module_build(
  MODULES ${vrtl_modules}
  PACKAGE VoxelRayTracedLinesModules
  INSTALL_EXPORT VoxelRayTracedLinesModules
  CMAKE_DESTINATION "${vrtl_cmake_dir}"
  HEADERS_DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/VoxelRayTracedLines"
  HIERARCHY_DESTINATION "${vrtl_cmake_dir}/hierarchy")

if (VRTL_WRAP_PYTHON)
  find_package(Python3 "${VTK_PYTHON_VERSION}" REQUIRED COMPONENTS Development.Module)
  set(VRTL_PYTHON_DESTINATION "lib/python3/dist-packages"
    CACHE STRING "Where the Python package goes, under the prefix")
  file(RELATIVE_PATH to_libraries "/${VRTL_PYTHON_DESTINATION}/voxelraytracedlines"
    "/${CMAKE_INSTALL_LIBDIR}")
  set(CMAKE_INSTALL_RPATH "${vrtl_own_folder}/${to_libraries}")
  vtk_module_wrap_python(
    MODULES ${vrtl_modules}
    PYTHON_PACKAGE voxelraytracedlines
    MODULE_DESTINATION "${VRTL_PYTHON_DESTINATION}"
    CMAKE_DESTINATION "${vrtl_cmake_dir}"
    LIBRARY_DESTINATION "${CMAKE_INSTALL_LIBDIR}"
    INSTALL_HEADERS OFF
    BUILD_STATIC OFF
    WRAPPED_MODULES vrtl_wrapped_modules)
  file(RELATIVE_PATH to_programs "/${VRTL_PYTHON_DESTINATION}/voxelraytracedlines"
    "/${CMAKE_INSTALL_BINDIR}")
  set(package "${VRTL_PYTHON_DESTINATION}/voxelraytracedlines")
  configure_file(Python/__init__.py "${PROJECT_BINARY_DIR}/${package}/__init__.py" @ONLY)
  install(FILES "${PROJECT_BINARY_DIR}/${package}/__init__.py" DESTINATION "${package}")
endif ()
