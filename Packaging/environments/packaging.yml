# What makes the conda packages, and the archive of the driver check.
channels:
  - conda-forge
dependencies:
  - patchelf
  - python
  - rattler-build
