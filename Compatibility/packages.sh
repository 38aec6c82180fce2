# shellcheck shell=bash
# The Debian packages that each command needs, by release.

build_packages=(
  g++ cmake ninja-build pkg-config libzip-dev libgtest-dev libembree-dev libvulkan-dev
  paraview paraview-dev python3-paraview python3-dev
  xvfb xauth libgl1-mesa-dri
  # What ParaView's CMake package looks for, and paraview-dev does not depend on.
  libutfcpp-dev libglew-dev libopenmpi-dev openmpi-bin libdouble-conversion-dev liblz4-dev
  liblzma-dev libexpat1-dev libfreetype-dev libgl2ps-dev libhdf5-openmpi-dev libnetcdf-dev
  libogg-dev libtheora-dev libtiff-dev libxml2-dev libgdal-dev libavformat-dev libswscale-dev
  libxcursor-dev
)
# shellcheck disable=SC1091
case "$(. /etc/os-release 2>/dev/null && echo "${VERSION_CODENAME:-}")" in
  bookworm)
    build_packages+=(qtbase5-dev qttools5-dev libqt5svg5-dev libqt5opengl5-dev
      qtxmlpatterns5-dev-tools)
    ;;
  *)
    build_packages+=(qt6-base-dev qt6-tools-dev qt6-svg-dev qt6-5compat-dev xsltproc)
    ;;
esac

package_packages=(dpkg-dev file)
test_packages=("${package_packages[@]}" git python3-nibabel python3-matplotlib mrtrix3
  mesa-vulkan-drivers vulkan-validationlayers)
# Unlike the default version, this clang-tidy passes over VTK's headers, and is much quicker for it.
lint_packages=(git clang-format clang-tidy-22 glslang-tools flake8 mypy shellcheck
  mesa-vulkan-drivers)
# For the test of the browser example, which runs with --conda. conda-forge has no Chromium.
browser_packages=(chromium chromium-driver)
bench_packages=(python3-dipy)
fuzz_packages=(clang libclang-rt-dev)
plain_vtk_packages=(g++ cmake ninja-build pkg-config libzip-dev libvtk9-dev libvtk9-qt-dev
  xvfb xauth libgl1-mesa-dri)
export build_packages test_packages lint_packages fuzz_packages plain_vtk_packages
export browser_packages bench_packages
