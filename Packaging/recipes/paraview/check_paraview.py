"""Traces lines in a ParaView that has found the plugin by itself."""

from paraview import simple

from voxelraytracedlines import vtkVoxelRayTracedLinesMapper

display = simple.Show(simple.LineSet(NumberOfLines=100), VoxelResolution=16)
simple.Render()
mapper = display.GetClientSideObject().GetActiveRepresentation().GetActor().GetMapper()
assert isinstance(mapper, vtkVoxelRayTracedLinesMapper)
assert mapper.GetNumberOfFragments() > 6000

doubled = simple.PythonCalculator(Expression="2 * Speed", ArrayName="Twice")
doubled.UpdatePipeline()
assert "Twice" in doubled.PointData.keys()
