# A second driver. `./run test-zink` runs the ones that need the configuration Zink.
function (vrtl_add_zink_test name filter)
  vrtl_add_test("Zink.${name}" "${CMAKE_CURRENT_SOURCE_DIR}/Drivers/with-zink"
    "$<TARGET_FILE:UnitTests>" "--gtest_filter=Zink.*:${filter}" ${ARGN})
  set_tests_properties("Zink.${name}" PROPERTIES LABELS zink)
endfunction ()
vrtl_add_zink_test(Quick "Passes.*:Generated/Exact.FromOutside/*:Culling.*")
vrtl_add_zink_test(Passes "Passes*:Cases.*:Submissions.*:Limits.*" CONFIGURATIONS Zink)
vrtl_add_zink_test(Exact "*/Exact.*:Shapes*:Style.*:Light.*:Scene.*:Picking.*:InView.*" CONFIGURATIONS Zink)
set(refining "TracedLight.Refines*")
vrtl_add_zink_test(Finish "TracedLight*:MinimumWidth.*:Halo.*:Threshold*:DirectionKey.*-${refining}"
  CONFIGURATIONS Zink)
# These change uniforms in the ways that trip Zink; see with-zink.
vrtl_add_zink_test(Frames "Frames*:${refining}" CONFIGURATIONS Zink)
set_tests_properties(Zink.Frames PROPERTIES ENVIRONMENT ZINK_INLINE_UNIFORMS=false)
