paraview_plugin_scan(
  PLUGIN_FILES "${PROJECT_SOURCE_DIR}/paraview.plugin"
  PROVIDES_PLUGINS vrtl_plugins
  ENABLE_BY_DEFAULT ON
  HIDE_PLUGINS_FROM_CACHE ON)
# As with the module: the root cannot be added as a subdirectory.
set_property(GLOBAL PROPERTY _paraview_plugin_VoxelRayTracedLines_file
  "${PROJECT_SOURCE_DIR}/Plugin/paraview.plugin")

set(vrtl_plugin_dir "${CMAKE_INSTALL_LIBDIR}/${PARAVIEW_PLUGIN_SUBDIR}")
set(CMAKE_INSTALL_RPATH "$ORIGIN")
paraview_plugin_build(
  PLUGINS ${vrtl_plugins}
  LIBRARY_SUBDIRECTORY "${PARAVIEW_PLUGIN_SUBDIR}"
  PLUGINS_FILE_NAME "VoxelRayTracedLines.plugins.xml"
  INSTALL_HEADERS OFF)
