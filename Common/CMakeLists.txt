add_library(vrtlCommon STATIC Arrays.cxx LineCells.cxx Ranges.cxx Tractography.cxx)
target_link_libraries(vrtlCommon PUBLIC VTK::CommonCore VTK::CommonDataModel VTK::FiltersGeometry)
