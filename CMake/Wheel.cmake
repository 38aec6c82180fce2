# The build that pip asks for. Its prefix is site-packages, so the libraries go into the package.
set(VRTL_PYTHON_DESTINATION ".")
set(CMAKE_INSTALL_LIBDIR voxelraytracedlines)
set(CMAKE_INSTALL_BINDIR voxelraytracedlines)
# VTK and libzip stay where they were found.
set(CMAKE_INSTALL_RPATH_USE_LINK_PATH ON)
# Messages then name no temporary folder of pip's, and a compiler's cache knows the files again.
if (CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  add_compile_options("-fmacro-prefix-map=${PROJECT_SOURCE_DIR}/=")
endif ()

# The VTK must be the one that this Python imports, also from a virtual environment.
set(Python3_EXECUTABLE "${Python_EXECUTABLE}")
execute_process(COMMAND "${Python_EXECUTABLE}" -c "import sys; print(sys.base_prefix)"
  OUTPUT_VARIABLE vrtl_python_prefix OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
file(TO_CMAKE_PATH "${vrtl_python_prefix}" vrtl_python_prefix)
list(APPEND CMAKE_PREFIX_PATH "${vrtl_python_prefix}")

execute_process(COMMAND "${Python_EXECUTABLE}" -c
  "import sysconfig; print(sysconfig.get_path('platlib'))"
  OUTPUT_VARIABLE site OUTPUT_STRIP_TRAILING_WHITESPACE)
file(GLOB own_libraries "${site}/vtkmodules/*vtkCommonCore-*" "${site}/vtkmodules/libvtkCommonCore.*"
  "${site}/vtk.libs")
if (own_libraries)
  message(FATAL_ERROR "The VTK in ${site} is a wheel from PyPI, which has no headers to build "
    "against. Use conda-forge's VTK, or that of your system; see docs/installation.md.")
endif ()
