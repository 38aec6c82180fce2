"""Shows bundles inside a whole brain, which fades where it hides them."""

import argparse

from paraview import simple

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("brain", help="a whole-brain tractogram")
parser.add_argument("output")
parser.add_argument("bundles", nargs="*", help="by default, the brain's lines through the sphere")
parser.add_argument("--sphere", type=float, nargs=4, default=[-24, -20, 20, 9],
                    metavar=("X", "Y", "Z", "RADIUS"))
parser.add_argument("--size", type=int, nargs=2, default=[640, 480], metavar=("WIDTH", "HEIGHT"))
parser.add_argument("--samples", type=int, default=16)
arguments = parser.parse_args()

brain = simple.OpenDataFile(arguments.brain)
bundles = [simple.OpenDataFile(path) for path in arguments.bundles]
if not bundles:
    bundles = [simple.SelectLines(Input=brain, Region="Sphere", MinimumLength=40)]
    bundles[0].Region.Center, bundles[0].Region.Radius = arguments.sphere[:3], arguments.sphere[3]

view = simple.CreateRenderView(ViewSize=arguments.size, OrientationAxesVisibility=0, UseFXAA=0,
                               UseColorPaletteForBackground=0, Background=[0.07, 0.08, 0.1])
look = {"TubeLighting": "Ray Traced", "TubeSamples": arguments.samples, "Specular": 0.25,
        "SpecularPower": 30, "TubeFillLight": 0.4}
simple.Show(brain, view, TubeClearing=1, TubeRadius=0.2, TubeColorMode="Solid",
            DiffuseColor=[0.72, 0.76, 0.86], TubeBrightness=0.4, **look)
for bundle in bundles:
    simple.Show(bundle, view, TubeImportance=1, TubeRadius=0.22, TubeColorMode="Direction",
                TubeBrightness=1, **look)

view.CameraPosition, view.CameraFocalPoint = [-258, 45, 60], [0, -19, 7]
view.CameraViewUp = [0, 0, 1]
simple.SaveScreenshot(arguments.output, view)
