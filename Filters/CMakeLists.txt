vtk_module_add_module(VoxelRayTracedLines::Filters
  CLASSES vtkAppendLinePieces vtkSelectLinesFilter
  SOURCES ImageSpace.cxx LineIndex.cxx Regions.cxx SelectionInput.cxx)
vtk_module_link(VoxelRayTracedLines::Filters PRIVATE "$<BUILD_INTERFACE:vrtlCommon>")
