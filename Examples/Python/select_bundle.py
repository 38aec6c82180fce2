"""Keeps the long lines that pass through a sphere, saves them, and shows them among the rest."""

import argparse

from paraview import simple

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("bundle", help="the .tck, .trk or .trx file to write")
parser.add_argument("picture")
parser.add_argument("--tractogram", help="by default, generated bundles")
parser.add_argument("--reference", default="", help="a NIfTI image in the space of the lines")
parser.add_argument("--sphere", type=float, nargs=4, default=[-8, -14, -35, 6],
                    metavar=("X", "Y", "Z", "RADIUS"))
parser.add_argument("--min-length", type=float, default=40)
arguments = parser.parse_args()

if arguments.tractogram:
    lines = simple.OpenDataFile(arguments.tractogram)
else:
    lines = simple.LineSet(Kind="Bundles", NumberOfLines=6000)
bundle = simple.SelectLines(Input=lines, Region="Sphere", MinimumLength=arguments.min_length)
bundle.Region.Center = arguments.sphere[:3]
bundle.Region.Radius = arguments.sphere[3]
simple.SaveData(arguments.bundle, bundle, ReferenceImage=arguments.reference)

view = simple.CreateRenderView(ViewSize=(640, 480), OrientationAxesVisibility=0)
simple.Show(bundle, view, TubeRadius=0.25, TubeColorMode="Direction", TubeFillLight=0.8,
            TubeSamples=8)
simple.Show(lines, view, TubeRadius=0.1, TubeColorMode="Solid", Opacity=0.03)
view.CameraPosition, view.CameraFocalPoint = [-250, 110, 50], [0, -10, 0]
view.CameraViewUp = [0, 0, 1]
simple.SaveScreenshot(arguments.picture, view)
