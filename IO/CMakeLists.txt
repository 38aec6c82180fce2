include("${PROJECT_SOURCE_DIR}/CMake/Libzip.cmake")

vtk_module_add_module(VoxelRayTracedLines::IO
  CLASSES
    vtkTCKReader
    vtkTCKWriter
    vtkTractographyReader
    vtkTractographyWriter
    vtkTRKReader
    vtkTRKWriter
    vtkTRXReader
    vtkTRXWriter
  SOURCES
    Files.cxx
    MRtrixFile.cxx
    TRKHeader.cxx
    TRXArchive.cxx)
vtk_module_link(VoxelRayTracedLines::IO
  PRIVATE "$<BUILD_INTERFACE:vrtlCommon>" "$<BUILD_INTERFACE:libzip::zip>")
