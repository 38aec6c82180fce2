#!/usr/bin/env bash
# Builds and installs for either recipe. rattler-build sets the variables.
set -euo pipefail
read -ra toolchain <<<"${CMAKE_ARGS:-}"
cmake -S . -B build -G Ninja "${toolchain[@]}" -DCMAKE_INSTALL_PREFIX="$PREFIX" \
  -DCMAKE_INSTALL_LIBDIR=lib -DCMAKE_PREFIX_PATH="$PREFIX" -DPython3_EXECUTABLE="$PYTHON" \
  -DVRTL_WRAP_PYTHON=ON -DVRTL_BUILD_TESTING=OFF "$@"
cmake --build build --parallel "$CPU_COUNT"
cmake --install build --strip
