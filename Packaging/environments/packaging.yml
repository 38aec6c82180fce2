# What makes the conda packages.
channels:
  - conda-forge
dependencies:
  - python
  - rattler-build
