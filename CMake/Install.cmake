include(CMakePackageConfigHelpers)

configure_package_config_file(CMake/VoxelRayTracedLinesConfig.cmake.in
  VoxelRayTracedLinesConfig.cmake INSTALL_DESTINATION "${vrtl_cmake_dir}")
write_basic_package_version_file(VoxelRayTracedLinesConfigVersion.cmake
  COMPATIBILITY AnyNewerVersion)
install(FILES
  "${PROJECT_BINARY_DIR}/VoxelRayTracedLinesConfig.cmake"
  "${PROJECT_BINARY_DIR}/VoxelRayTracedLinesConfigVersion.cmake"
  Compatibility/Versions.cmake
  DESTINATION "${vrtl_cmake_dir}")
install(FILES LICENSE README.md DESTINATION "${CMAKE_INSTALL_DOCDIR}")

if (VRTL_BUILD_PLUGIN)
  # ParaView loads what it finds in the folder `plugins` beside its programs. A link there spares
  # us from editing its own list of plugins.
  set(link "bin/plugins/VoxelRayTracedLines")
  file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/bin/plugins")
  file(CREATE_LINK "../../${vrtl_plugin_dir}/VoxelRayTracedLines" "${PROJECT_BINARY_DIR}/${link}"
    SYMBOLIC)
  install(FILES "${PROJECT_BINARY_DIR}/${link}" DESTINATION bin/plugins)
endif ()

if (PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR TGZ DEB)
  set(CPACK_PACKAGE_NAME voxel-ray-traced-lines)
  set(CPACK_PACKAGE_CONTACT "The Voxel Ray Traced Lines contributors")
  set(CPACK_PACKAGE_VENDOR "${CPACK_PACKAGE_CONTACT}")
  set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Ray-traced tubes for dense lines in ParaView and VTK")
  set(CPACK_PACKAGE_DESCRIPTION "A ParaView plugin, VTK libraries and their Python package.")
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION science)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  if (VRTL_BUILD_PLUGIN)
    # A plugin loads only in the minor version that it was built for.
    math(EXPR next_minor "${ParaView_VERSION_MINOR} + 1")
    set(CPACK_DEBIAN_PACKAGE_DEPENDS
      "paraview (>= ${ParaView_VERSION_MAJOR}.${ParaView_VERSION_MINOR}), paraview (<< ${ParaView_VERSION_MAJOR}.${next_minor})")
  endif ()
  include(CPack)
endif ()
