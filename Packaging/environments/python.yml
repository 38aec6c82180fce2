# VTK and PyVista, and what it takes to build and test the Python package.
channels:
  - conda-forge
dependencies:
  - vtk=9.7
  - pyvista=0.49
  - pip
  - scikit-build-core>=1.1
  - c-compiler
  - cxx-compiler
  - binutils
  - cmake
  - ninja
  - pkg-config
  - libzip
  # What VTK's CMake package looks for.
  - libxml2-devel
  - zlib
  # The example for a browser.
  - trame
  - trame-vtk
  # The tests and their references.
  - ccache
  - dipy
  - git
  # 1.20 crashes with the librt that goes with it.
  - mypy=1.17
  - nibabel
  - pytest
  - python-build
  - selenium
  - trx-python
