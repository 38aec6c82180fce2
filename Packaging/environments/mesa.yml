# A driver that needs no GPU. It has an environment of its own, since beside ParaView or VTK it
# would take the place of the machine's own Mesa, and so of an AMD or Intel GPU.
channels:
  - conda-forge
dependencies:
  - mesalib=26
