"""Shows the same lines with Render Lines As Tubes, on the left, and with ray-traced tubes."""

import argparse

from paraview import simple

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("output")
parser.add_argument("bundles", nargs="*", help="tractograms; by default generated bundles")
parser.add_argument("--size", type=int, nargs=2, default=[1400, 620], metavar=("WIDTH", "HEIGHT"))
arguments = parser.parse_args()

COLOUR = [0.95, 0.62, 0.3]
LOOKS = [
    {"Representation": "Surface", "RenderLinesAsTubes": 1, "LineWidth": 2},
    {"Representation": "Voxel Ray Traced Lines", "TubeRadius": 0.25, "TubeColorMode": "Solid",
     "TubeLighting": "Ray Traced", "TubeFillLight": 0.4, "TubeSamples": 16, "UseFXAA": 0},
]

bundles = [simple.OpenDataFile(path) for path in arguments.bundles]
bundles = bundles or [simple.LineSet(Kind="Bundles", NumberOfLines=6000)]
layout = simple.CreateLayout()
layout.SplitHorizontal(0, 0.5)
for place, look in enumerate(LOOKS, 1):
    view = simple.CreateRenderView(OrientationAxesVisibility=0, UseFXAA=look.pop("UseFXAA", 1),
                                   UseColorPaletteForBackground=0, Background=[0.07, 0.08, 0.1])
    layout.AssignView(place, view)
    for bundle in bundles:
        simple.Show(bundle, view, DiffuseColor=COLOUR, **look).ColorArrayName = ["POINTS", ""]
    view.CameraPosition, view.CameraFocalPoint = [-200, 110, 60], [0, 0, 0]
    view.CameraViewUp = [0, 0, 1]
    view.ResetCamera()
    view.GetActiveCamera().Dolly(1.4)
layout.SetSize(*arguments.size)
simple.SaveScreenshot(arguments.output, layout)
