find_package(GTest REQUIRED)
find_package(embree REQUIRED)

set(output_dir "${CMAKE_CURRENT_BINARY_DIR}/Output")
file(MAKE_DIRECTORY "${output_dir}")

foreach (program IN ITEMS paraview pvbatch pvpython pvserver)
  find_program("VRTL_${program}" "${program}" HINTS "${ParaView_PREFIX_PATH}/bin")
endforeach ()
if (VRTL_SANITIZE)
  foreach (library IN ITEMS libasan.so libstdc++.so)
    execute_process(COMMAND "${CMAKE_CXX_COMPILER}" "-print-file-name=${library}"
      OUTPUT_VARIABLE path OUTPUT_STRIP_TRAILING_WHITESPACE)
    string(APPEND vrtl_sanitizer_runtime "${path} ")
  endforeach ()
endif ()
set(has_qt 0)
if (TARGET VTK::GUISupportQt)
  set(has_qt 1)
endif ()
set(environment "${CMAKE_CURRENT_BINARY_DIR}/environment.sh")
configure_file(environment.sh.in "${environment}" @ONLY
  FILE_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE)

add_library(vrtlTestSupport STATIC
  Support/EditedScene.cxx Support/Fading.cxx Support/Light.cxx Support/Lines.cxx
  Support/Messages.cxx Support/Reference.cxx Support/Shapes.cxx Support/TestView.cxx)
target_link_libraries(vrtlTestSupport PUBLIC
  ${vrtl_modules} vrtlRendering GTest::gtest VTK::FiltersCore)
target_compile_definitions(vrtlTestSupport PUBLIC
  "VRTL_DATA_DIR=\"${VRTL_DATA_DIR}\""
  "VRTL_BASELINE_DIR=\"${CMAKE_CURRENT_SOURCE_DIR}/Baselines\""
  "VRTL_REGRESSION_THRESHOLD=${vrtl_regression_threshold}"
  "VRTL_OUTPUT_DIR=\"${output_dir}\"")

file(GLOB unit_tests CONFIGURE_DEPENDS Unit/*.cxx)
set(vtk_modules VTK::FiltersGeneral VTK::FiltersSources VTK::RenderingFreeType VTK::RenderingOpenGL2
  VTK::RenderingVolumeOpenGL2 VTK::TestingRendering)
add_executable(UnitTests Support/Main.cxx ${unit_tests})
target_link_libraries(UnitTests PRIVATE vrtlTestSupport embree ${vtk_modules})
# Their time goes to the libraries, and GoogleTest's macros are slow to optimise.
target_compile_options(UnitTests PRIVATE "$<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:-O1>")
set_target_properties(UnitTests PROPERTIES UNITY_BUILD_BATCH_SIZE 6)
vtk_module_autoinit(TARGETS UnitTests MODULES ${vtk_modules})

add_executable(EmbreeBenchmark Benchmarks/EmbreeBenchmark.cxx)
target_link_libraries(EmbreeBenchmark PRIVATE vrtlTestSupport embree)

add_library(EagerExpat MODULE Support/EagerExpat.cxx)
target_link_libraries(EagerExpat PRIVATE ${CMAKE_DL_LIBS})
target_compile_options(EagerExpat PRIVATE -fno-sanitize=all)

add_subdirectory(Drivers)
if (CMAKE_SYSTEM_NAME STREQUAL "Linux")
  add_subdirectory(DriverCheck)
endif ()
add_subdirectory("${PROJECT_SOURCE_DIR}/Examples/Cxx" Examples)

# The arguments are a command and then, if any, options of add_test().
function (vrtl_add_test name)
  add_test(NAME "${name}" COMMAND "${environment}" ${ARGN})
  set_tests_properties("${name}" PROPERTIES
    TIMEOUT 1500
    SKIP_RETURN_CODE 125
    FAIL_REGULAR_EXPRESSION
      "Mesa: (User )?error;Validation Error;WARN\\|;ERR\\|;\\[  FAILED  \\];Running 0 tests")
endfunction ()

# One test for each group of suites; Others takes any suite that is not named here.
set(named "Fallback.*:Faults.*:Plans.*:Rejected.*:Ranks.*:StandIn.*:Zink.*")
foreach (suites IN ITEMS "Passes" "Cases" "Generated" "BundlesSmall" "Culling" "Scene" "Style;Light"
    "InView" "Picking" "Life;Limits" "LongUse" "Regression" "Shapes" "ShapeLight" "Frames"
    "TracedLight" "Edits" "Past" "Moving" "Detail" "Clearing;Opacities" "Pattern")
  list(JOIN suites And name)
  list(TRANSFORM suites REPLACE "^(.+)$" "\\1.*:\\1/*")
  list(JOIN suites ":" filter)
  string(APPEND named ":${filter}")
  vrtl_add_test("Unit.${name}" "$<TARGET_FILE:UnitTests>" "--gtest_filter=${filter}")
endforeach ()
vrtl_add_test(Unit.Others "$<TARGET_FILE:UnitTests>" "--gtest_filter=-${named}")
set_tests_properties(Unit.Passes Unit.Cases Unit.Generated Unit.BundlesSmall Unit.Culling Unit.Shapes
  Unit.Moving Unit.Pattern Unit.Others PROPERTIES LABELS exact)
# With no display, any use of OpenGL would fail.
vrtl_add_test(Unit.Plans env -u DISPLAY "$<TARGET_FILE:UnitTests>" "--gtest_filter=Plans.*")
vrtl_add_test(Unit.Faults env MESA_DEBUG=silent "$<TARGET_FILE:UnitTests>"
  "--gtest_filter=Faults.*:Rejected.*")
vrtl_add_test(Unit.Fallback env MESA_GL_VERSION_OVERRIDE=4.1 MESA_GLSL_VERSION_OVERRIDE=410
  MESA_EXTENSION_OVERRIDE=-GL_ARB_compute_shader "$<TARGET_FILE:UnitTests>" "--gtest_filter=Fallback.*")

if (TARGET VTK::ParallelMPI)
  find_program(VRTL_mpiexec mpiexec)
  target_link_libraries(UnitTests PRIVATE VTK::ParallelMPI)
  target_compile_definitions(UnitTests PRIVATE VRTL_HAS_MPI=1)
  vrtl_add_test(Unit.Ranks "${VRTL_mpiexec}" -n 3 "$<TARGET_FILE:UnitTests>" "--gtest_filter=Ranks.*")
endif ()
if (TARGET StandInDriver)
  vrtl_add_test(Unit.StandIn env "LD_PRELOAD=${vrtl_sanitizer_runtime}$<TARGET_FILE:StandInDriver>"
    "$<TARGET_FILE:UnitTests>" "--gtest_filter=StandIn.*")
  set_tests_properties(Unit.StandIn PROPERTIES LABELS window)
endif ()

if (NOT vrtl_conda_host)
  include(Drivers/Zink.cmake)
endif ()

# The C++ tests that are not of exactness, which CI runs on one host only.
get_property(cxx_tests DIRECTORY PROPERTY TESTS)
foreach (test IN LISTS cxx_tests)
  get_property(labels TEST "${test}" PROPERTY LABELS)
  if (NOT exact IN_LIST labels)
    set_property(TEST "${test}" APPEND PROPERTY LABELS once)
  endif ()
endforeach ()

if (VRTL_BUILD_PLUGIN AND VRTL_WRAP_PYTHON)
  file(GLOB scripts CONFIGURE_DEPENDS Python/test_*.py)
  foreach (script IN LISTS scripts)
    string(REGEX REPLACE ".*/test_(.*)\\.py" "Python.\\1" name "${script}")
    vrtl_add_test("${name}" "${VRTL_pvpython}" --dr "${script}")
  endforeach ()
  set(gui_tests Python.gui Python.contexts Python.dissection Python.looks Python.guide)
  if (NOT PARAVIEW_USE_QT)
    set_tests_properties(${gui_tests} PROPERTIES DISABLED ON)
  endif ()
  if (NOT PARAVIEW_USE_MPI)
    set_tests_properties(Python.distributed PROPERTIES DISABLED ON)
  endif ()
  set_tests_properties(Python.installation Python.conda_installation PROPERTIES LABELS system)
  set_tests_properties(${gui_tests} PROPERTIES LABELS window)
  set_tests_properties(Python.driver_check PROPERTIES LABELS "window;once")
  # The longest start first, so that none is left to run alone at the end.
  set_tests_properties(Python.examples Python.installation Python.distributed ${gui_tests}
    Python.driver_check Python.paraview PROPERTIES COST 100)
  if (vrtl_conda_host)
    set_tests_properties(Python.installation PROPERTIES DISABLED ON)
  else ()
    set_tests_properties(Python.conda_installation PROPERTIES DISABLED ON)
  endif ()
endif ()

if (VRTL_TEST_PACKAGE)
  add_subdirectory(Package)
endif ()
