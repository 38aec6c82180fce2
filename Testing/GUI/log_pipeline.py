"""Runs inside the application: at each press of the middle button, logs what there is, and changes
nothing. With VRTL_PICTURE it also saves a screenshot then, with its number in place of {}."""

import itertools
import json
import os

import voxelraytracedlines  # noqa: F401 (gives the mapper its Python class)
from paraview import servermanager, simple
from vtkmodules.vtkInteractionWidgets import vtkSphereRepresentation

SHOWN = ["Representation", "Visibility", "TubeRadius", "TubeColorMode", "TubeFillLight", "Opacity",
         "DiffuseColor", "AmbientColor", "MapScalars", "ColorArrayName", "TubeSlabThickness",
         "TubeShadowsOnSurfaces", "TubeLighting", "TubeBrightness", "TubeDirectionKey",
         "TubeDirectionKeyLabels", "TubeClearing", "TubeImportance", "TubePatternOffset"]
if os.environ.get("VRTL_STATE"):
    simple.LoadState(os.environ["VRTL_STATE"])
view = simple.GetActiveViewOrCreate("RenderView")
if os.environ.get("VRTL_VIEW_SIZE"):
    simple.GetLayout(view).SetSize(*map(int, os.environ["VRTL_VIEW_SIZE"].split()))
summaries, progress, numbers = [], [], itertools.count()


def plain(value):
    value = value.GetData() if hasattr(value, "GetData") else value
    return list(value) if isinstance(value, tuple) else value


def display_of(source):
    return servermanager._getPyProxy(view.SMProxy.FindRepresentation(source.SMProxy, 0))


def of_source(source):
    state = {"Kind": source.GetXMLName()}
    if source.GetProperty("Summary") is not None:
        state["Summary"] = source.Summary
    if state["Kind"] == "SelectLines":
        state.update({name: plain(source.Region.GetPropertyValue(name)) for name in
                      ("Center", "Radius", "Position", "Length")
                      if name in source.Region.ListProperties()}, Mode=plain(source.Mode))
    if state["Kind"] == "Cut":
        state["Normal"] = plain(source.SliceType.Normal)
    display = display_of(source)
    if display:
        state.update({name: plain(display.GetPropertyValue(name)) for name in SHOWN})
        table = display.LookupTable if display.ColorArrayName[1] else None
        state["Map"] = table and {"Id": table.GetGlobalID(), "Points": list(table.RGBPoints),
                                  "Names": table.InterpretValuesAsCategories
                                  and list(table.Annotations),
                                  "Colours": list(table.IndexedColors)}
        mapper = display.GetClientSideObject().GetActiveRepresentation()
        mapper = mapper.GetActor().GetMapper() if hasattr(mapper, "GetActor") else None
        if mapper and mapper.IsA("vtkVoxelRayTracedLinesMapper"):
            state["Samples"] = mapper.GetFrameStatistic("Samples")
            state["Sent"] = mapper.GetFrameStatistic("UploadedBytes")
    return state


def regions():
    """Those that are drawn: the x of each one's middle, and its colour."""
    found = []
    for prop in view.GetRenderer().GetViewProps():
        if prop.GetVisibility() and (prop.IsA("vtkSphereRepresentation")
                                     or prop.IsA("vtkBoxRepresentation")):
            is_sphere = isinstance(prop, vtkSphereRepresentation)
            red, green, _ = (prop.GetSphereProperty() if is_sphere
                             else prop.GetOutlineProperty()).GetColor()
            middle = prop.GetCenter()[0] if is_sphere else sum(prop.GetBounds()[:2]) / 2
            found.append([round(middle, 2),
                          "green" if green > red else "red" if red > green else "plain"])
    return sorted(found)


def series_of_charts():
    return [[plain(series.XArrayName), sorted(series.SeriesVisibility)]
            for chart in simple.GetViews("XYChartView") for series in chart.Representations]


def note(*_):
    state = {name: of_source(source) for (name, _), source in simple.GetSources().items()}
    if os.environ.get("VRTL_PICTURE"):
        size = list(map(int, os.environ["VRTL_PICTURE_SIZE"].split()))
        simple.SaveScreenshot(os.environ["VRTL_PICTURE"].format(next(numbers)),
                              simple.GetLayout(view), ImageResolution=size,
                              FontScaling="Do not scale fonts")
    state.update(Regions=regions(), Summaries=summaries[:], Progress=progress[:],
                 Charts=series_of_charts(),
                 Active=next((name for (name, _), source in simple.GetSources().items()
                              if source == simple.GetActiveSource()), None))
    summaries.clear()
    progress.clear()
    with open(os.environ["VRTL_FRAME_LOG"], "a") as file:
        print(json.dumps(state), file=file)


def note_summary(*_):
    source = simple.GetActiveSource()
    if source and source.GetProperty("Summary") is not None:
        summaries.append(source.Summary)


def note_progress(handler, _):
    progress.append([handler.GetLastProgressText(), handler.GetLastProgress()])


view.GetInteractor().AddObserver("MiddleButtonPressEvent", note, 10)
view.GetRenderWindow().AddObserver("EndEvent", note_summary)
view.GetSession().GetProgressHandler().AddObserver("ProgressEvent", note_progress)
