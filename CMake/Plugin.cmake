paraview_plugin_scan(
  PLUGIN_FILES "${PROJECT_SOURCE_DIR}/paraview.plugin"
  PROVIDES_PLUGINS vrtl_plugins
  ENABLE_BY_DEFAULT ON
  HIDE_PLUGINS_FROM_CACHE ON)
# As with the module: the root cannot be added as a subdirectory.
set_property(GLOBAL PROPERTY _paraview_plugin_VoxelRayTracedLines_file
  "${PROJECT_SOURCE_DIR}/Plugin/paraview.plugin")

# ParaView loads what it finds in the folder `plugins` beside its programs, which spares us from
# editing its own list of plugins.
set(vrtl_plugin_dir "bin/plugins")
set(plugin_folder "${vrtl_plugin_dir}/VoxelRayTracedLines")
file(RELATIVE_PATH to_libraries "/${plugin_folder}" "/${CMAKE_INSTALL_LIBDIR}")
set(CMAKE_INSTALL_RPATH "${vrtl_own_folder}" "${vrtl_own_folder}/${to_libraries}")
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
paraview_plugin_build(
  PLUGINS ${vrtl_plugins}
  RUNTIME_DESTINATION bin
  LIBRARY_DESTINATION bin
  LIBRARY_SUBDIRECTORY plugins
  ADD_INSTALL_RPATHS OFF
  INSTALL_HEADERS OFF)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/${CMAKE_INSTALL_LIBDIR}")

if (WIN32)
  # ParaView looks for a plugin's libraries beside it.
  foreach (module IN LISTS vrtl_modules)
    list(APPEND libraries "$<TARGET_FILE:${module}>")
  endforeach ()
  add_custom_target(PluginLibraries ALL
    COMMAND "${CMAKE_COMMAND}" -E copy_if_different ${libraries}
      "$<TARGET_FILE_DIR:VoxelRayTracedLines>")
  add_dependencies(PluginLibraries VoxelRayTracedLines)
  install(FILES ${libraries} DESTINATION "${plugin_folder}")
elseif (CMAKE_SYSTEM_NAME STREQUAL "Linux")
  # Scripts and settings written for version 1.0 name the plugin by its place in that release.
  set(former "${CMAKE_INSTALL_LIBDIR}/${PARAVIEW_PLUGIN_SUBDIR}")
  file(RELATIVE_PATH to_plugin "/${former}" "/${plugin_folder}")
  file(REMOVE_RECURSE "${PROJECT_BINARY_DIR}/${former}/VoxelRayTracedLines")
  file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/${former}")
  file(CREATE_LINK "${to_plugin}" "${PROJECT_BINARY_DIR}/${former}/VoxelRayTracedLines" SYMBOLIC)
  file(WRITE "${PROJECT_BINARY_DIR}/${former}/VoxelRayTracedLines.plugins.xml"
    "<Plugins><Plugin name=\"VoxelRayTracedLines\" auto_load=\"0\"/></Plugins>\n")
  install(DIRECTORY "${PROJECT_BINARY_DIR}/${former}/" DESTINATION "${former}")
endif ()
