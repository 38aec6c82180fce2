include("${PROJECT_SOURCE_DIR}/CMake/Libzip.cmake")

file(GLOB sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" */*.cxx)
list(FILTER sources EXCLUDE REGEX /vtk)
vtk_module_add_module(VoxelRayTracedLines::IO
  CLASSES
    vtkAnyTractographyWriter
    vtkTractographyReader
    vtkTractographyWriter
    Host/vtkHostMending
    Legacy/vtkLegacyTractogramReader
    Merging/vtkLosslessMerging
    MRtrix/vtkTCKReader
    MRtrix/vtkTCKWriter
    NIFTI/vtkNIFTIAnatomyReader
    TinyTrack/vtkTinyTrackReader
    TRK/vtkTRKReader
    TRK/vtkTRKWriter
    TRX/vtkTRXReader
    TRX/vtkTRXWriter
  SOURCES ${sources})
# Public headers are installed side by side, and are included by their names alone.
foreach (format IN ITEMS Host Legacy Merging MRtrix NIFTI TinyTrack TRK TRX)
  vtk_module_include(VoxelRayTracedLines::IO
    PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/${format}>")
endforeach ()
vtk_module_link(VoxelRayTracedLines::IO
  PRIVATE "$<BUILD_INTERFACE:vrtlCommon>" "$<BUILD_INTERFACE:libzip::zip>")
