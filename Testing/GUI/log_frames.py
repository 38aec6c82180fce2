"""Runs inside the application: shows a small line set, and logs the state at every frame."""

import json
import os

import voxelraytracedlines  # noqa: F401 (gives the mapper its Python class)
from paraview import simple

view = simple.GetActiveViewOrCreate("RenderView")
simple.Show(simple.LineSet(NumberOfLines=96, StepLength=4), view, VoxelResolution=24, TubeRadius=1)
simple.Render(view)
dragging = False


def on_mouse(_, event):
    global dragging
    dragging = event == "LeftButtonPressEvent"


def log(*_):
    source = simple.GetActiveSource()
    display = view.SMProxy.FindRepresentation(source.SMProxy, 0)
    if not display:
        return
    display = simple.servermanager._getPyProxy(display)
    mapper = display.GetClientSideObject().GetActiveRepresentation().GetActor().GetMapper()
    if not mapper.IsA("vtkVoxelRayTracedLinesMapper"):
        return
    selected = source.GetSelectionOutput(0).GetClientSideObject().GetOutputDataObject(0)
    frame = {"Samples": mapper.GetFrameStatistic("Samples"), "Dragging": dragging,
             "Segments": mapper.GetNumberOfSegments(), "Opacity": display.Opacity,
             "TubeRadius": display.TubeRadius,
             "Plane": [*display.TubeSlabOrigin, *display.TubeSlabNormal],
             "Selected": selected.GetNumberOfElements(selected.CELL) if selected else 0}
    with open(os.environ["VRTL_FRAME_LOG"], "a") as file:
        print(json.dumps(frame), file=file)


view.GetRenderWindow().AddObserver("EndEvent", log)
for event in ("LeftButtonPressEvent", "LeftButtonReleaseEvent"):
    view.GetInteractor().AddObserver(event, on_mouse, 10)
