# What makes the conda packages.
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python
  - rattler-build
