file(GLOB_RECURSE shaders CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/Shaders/*")
add_custom_command(
  OUTPUT EmbeddedShaders.cxx
  COMMAND "${CMAKE_COMMAND}" "-DFOLDER=${PROJECT_SOURCE_DIR}/Shaders" -DOUTPUT=EmbeddedShaders.cxx
    -P "${PROJECT_SOURCE_DIR}/CMake/EmbedShaders.cmake"
  DEPENDS ${shaders} "${PROJECT_SOURCE_DIR}/CMake/EmbedShaders.cmake")

# Everything behind the mapper, as a library of its own so that tests can reach the passes.
file(GLOB sources CONFIGURE_DEPENDS */*.cxx)
add_library(vrtlRendering STATIC ${sources} EmbeddedShaders.cxx)
target_link_libraries(vrtlRendering PUBLIC
  vrtlCommon VTK::FiltersGeometry VTK::ParallelCore VTK::RenderingOpenGL2 ${vrtl_opengl}
  ${CMAKE_DL_LIBS})
vtk_module_autoinit(TARGETS vrtlRendering MODULES VTK::RenderingOpenGL2)

vtk_module_add_module(VoxelRayTracedLines::Rendering
  CLASSES vtkDirectionKeyProp vtkTubeSampling vtkVoxelRayTracedLinesMapper
  SOURCES MapperImplementation.cxx MapperProperties.cxx
  NOWRAP_HEADERS vtkVoxelRayTracedLinesQt.h)
vtk_module_link(VoxelRayTracedLines::Rendering PRIVATE "$<BUILD_INTERFACE:vrtlRendering>")
