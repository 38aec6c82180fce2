"""Traces lines in a ParaView that has found the plugin by itself."""

from paraview import simple

display = simple.Show(simple.LineSet(NumberOfLines=100), VoxelResolution=16)
simple.Render()
mapper = display.GetClientSideObject().GetActiveRepresentation().GetActor().GetMapper()
assert mapper.GetNumberOfFragments() > 6000
