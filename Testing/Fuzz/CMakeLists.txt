add_custom_target(Fuzzers)
foreach (pair IN ITEMS "TCK;TCK" "TRK;TRK" "TRX;TRX" "TT;TinyTrack" "VTK;LegacyTractogram"
    "NII;NIFTIAnatomy" "TXT;TCK")
  list(POP_FRONT pair format reader)
  add_executable("Fuzz${format}" FuzzReader.cxx)
  target_compile_definitions("Fuzz${format}" PRIVATE
    "VRTL_READER=vtk${reader}Reader" "VRTL_WEIGHTS=$<STREQUAL:${format},TXT>")
  target_link_libraries("Fuzz${format}" PRIVATE VoxelRayTracedLines::IO)
  target_link_options("Fuzz${format}" PRIVATE -fsanitize=fuzzer)
  add_dependencies(Fuzzers "Fuzz${format}")
endforeach ()
