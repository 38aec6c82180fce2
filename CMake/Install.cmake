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
install(FILES CHANGELOG.md LICENSE README.md DESTINATION "${CMAKE_INSTALL_DOCDIR}")

if (PROJECT_IS_TOP_LEVEL)
  if (WIN32)
    set(CPACK_GENERATOR ZIP)
  elseif (APPLE)
    set(CPACK_GENERATOR TGZ)
  else ()
    set(CPACK_GENERATOR TGZ DEB)
  endif ()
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
