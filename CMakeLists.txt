cmake_minimum_required(VERSION 3.21)
# The one place of the version: the Python package and the conda packages read it from here.
# ParaView's package looks for MPI and HDF5, which need C.
project(VoxelRayTracedLines VERSION 2.0.0 LANGUAGES C CXX)

option(VRTL_BUILD_PLUGIN "Build the ParaView plugin; off, only VTK is needed" ${PROJECT_IS_TOP_LEVEL})
option(VRTL_WRAP_PYTHON "Wrap the VTK classes for Python" ${VRTL_BUILD_PLUGIN})
option(VRTL_BUILD_TESTING "Build the tests and benchmarks" ${PROJECT_IS_TOP_LEVEL})
option(VRTL_TEST_PACKAGE "Also test the Python package, in a conda environment of its own" OFF)
option(VRTL_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(VRTL_FUZZ "Build the fuzzers; needs Clang" OFF)
set(VRTL_DATA_DIR "${PROJECT_SOURCE_DIR}/../shared/data"
  CACHE PATH "Public data sets; the tests that need them are skipped if they are absent")

if (PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif ()

include(GNUInstallDirs)
if (SKBUILD)
  include(CMake/Wheel.cmake)
endif ()
include(CMake/Compiler.cmake)
include(Compatibility/Versions.cmake)

vrtl_find_host()
add_subdirectory(Common)
include(CMake/Modules.cmake)
if (VRTL_WRAP_PYTHON)
  include(CMake/Python.cmake)
endif ()
if (VRTL_BUILD_PLUGIN)
  include(CMake/Plugin.cmake)
endif ()
include(CMake/Install.cmake)

if (VRTL_FUZZ)
  add_subdirectory(Testing/Fuzz)
endif ()
if (VRTL_BUILD_TESTING)
  enable_testing()
  add_subdirectory(Testing)
endif ()
