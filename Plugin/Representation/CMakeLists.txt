vtk_module_add_module(VoxelRayTracedLines::Representation
  CLASSES vtkVoxelRayTracedLinesRepresentation
  SOURCES Highlights.cxx LineExchange.cxx PureLines.cxx RepresentationProperties.cxx)
vtk_module_link(VoxelRayTracedLines::Representation PRIVATE "$<BUILD_INTERFACE:vrtlCommon>")
