vtk_module_add_module(VoxelRayTracedLines::Proxies
  CLASSES
    vtkPVLinesInformation
    vtkPVSampleImageAlongLinesFilter
    vtkSIHostMendingProperty
    vtkSMSummaryProperty)
vtk_module_link(VoxelRayTracedLines::Proxies PRIVATE "$<BUILD_INTERFACE:vrtlCommon>")
