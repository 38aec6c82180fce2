# The Python package as pip installs it, on conda-forge's VTK. Nothing of this build tree is used.

function (vrtl_add_package_test name source)
  add_test(NAME "Package.${name}"
    COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/with-package" "${CMAKE_CURRENT_BINARY_DIR}/${source}" ${ARGN})
  set_tests_properties("Package.${name}" PROPERTIES
    TIMEOUT 1500
    LABELS package
    ENVIRONMENT "VRTL_DATA_DIR=${VRTL_DATA_DIR};VRTL_OUTPUT_DIR=${output_dir}")
endfunction ()

function (vrtl_add_pytest name source script)
  vrtl_add_package_test("${name}" "${source}" test "${script}")
  set_tests_properties("Package.${name}" PROPERTIES FIXTURES_REQUIRED "${source}")
endfunction ()

foreach (source IN ITEMS checkout sdist git)
  vrtl_add_package_test("install_${source}" "${source}" install "${source}")
  set_tests_properties("Package.install_${source}" PROPERTIES FIXTURES_SETUP "${source}" PROCESSORS 2)
  vrtl_add_pytest("from_${source}" "${source}" "${CMAKE_CURRENT_SOURCE_DIR}/test_installed.py")
endforeach ()

file(GLOB scripts CONFIGURE_DEPENDS test_*.py)
list(FILTER scripts EXCLUDE REGEX "test_installed")
foreach (script IN LISTS scripts)
  string(REGEX REPLACE ".*/test_(.*)\\.py" "\\1" name "${script}")
  vrtl_add_pytest("${name}" checkout "${script}")
endforeach ()
