set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(BUILD_SHARED_LIBS ON)

# Files compiled in batches share the reading of VTK's headers. Other systems' headers have macros
# that would leak from one file into the next.
if (NOT DEFINED CMAKE_UNITY_BUILD AND CMAKE_SYSTEM_NAME STREQUAL Linux)
  set(CMAKE_UNITY_BUILD ON)
endif ()
if (NOT DEFINED CMAKE_UNITY_BUILD_BATCH_SIZE)
  set(CMAKE_UNITY_BUILD_BATCH_SIZE 16)
endif ()

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/${CMAKE_INSTALL_LIBDIR}")
set(CMAKE_ARCHIVE_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/${CMAKE_INSTALL_LIBDIR}")

# How a library names its own folder. Windows has no such thing, and looks beside the library.
if (APPLE)
  set(vrtl_own_folder "@loader_path")
else ()
  set(vrtl_own_folder "$ORIGIN")
endif ()

if (WIN32)
  add_compile_definitions(NOMINMAX)
endif ()

# Internal headers are included by their path from the root.
include_directories("${PROJECT_SOURCE_DIR}")

if (CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  add_compile_options(-Wall -Wextra)
endif ()
if (VRTL_SANITIZE OR VRTL_FUZZ)
  set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
  add_compile_options(${sanitizers} -fno-omit-frame-pointer)
  add_link_options(${sanitizers})
endif ()
if (VRTL_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif ()
