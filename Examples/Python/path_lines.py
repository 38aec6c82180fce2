"""Moves a window of time along path lines, and writes the animation as numbered frames.

The lines are sent to the graphics card once. Each frame changes only the threshold's range.
"""

import argparse

import numpy as np
from paraview import simple
from vtkmodules.util.numpy_support import numpy_to_vtk, vtk_to_numpy

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("output", help="paths.png gives paths.0000.png, paths.0001.png, ...")
parser.add_argument("--frames", type=int, default=100)
arguments = parser.parse_args()

# Any lines with a time at each point will do. Here a particle takes a step of 1 at its speed.
flow = simple.LineSet(Kind="Turbulence", NumberOfLines=2500, StepLength=1)
paths = simple.servermanager.Fetch(flow)
starts = vtk_to_numpy(paths.GetLines().GetOffsetsArray())
clock = np.cumsum(1 / np.maximum(vtk_to_numpy(paths.GetPointData().GetArray("Speed")), 0.2))
times = numpy_to_vtk(clock - np.repeat(clock[starts[:-1]], np.diff(starts)), deep=True)
times.SetName("Time")
paths.GetPointData().AddArray(times)
source = simple.TrivialProducer()
source.GetClientSideObject().SetOutput(paths)

view = simple.CreateRenderView(ViewSize=(640, 480), OrientationAxesVisibility=0)
display = simple.Show(source, view, Representation="Voxel Ray Traced Lines")
display.TubeRadius = 0.3
display.TubeHalo = 0.3
display.TubeFillLight = 0.5
display.TubeSamples = 8
display.TubeThresholdArray = ["POINTS", "Time"]
simple.ColorBy(display, ("POINTS", "Speed"))
simple.GetColorTransferFunction("Speed").RescaleTransferFunction(0, 2.5)

# One track for each end of the range.
WINDOW = 15
last = float(np.median(vtk_to_numpy(times)[starts[1:] - 1])) - WINDOW
for end, lead in enumerate((0, WINDOW)):
    track = simple.GetAnimationTrack("TubeThresholdRange", index=end, proxy=display)
    track.KeyFrames = [simple.CompositeKeyFrame(KeyTime=share, KeyValues=[lead + share * last])
                       for share in (0, 1)]
scene = simple.GetAnimationScene()
scene.PlayMode = "Sequence"
scene.NumberOfFrames = arguments.frames

view.ResetCamera()
view.GetActiveCamera().Dolly(1.4)
simple.SaveAnimation(arguments.output, view)
