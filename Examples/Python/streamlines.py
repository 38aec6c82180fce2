"""Traces streamlines through any vector field, and colours them by speed."""

import argparse

from paraview import simple

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("field", help="any file that ParaView opens")
parser.add_argument("output")
parser.add_argument("--vectors", help="the point array to follow; by default the first vector")
parser.add_argument("--seeds", type=int, default=1500)
arguments = parser.parse_args()

field = simple.OpenDataFile(arguments.field)
field.UpdatePipeline()
names = [array.Name for array in field.PointData if array.GetNumberOfComponents() == 3]
vectors = arguments.vectors or next(iter(names), None)
if vectors not in names:
    parser.error(f"{arguments.field} has these point vectors: {', '.join(names) or 'none'}")

bounds = field.GetDataInformation().GetBounds()
longest = max(high - low for low, high in zip(bounds[::2], bounds[1::2]))
seeds = simple.MaskPoints(Input=simple.MergeBlocks(Input=field), RandomSampling=1, OnRatio=1,
                          MaximumNumberofPoints=arguments.seeds)
tracer = simple.StreamTracerWithCustomSource(Input=field, SeedSource=seeds,
                                             Vectors=["POINTS", vectors],
                                             MaximumStreamlineLength=longest / 2,
                                             MaximumSteps=400)

view = simple.CreateRenderView(ViewSize=(640, 480), OrientationAxesVisibility=0,
                               UseColorPaletteForBackground=0, Background=[0.07, 0.08, 0.1])
display = simple.Show(tracer, view)
display.SetRepresentationType("Voxel Ray Traced Lines")
display.TubeRadius = longest / 400
display.TubeLighting = "Ray Traced"
display.TubeFillLight = 0.8
display.Ambient = 0.4
display.Specular = 0.4
display.TubeSamples = 16
simple.ColorBy(display, ("POINTS", vectors, "Magnitude"))
presets = simple.servermanager.vtkSMTransferFunctionPresets.GetInstance()
# Its name depends on the version of ParaView.
preset = "Viridis" if presets.HasPreset("Viridis") else "Viridis (matplotlib)"
simple.GetColorTransferFunction(vectors).ApplyPreset(preset, True)
display.SetScalarBarVisibility(view, True)

view.CameraPosition, view.CameraFocalPoint, view.CameraViewUp = [2, -3, 2], [0, 0, 0], [0, 0, 1]
view.ResetCamera()
simple.SaveScreenshot(arguments.output, view)
