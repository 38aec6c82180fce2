find_package(PkgConfig REQUIRED)
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET GLOBAL libzip)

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
  PRIVATE "$<BUILD_INTERFACE:vrtlCommon>" "$<BUILD_INTERFACE:PkgConfig::libzip>")
