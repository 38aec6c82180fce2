"""Writes an animation of unsteady flow as numbered frames."""

import argparse

from paraview import simple

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("output", help="flow.png gives flow.0000.png, flow.0001.png, ...")
parser.add_argument("--frames", type=int, default=100)
arguments = parser.parse_args()

flow = simple.LineSet(Kind="Turbulence", NumberOfLines=2500, NumberOfTimeSteps=arguments.frames)
view = simple.CreateRenderView(ViewSize=(640, 480), OrientationAxesVisibility=0)
display = simple.Show(flow, view)
display.TubeRadius = 0.3
display.TubeFillLight = 0.5
display.TubeSamples = 8
simple.ColorBy(display, ("POINTS", "Speed"))
colors = simple.GetColorTransferFunction("Speed")
presets = simple.servermanager.vtkSMTransferFunctionPresets.GetInstance()
# Its name depends on the version of ParaView.
preset = "Plasma" if presets.HasPreset("Plasma") else "Plasma (matplotlib)"
colors.ApplyPreset(preset, True)
colors.RescaleTransferFunction(0, 2.5)

view.ResetCamera()
view.GetActiveCamera().Dolly(1.4)
simple.GetAnimationScene().UpdateAnimationUsingDataTimeSteps()
simple.SaveAnimation(arguments.output, view)
