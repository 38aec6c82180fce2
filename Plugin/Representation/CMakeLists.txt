vtk_module_add_module(VoxelRayTracedLines::Representation
  CLASSES vtkVoxelRayTracedLinesRepresentation
  SOURCES Highlights.cxx LineExchange.cxx)
