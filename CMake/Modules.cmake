# The VTK modules, which need no ParaView.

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
