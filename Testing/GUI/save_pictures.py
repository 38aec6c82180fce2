"""Runs inside the application: keeps the view at rest, and what saving it in several ways gives."""

import os

from paraview import simple
from vtkmodules.vtkIOImage import vtkPNGWriter
from vtkmodules.vtkRenderingCore import vtkWindowToImageFilter

folder = os.path.dirname(os.environ["VRTL_FRAME_LOG"])
view = simple.GetActiveViewOrCreate("RenderView")
view.OrientationAxesVisibility = 0
simple.GetLayout(view).SetSize(240, 180)
display = simple.Show(simple.LineSet(NumberOfLines=96, StepLength=4, NumberOfTimeSteps=2), view,
                      TubeRadius=1.5, TubeColorMode="Direction", TubeLighting="Ray Traced")
simple.GetAnimationScene().UpdateAnimationUsingDataTimeSteps()
simple.Render(view)


def keep_view(*_):
    grab, writer = vtkWindowToImageFilter(), vtkPNGWriter()
    grab.SetInput(view.GetRenderWindow())
    grab.ShouldRerenderOff()
    writer.SetInputConnection(grab.GetOutputPort())
    writer.SetFileName(f"{folder}/view.png")
    writer.Write()


def save(*_):
    keep_view()
    width, height = view.GetRenderWindow().GetSize()
    simple.SaveScreenshot(f"{folder}/plain.png", view)
    simple.SaveScreenshot(f"{folder}/clear.png", view, TransparentBackground=1)
    simple.SaveScreenshot(f"{folder}/tiled.png", view, ImageResolution=[2 * width, 2 * height])
    simple.SaveAnimation(f"{folder}/film.png", view, FrameWindow=[0, 0])
    # What the tiles must add up to.
    view.UseFXAA, display.TubeSamples, display.TubeRefineWhenIdle = 0, 16, 0
    simple.SaveScreenshot(f"{folder}/exact.png", view, ImageResolution=[2 * width, 2 * height])
    simple.SaveScreenshot(f"{folder}/exact-clear.png", view, TransparentBackground=1)
    open(os.environ["VRTL_FRAME_LOG"], "w").close()


view.GetInteractor().AddObserver("MiddleButtonPressEvent", save, 10)
