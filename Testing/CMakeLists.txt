find_package(GTest REQUIRED)
find_package(embree REQUIRED)

set(output_dir "${CMAKE_CURRENT_BINARY_DIR}/Output")
file(MAKE_DIRECTORY "${output_dir}")

foreach (program IN ITEMS paraview pvbatch pvpython pvserver mpiexec)
  find_program("VRTL_${program}" "${program}" HINTS "${PARAVIEW_PREFIX_PATH}/bin" "${PARAVIEW_PREFIX_PATH}")
endforeach ()
set(environment "${CMAKE_CURRENT_BINARY_DIR}/environment.sh")
configure_file(environment.sh.in "${environment}" @ONLY
  FILE_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE)

add_library(vrtlTestSupport STATIC
  Support/Lines.cxx Support/Reference.cxx Support/TestView.cxx)
target_link_libraries(vrtlTestSupport PUBLIC
  ${vrtl_modules} vrtlRendering embree GTest::gtest VTK::FiltersCore)
target_compile_definitions(vrtlTestSupport PUBLIC
  "VRTL_DATA_DIR=\"${VRTL_DATA_DIR}\""
  "VRTL_BASELINE_DIR=\"${CMAKE_CURRENT_SOURCE_DIR}/Baselines\""
  "VRTL_OUTPUT_DIR=\"${output_dir}\"")

file(GLOB unit_tests CONFIGURE_DEPENDS Unit/*.cxx)
set(vtk_modules VTK::FiltersGeneral VTK::FiltersSources VTK::RenderingFreeType VTK::RenderingOpenGL2
  VTK::RenderingVolumeOpenGL2 VTK::TestingRendering)
add_executable(UnitTests Support/Main.cxx ${unit_tests})
target_link_libraries(UnitTests PRIVATE vrtlTestSupport ${vtk_modules})
vtk_module_autoinit(TARGETS UnitTests MODULES ${vtk_modules})

add_executable(EmbreeBenchmark Benchmarks/EmbreeBenchmark.cxx)
target_link_libraries(EmbreeBenchmark PRIVATE vrtlTestSupport)
