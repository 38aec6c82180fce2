"""Shows bundles, one for each file, inside a translucent surface."""

import argparse

from paraview import simple

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("output")
parser.add_argument("bundles", nargs="*", help="tractograms; by default generated bundles")
parser.add_argument("--surface", help="a mesh in the same space; by default an ellipsoid")
arguments = parser.parse_args()

view = simple.CreateRenderView(ViewSize=(640, 480), OrientationAxesVisibility=0)
bundles = [simple.OpenDataFile(path) for path in arguments.bundles]
for bundle in bundles or [simple.LineSet(Kind="Bundles", NumberOfLines=6000)]:
    display = simple.Show(bundle, view)
    display.TubeRadius = 0.2
    display.TubeColorMode = "Direction"
    display.TubeLighting = "Ray Traced"
    display.TubeFillLight = 0.8
    display.TubeSamples = 16

if arguments.surface:
    surface = simple.Show(simple.OpenDataFile(arguments.surface), view)
else:
    surface = simple.Show(simple.Sphere(ThetaResolution=96, PhiResolution=96), view)
    surface.Scale = [150, 175, 150]
surface.Opacity = 0.15
surface.Specular = 1

view.CameraPosition, view.CameraFocalPoint = [-310, 115, 60], [0, 0, 0]
view.CameraViewUp = [0, 0, 1]
simple.SaveScreenshot(arguments.output, view)
