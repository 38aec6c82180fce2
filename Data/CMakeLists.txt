vtk_module_add_module(VoxelRayTracedLines::Data
  CLASSES vtkLineSetSource
  SOURCES LineShapes.cxx)
vtk_module_link(VoxelRayTracedLines::Data PRIVATE "$<BUILD_INTERFACE:vrtlCommon>")
