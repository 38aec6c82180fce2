"""Runs inside the application: shows a small line set, and logs the state at every frame."""

import json
import os

import numpy as np
import voxelraytracedlines  # noqa: F401 (gives the mapper its Python class)
from paraview import simple
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonCore import vtkUnsignedCharArray

view = simple.GetActiveViewOrCreate("RenderView")
view.OrientationAxesVisibility = 0
if not os.environ.get("VRTL_START_EMPTY"):
    lines = simple.Calculator(Input=simple.LineSet(NumberOfLines=96, StepLength=4),
                              ResultArrayName="Place", Function="coords")
    simple.Show(lines, view, VoxelResolution=24, TubeRadius=1).Representation = \
        "Voxel Ray Traced Lines"
    simple.Render(view)
dragging = False


def on_mouse(_, event):
    global dragging
    dragging = event == "LeftButtonPressEvent"


def display_of(source):
    return simple.servermanager._getPyProxy(view.SMProxy.FindRepresentation(source.SMProxy, 0))


def normals_of_plane_widgets():
    hidden = view.SMProxy.GetProperty("HiddenRepresentations")
    widgets = [hidden.GetProxy(index) for index in range(hidden.GetNumberOfProxies())]
    return [[widget.GetProperty("Normal").GetElement(axis) for axis in range(3)]
            for widget in widgets if "Plane" in widget.GetXMLName()
            and widget.GetProperty("Visibility").GetElement(0)]


def colours():
    window, pixels = view.GetRenderWindow(), vtkUnsignedCharArray()
    width, height = window.GetSize()
    window.GetPixelData(0, 0, width - 1, height - 1, 1, pixels, 0)
    red, green, blue = vtk_to_numpy(pixels).astype(int).T
    return {"Yellow": int(((np.minimum(red, green) > 60) & (blue < 20) & (abs(red - green) < 20))
                          .sum()),
            "Purple": int(((red > 100) & (green < 20) & (blue > 240)).sum())}


def log(*_):
    source = simple.GetActiveSource()
    display = source and display_of(source)
    if not display:
        return
    mapper = display.GetClientSideObject().GetActiveRepresentation().GetActor().GetMapper()
    if not mapper.IsA("vtkVoxelRayTracedLinesMapper"):
        return
    selected = source.GetSelectionOutput(0).GetClientSideObject().GetOutputDataObject(0)
    region = source.GetProperty("Region")
    places = source.PointData["Place"]
    frame = {"Samples": mapper.GetFrameStatistic("Samples"), "Dragging": dragging,
             "Segments": mapper.GetNumberOfSegments(), "Opacity": display.Opacity,
             "TubeRadius": display.TubeRadius, "Visible": display.Visibility,
             "Automatic": mapper.GetAutomaticRadius(), "Focus": list(view.CameraFocalPoint),
             "Radii": [display_of(other).TubeRadius for other in simple.GetSources().values()
                       if display_of(other)],
             "Range": list(display.TubeThresholdRange),
             "Places": places and places.GetRange(-1),
             "OpacityRange": display.TubeOpacityFunction.Points[:][::4],
             "Slab": display.TubeSlab, "Thickness": display.TubeSlabThickness,
             "Plane": [*display.TubeSlabOrigin, *display.TubeSlabNormal],
             "Widgets": normals_of_plane_widgets(),
             "Sphere": region and [*source.Region.Center, source.Region.Radius],
             "Heading": region and source.Region.SMProxy.GetPropertyGroup(0).GetXMLLabel(),
             "Selected": selected.GetNumberOfElements(selected.CELL) if selected else 0,
             **(colours() if os.environ.get("VRTL_LOG_COLOURS") else {})}
    with open(os.environ["VRTL_FRAME_LOG"], "a") as file:
        print(json.dumps(frame), file=file)


view.GetRenderWindow().AddObserver("EndEvent", log)
for event in ("LeftButtonPressEvent", "LeftButtonReleaseEvent"):
    view.GetInteractor().AddObserver(event, on_mouse, 10)
