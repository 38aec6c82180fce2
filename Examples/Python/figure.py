"""Makes a figure for print: bundles in plain colours on white, over their own shadow."""

import argparse
import itertools

from paraview import simple

COLOURS = [(0.9, 0.6, 0), (0.34, 0.7, 0.91), (0, 0.62, 0.45), (0.8, 0.47, 0.65)]

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("output")
parser.add_argument("bundles", nargs="*", help="tractograms; by default generated bundles")
parser.add_argument("--size", type=int, nargs=2, default=[2400, 1800], metavar=("WIDTH", "HEIGHT"))
arguments = parser.parse_args()

view = simple.CreateRenderView(ViewSize=arguments.size, OrientationAxesVisibility=0, UseFXAA=0,
                               UseColorPaletteForBackground=0, Background=[1, 1, 1])
bundles = [simple.OpenDataFile(path) for path in arguments.bundles]
bundles = bundles or [simple.LineSet(Kind="Bundles")]
for bundle, colour in zip(bundles, itertools.cycle(COLOURS)):
    simple.Show(bundle, view, TubeRadius=0.2, TubeColorMode="Solid", TubeSamples=16,
                DiffuseColor=colour, AmbientColor=colour, Ambient=0.25, TubeFillLight=0.5,
                TubeLighting="Ray Traced", TubeShadows=0.45, TubeShadowsOnSurfaces=1)

view.CameraPosition, view.CameraFocalPoint, view.CameraViewUp = [-3, 1, 1], [0, 0, 0], [0, 0, 1]
view.ResetCamera()
view.GetActiveCamera().Dolly(1.3)

# An unlit white floor shows nothing but the shadow.
lowest = min(bundle.GetDataInformation().GetBounds()[4] for bundle in bundles)
floor = simple.Plane(Origin=[-900, -900, lowest], Point1=[900, -900, lowest],
                     Point2=[-900, 900, lowest])
simple.Show(floor, view, Ambient=1, Diffuse=0, AmbientColor=[1, 1, 1])
simple.SaveScreenshot(arguments.output, view)
