"""Selects the lines that pass through a mask, saves them, and shows them over their anatomy."""

import argparse

from paraview import simple

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("tractogram")
parser.add_argument("anatomy", help="a NIfTI image, such as a T1")
parser.add_argument("mask", help="a NIfTI image that is 0 outside the region")
parser.add_argument("bundle", help="the .tck, .trk or .trx file to write")
parser.add_argument("picture")
arguments = parser.parse_args()

anatomy = simple.OpenDataFile(arguments.anatomy)
mask = simple.OpenDataFile(arguments.mask)
bundle = simple.SelectLinesByLabel(Input=simple.OpenDataFile(arguments.tractogram), LabelImage=mask)
simple.SaveData(arguments.bundle, bundle, ReferenceImage=arguments.anatomy)

view = simple.CreateRenderView(ViewSize=(640, 480), OrientationAxesVisibility=0,
                               UseColorPaletteForBackground=0, Background=[0, 0, 0])
simple.Show(bundle, view, TubeRadius=0.25, TubeSamples=16, TubeLighting="Ray Traced",
            TubeFillLight=0.8, TubeShadowsOnSurfaces=1, TubeDirectionKey=1)
midline = simple.Slice(Input=anatomy)
midline.SliceType.Origin, midline.SliceType.Normal = [0, 0, 0], [1, 0, 0]
simple.ColorBy(simple.Show(midline, view, Ambient=1, Diffuse=0), ("POINTS", "NIFTI"))
simple.GetColorTransferFunction("NIFTI").ApplyPreset("Grayscale", True)

view.CameraPosition, view.CameraFocalPoint = [-330, 50, 40], [0, -15, 5]
view.CameraViewUp = [0, 0, 1]
simple.SaveScreenshot(arguments.picture, view)
