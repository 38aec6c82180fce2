"""Clears the view of a flow's vortex core, and shows by arrows which way the streamlines run."""

import argparse

import numpy as np
from paraview import simple

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("field", help="any file that ParaView opens, such as disk_out_ref.ex2")
parser.add_argument("output", help="with frames, core.png gives core.0000.png, core.0001.png, ...")
parser.add_argument("--vectors", default="V", help="the point array of the velocity")
parser.add_argument("--seeds", type=int, default=1200)
parser.add_argument("--frames", type=int, help="of a loop in which the arrows move")
arguments = parser.parse_args()

field = simple.MergeBlocks(Input=simple.OpenDataFile(arguments.field))
field.UpdatePipeline()
if arguments.vectors not in field.PointData.keys():
    parser.error(f"{arguments.field} has these point arrays: {', '.join(field.PointData.keys())}")
bounds = np.reshape(field.GetDataInformation().GetBounds(), (3, 2))
centre, size = bounds.mean(axis=1), np.ptp(bounds, axis=1).max()

# The Q criterion is positive where the flow turns more than it shears.
field = simple.Gradient(Input=field, ScalarArray=["POINTS", arguments.vectors], ComputeQCriterion=1)
field.UpdatePipeline()
tracer = simple.StreamTracer(Input=field, Vectors=["POINTS", arguments.vectors],
                             SeedType="Point Cloud")
tracer.SeedType.Center, tracer.SeedType.Radius = centre, size / 3
tracer.SeedType.NumberOfPoints = arguments.seeds
turning = np.asarray(simple.servermanager.Fetch(tracer).GetPointData().GetArray("Q Criterion"))

view = simple.CreateRenderView(ViewSize=(640, 480), OrientationAxesVisibility=0, UseFXAA=0,
                               UseColorPaletteForBackground=0, Background=[0.07, 0.08, 0.1])
display = simple.Show(tracer, view, Representation="Voxel Ray Traced Lines", TubeRadius=size / 560,
                      TubeFillLight=0.4, TubeBrightness=0.5, TubeSamples=8)
simple.ColorBy(display, ("POINTS", arguments.vectors, "Magnitude"))

display.TubeImportanceArray = ["POINTS", "Q Criterion"]
display.TubeImportanceRange = [0, np.percentile(turning, 99)]
display.TubeClearing = 1
display.TubePattern, display.TubePatternLength = "Arrows", size / 18

view.CameraPosition, view.CameraFocalPoint = centre + size * np.array([0.2, -0.9, 0.65]), centre
view.CameraViewUp = [0, 0, 1]
if arguments.frames:
    # The frame after the last would be the first again.
    track = simple.GetAnimationTrack("TubePatternOffset", proxy=display)
    track.KeyFrames = [simple.CompositeKeyFrame(KeyTime=0, KeyValues=[0]),
                       simple.CompositeKeyFrame(KeyTime=1, KeyValues=[1 - 1 / arguments.frames])]
    # The data stays at its time, so that the streamlines are not traced again for each frame.
    simple.GetTimeTrack().Enabled = 0
    scene = simple.GetAnimationScene()
    scene.PlayMode, scene.NumberOfFrames = "Sequence", arguments.frames
    simple.SaveAnimation(arguments.output, view)
else:
    simple.SaveScreenshot(arguments.output, view)
