"""Runs inside the application: shows lines in a view and in its split, and logs what each drew."""

import json
import os
import re

from paraview import simple
from vtkmodules.vtkCommonCore import vtkLogger, vtkOutputWindow, vtkStringOutputWindow

vtkLogger.SetStderrVerbosity(vtkLogger.VERBOSITY_OFF)
messages = vtkStringOutputWindow()
vtkOutputWindow.SetInstance(messages)
state = {}


def show(name, view):
    display = simple.Show(lines, view, VoxelResolution=24, TubeRadius=1)

    def log(window, _):
        mapper = display.GetClientSideObject().GetActiveRepresentation().GetActor().GetMapper()
        version = re.search(r"OpenGL version string: +(\S+)", window.ReportCapabilities())
        state[name] = {"version": version[1], "traced": mapper.GetNumberOfFragments() > 0}
        with open(os.environ["VRTL_FRAME_LOG"], "w") as file:
            print(json.dumps({**state, "messages": messages.GetOutput()}), file=file)

    view.GetRenderWindow().AddObserver("EndEvent", log)
    simple.Render(view)


first = simple.GetActiveViewOrCreate("RenderView")
simple.Render(first)
if not os.environ.get("PV_PLUGIN_PATH"):
    simple.LoadPlugin(os.environ["VRTL_PLUGIN"], remote=False, ns=vars(simple))
import voxelraytracedlines  # noqa: E402,F401 (gives the mapper its Python class)

lines = simple.LineSet(NumberOfLines=96, StepLength=4)
show("first", first)
layout = simple.GetLayout(first)
layout.SplitHorizontal(0, 0.5)
second = simple.CreateView("RenderView")
simple.AssignViewToLayout(second, layout, 2)
show("split", second)
