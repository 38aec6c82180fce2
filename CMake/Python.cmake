# The package voxelraytracedlines: the wrapped VTK modules, and the sources in Python/.

if (NOT VTK_WRAP_PYTHON)
  message(FATAL_ERROR "The VTK in ${VTK_DIR} was built without Python.")
endif ()
find_package(Python3 "${VTK_PYTHON_VERSION}" REQUIRED COMPONENTS Development.Module)
if (NOT EXISTS "${VTK_PREFIX_PATH}/conda-meta")
  set(site "lib/python3/dist-packages")
else ()
  set(site "lib/python${Python3_VERSION_MAJOR}.${Python3_VERSION_MINOR}/site-packages")
endif ()
set(VRTL_PYTHON_DESTINATION "${site}" CACHE STRING "Where the Python package goes, under the prefix")
set(package "${VRTL_PYTHON_DESTINATION}/voxelraytracedlines")
cmake_path(NORMAL_PATH package)

file(RELATIVE_PATH to_libraries "/${package}" "/${CMAKE_INSTALL_LIBDIR}")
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

file(RELATIVE_PATH to_programs "/${package}" "/${CMAKE_INSTALL_BINDIR}")
file(GLOB sources CONFIGURE_DEPENDS Python/voxelraytracedlines/*.py Python/voxelraytracedlines/py.typed)
foreach (source IN LISTS sources)
  cmake_path(GET source FILENAME name)
  configure_file("${source}" "${PROJECT_BINARY_DIR}/${package}/${name}" @ONLY)
  install(FILES "${PROJECT_BINARY_DIR}/${package}/${name}" DESTINATION "${package}" COMPONENT python)
endforeach ()

# Without pip, the entry points by which PyVista finds our formats still have to be installed.
if (NOT SKBUILD)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS pyproject.toml)
  file(STRINGS pyproject.toml entry_points REGEX "^\\[project\\.entry-points|_pyvista_files:")
  list(JOIN entry_points "\n" entry_points)
  string(REGEX REPLACE "project\\.entry-points\\.|\"" "" entry_points "${entry_points}")
  set(info "${PROJECT_BINARY_DIR}/${package}-${PROJECT_VERSION}.dist-info")
  file(WRITE "${info}/entry_points.txt" "${entry_points}\n")
  file(WRITE "${info}/METADATA"
    "Metadata-Version: 2.1\nName: voxelraytracedlines\nVersion: ${PROJECT_VERSION}\n")
  install(DIRECTORY "${info}" DESTINATION "${VRTL_PYTHON_DESTINATION}" COMPONENT python)
endif ()
