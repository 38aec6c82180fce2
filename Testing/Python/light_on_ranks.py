"""Saves a picture with each kind of light, into the folder that is its argument."""

import os
import sys

from paraview import simple

simple.LoadPlugin(os.environ["VRTL_PLUGIN"], remote=False, ns=vars(simple))
view = simple.CreateRenderView(ViewSize=(200, 150), OrientationAxesVisibility=0)
display = simple.Show(simple.LineSet(NumberOfLines=300), view, TubeRadius=0.8)
for lighting in ("Voxel", "Ray Traced"):
    display.TubeLighting = lighting
    simple.Render(view)
    simple.SaveScreenshot(f"{sys.argv[1]}/{lighting}.png", view)
