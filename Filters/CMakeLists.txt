file(GLOB sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *.cxx)
list(FILTER sources EXCLUDE REGEX ^vtk)
vtk_module_add_module(VoxelRayTracedLines::Filters
  CLASSES
    vtkAppendLinePieces
    vtkJoinLinesFilter
    vtkLineProfileFilter
    vtkLinesAlgorithm
    vtkMeasureLinesFilter
    vtkMessageLog
    vtkSampleImageAlongLinesFilter
    vtkSelectLinesFilter
  SOURCES ${sources})
vtk_module_link(VoxelRayTracedLines::Filters PRIVATE "$<BUILD_INTERFACE:vrtlCommon>")
