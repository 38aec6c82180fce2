# ParaView 6, and what it takes to build and test the plugin.
channels:
  - conda-forge
dependencies:
  - paraview=6.0.1
  # Its Python Calculator and Programmable Filter use numpy.in1d, which NumPy 2.4 has removed.
  - numpy<2.4
  - c-compiler
  - cxx-compiler
  - binutils
  - cmake
  - ninja
  - pkg-config
  - libzip
  # What ParaView's CMake package looks for.
  - eigen
  - expat
  - libboost-devel=1.88
  - libgl-devel
  - liblzma-devel
  - libopengl-devel
  - libxml2-devel
  - libxslt
  - tbb-devel
  - vtk-io-ffmpeg
  - zlib
  # The tests and their references.
  - embree
  - git
  - gtest
  - nibabel
