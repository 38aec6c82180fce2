add_library(vrtlCommon STATIC LineCells.cxx Tractography.cxx)
target_link_libraries(vrtlCommon PUBLIC VTK::CommonCore VTK::CommonDataModel)
