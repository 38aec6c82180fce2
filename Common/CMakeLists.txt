file(GLOB sources CONFIGURE_DEPENDS *.cxx)
add_library(vrtlCommon STATIC ${sources})
target_link_libraries(vrtlCommon PUBLIC
  VTK::CommonCore VTK::CommonDataModel VTK::FiltersCore VTK::FiltersGeometry VTK::ParallelCore
  VTK::vtksys)
