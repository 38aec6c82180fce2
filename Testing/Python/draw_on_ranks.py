"""Draws the same scenes on however many ranks it is given. Arguments: a folder, and a port if it
is to connect to a server."""

import json
import os
import sys

from paraview import simple

folder = sys.argv[1]
if len(sys.argv) > 2:
    simple.Connect("127.0.0.1", int(sys.argv[2]))
    simple.LoadPlugin(os.environ["VRTL_PLUGIN"], remote=True)
simple.LoadPlugin(os.environ["VRTL_PLUGIN"], remote=False, ns=vars(simple))
view = simple.CreateRenderView(ViewSize=(300, 220), OrientationAxesVisibility=0, LODThreshold=0)
view.RemoteRenderThreshold = float(os.environ.get("THRESHOLD", 0))
segments = {}


def draw(name, *displays):
    simple.Render(view)
    view.CameraPosition, view.CameraFocalPoint = [-200, 170, 60], [0, 0, 0]
    view.CameraViewUp = [0, 0, 1]
    view.InteractiveRender()
    simple.SaveScreenshot(f"{folder}/{name}.png", view)
    displays[0].UpdatePropertyInformation()
    segments[name] = displays[0].GetProperty("TubeLastFrame").GetData()
    for display in displays:
        display.Visibility = 0


bundles = simple.OpenDataFile(f"{folder}/../bundles.trk")
draw("opaque", simple.Show(bundles, view))
draw("translucent", simple.Show(bundles, view, Opacity=0.3))

# One line leaves all ranks but one with no data.
line = simple.LineSet(NumberOfLines=1, NumberOfSegments=400)
draw("one-line", simple.Show(line, view, TubeRadius=2, TubeColorMode="Direction"))
draw("one-translucent-line", simple.Show(line, view, Opacity=0.5))

flow = simple.Show(simple.LineSet(NumberOfLines=300), view, TubeRadius=0.8)
simple.ColorBy(flow, ("POINTS", "Speed"))
simple.GetColorTransferFunction("Speed").RescaleTransferFunction(0, 3)
draw("mixed", flow, simple.Show(bundles, view, TubeColorMode="Endpoints", Orientation=[0, 0, 20]))

floor = simple.Plane(Origin=[-150, -150, -70], Point1=[150, -150, -70], Point2=[-150, 150, -70],
                     XResolution=6, YResolution=6)
shown = simple.Show(bundles, view, Opacity=1, TubeShadowsOnSurfaces=1, TubeHalo=0.3,
                    TubeDirectionKey=1, Orientation=[0, 0, 0])
if "FLOOR" in os.environ:
    draw("floor", shown, simple.Show(floor, view))
simple.SetDisplayProperties(bundles, view, TubeShadowsOnSurfaces=0, TubeHalo=0, TubeDirectionKey=0)

# Far lines give the bundles a box of their own.
far = simple.Transform(Input=simple.LineSet(NumberOfLines=20))
far.Transform.Scale = [40, 40, 40]
for name, opacity, shading in (("far-lines", 1, 0), ("translucent-far-lines", 0.4, 0),
                               ("shaded-far-lines", 1, 0.8)):
    draw(name, *(simple.Show(source, view, Representation="Voxel Ray Traced Lines", TubeRadius=0.3,
                             Opacity=opacity, TubeAmbientOcclusion=shading, TubeShadows=shading)
                 for source in (bundles, far)))

# The opening and the marks both run across the ranks' boxes.
draw("cleared", simple.Show(bundles, view, TubeRadius=0.6, TubeColorMode="Solid", TubeClearing=1,
                            TubeAmbientOcclusion=0.85, TubeShadows=0.7, TubePattern="Arrows",
                            TubePatternLength=15),
     simple.Show(simple.LineSet(NumberOfLines=12), view, TubeRadius=1, TubeImportance=1,
                 TubeColorMode="Direction", TubePattern="Stripes"))

# So many points that each rank thins their occupancy.
dense = simple.LineSet(Kind="Bundles", NumberOfLines=12_000, NumberOfSegments=600_000)
draw("thinned", simple.Show(dense, view, TubeRadius=0.3, TubeColorMode="Direction"))

simple.SaveData(f"{folder}/saved.trx", bundles)
with open(f"{folder}/segments.json", "w") as file:
    json.dump(segments, file)
