if (CMAKE_SYSTEM_NAME STREQUAL "Linux")
  add_library(StandInDriver MODULE Chaos.cxx Faults.cxx Log.cxx Rules.cxx StandIn.cxx)
  target_link_libraries(StandInDriver PRIVATE ${CMAKE_DL_LIBS})
  # Its dlsym() must end in a jump, whatever the rest is built with.
  target_compile_options(StandInDriver PRIVATE -O2 -fno-sanitize=all)
endif ()

find_package(Vulkan QUIET)
# For the lint, which runs on Debian.
if (Vulkan_FOUND AND NOT vrtl_conda_host)
  add_executable(Registers Registers.cxx)
  target_link_libraries(Registers PRIVATE Vulkan::Vulkan)
endif ()
