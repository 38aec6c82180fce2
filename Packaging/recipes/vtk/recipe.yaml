# The libraries, their headers and the Python package, for conda-forge's VTK.
package:
  name: voxelraytracedlines
  version: ${{ env.get("VRTL_VERSION") }}

source:
  path: ../../..

build:
  script: bash Packaging/recipes/build.sh -DVRTL_BUILD_PLUGIN=OFF

requirements:
  build:
    - ${{ compiler("c") }}
    - ${{ compiler("cxx") }}
    - ${{ stdlib("c") }}
    - cmake
    - ninja
    - pkg-config
  host:
    - python
    - vtk 9.7.*
    - libzip
    # What VTK's CMake package looks for.
    - libgl-devel
    - libxml2-devel
    - zlib
  ignore_run_exports:
    from_package: [libgl-devel, libxml2-devel, zlib]
  run:
    - python
    - numpy
    - ${{ pin_compatible("vtk", upper_bound="x.x.x") }}
  run_constraints:
    - pyvista >=0.49
    # The two packages hold the same files.
    - voxelraytracedlines-paraview <0

tests:
  - python:
      imports: [voxelraytracedlines]
      pip_check: false
  - script:
      # EGL does not look for a driver in the environment by itself.
      - export __EGL_VENDOR_LIBRARY_DIRS=$PREFIX/share/glvnd/egl_vendor.d
      - python check_pyvista.py
    requirements:
      run: [pyvista, mesalib]
    files:
      recipe: [check_pyvista.py]
  - script:
      - cmake -S Examples/Cxx -B example -G Ninja -DCMAKE_BUILD_TYPE=Release
      - cmake --build example --target Helix
      - export __EGL_VENDOR_LIBRARY_DIRS=$PREFIX/share/glvnd/egl_vendor.d
      - example/Helix helix.png
      - test -s helix.png
    requirements:
      run: [c-compiler, cxx-compiler, cmake, ninja, libxml2-devel, zlib, mesalib]
    files:
      source: [Examples/Cxx/]

about:
  summary: Ray-traced tubes for dense lines in VTK and PyVista, with tractography formats
  license: BSD-3-Clause
  license_file: LICENSE
