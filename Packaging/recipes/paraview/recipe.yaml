# The plugin, with the libraries and the Python package, for conda-forge's ParaView.
package:
  name: voxelraytracedlines-paraview
  version: ${{ env.get("VRTL_VERSION") }}

source:
  path: ../../..

build:
  script: bash Packaging/recipes/build.sh -DVRTL_BUILD_PLUGIN=ON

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
    - paraview 6.0.1.*
    - libzip
    # What ParaView's CMake package looks for.
    - eigen
    - expat
    - libboost-devel 1.88.*
    - libgl-devel
    - liblzma-devel
    - libopengl-devel
    - libxml2-devel
    - libxslt
    - tbb-devel
    - vtk-io-ffmpeg
    - zlib
  ignore_run_exports:
    from_package: [eigen, expat, libboost-devel, libgl-devel, liblzma-devel, libopengl-devel,
                   libxml2-devel, libxslt, tbb-devel, vtk-io-ffmpeg, zlib]
  run:
    - python
    # ParaView's Python Calculator and Programmable Filter use numpy.in1d, which 2.4 has removed.
    - numpy <2.4
    - ${{ pin_compatible("paraview", upper_bound="x.x.x") }}
  run_constraints:
    # The two packages hold the same files.
    - voxelraytracedlines <0

tests:
  - python:
      imports: [voxelraytracedlines]
      pip_check: false
  - script:
      # EGL does not look for a driver in the environment by itself.
      - export __EGL_VENDOR_LIBRARY_DIRS=$PREFIX/share/glvnd/egl_vendor.d
      - pvpython --dr --force-offscreen-rendering check_paraview.py
    requirements:
      run: [mesalib]
    files:
      recipe: [check_paraview.py]

about:
  summary: Ray-traced tubes for dense lines in ParaView, with tractography formats
  license: BSD-3-Clause
  license_file: LICENSE
