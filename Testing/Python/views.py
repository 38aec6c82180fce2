"""A base for tests that draw through ParaView."""

import os

from paraview import simple
from vtkmodules.vtkRenderingCore import vtkWindowToImageFilter

import support

simple.LoadPlugin(os.environ["VRTL_PLUGIN"], ns=vars(simple))

# A value other than the default for every property of the representation.
CHANGED = {
    "TubeRadius": 0.9, "TubeColorMode": "Endpoints", "TubeAmbientOcclusion": 0.5,
    "TubeShadows": 0.25, "TubeSamples": 2, "TubeRefineWhenIdle": 0, "TubeSharedScene": 0,
    "TubeRadiusArray": ["POINTS", "Speed"], "TubeRadiusMode": "Absolute",
    "TubeOpacityArray": ["CELLS", "Bundle"], "TubeThresholdArray": ["POINTS", "Speed"],
    "TubeThresholdRange": [0.25, 2.5], "TubeSlab": 1, "TubeSlabThickness": 60.0,
    "TubeSlabOrigin": [1.0, 2.0, 3.0], "TubeSlabNormal": [1.0, 1.0, 0.0], "VoxelResolution": 40,
    "VoxelCulling": 0, "VoxelTraversal": "AABB", "VoxelDisplayMode": "Occupancy",
    "VoxelMemoryLimit": 900, "TubeEnds": "Flat", "TubeJoinCells": 0, "TubeLighting": "Ray Traced",
    "TubeShadowsOnSurfaces": 1, "TubeFillLight": 0.5, "TubeMinimumWidth": 1.5, "TubeHalo": 0.25,
    "TubeHaloColor": [1.0, 0.5, 0.0], "TubeDirectionKey": 1, "TubeBrightness": 0.75,
    "TubeDirectionKeyLabels": "Anatomical", "TubeClearing": 0.5, "TubeImportance": 0.25,
    "TubeImportanceArray": ["POINTS", "Speed"], "TubeImportanceRange": [2.0, 1.0],
    "TubePattern": "Arrows", "TubePatternArray": ["POINTS", "Speed"], "TubePatternLength": 0.5,
    "TubePatternOffset": 0.25,
}
# The defaults of those that state files of version 1 do not hold.
ADDED_SINCE_ONE = {"TubeEnds": "Round", "TubeJoinCells": 1, "TubeLighting": "Voxel",
                   "TubeShadowsOnSurfaces": 0, "TubeFillLight": 0, "TubeMinimumWidth": 0,
                   "TubeHalo": 0, "TubeHaloColor": [0, 0, 0], "TubeDirectionKey": 0,
                   "TubeBrightness": 0, "TubeDirectionKeyLabels": "XYZ", "TubeClearing": 0,
                   "TubeImportance": 0, "TubeImportanceArray": ["POINTS", "None"],
                   "TubeImportanceRange": [0, 1], "TubePattern": "None",
                   "TubePatternArray": ["POINTS", "None"], "TubePatternLength": 0,
                   "TubePatternOffset": 0}


def new_view(size=(240, 180)):
    return simple.CreateRenderView(ViewSize=size, OrientationAxesVisibility=0, UseFXAA=0)


def aim(view, position=(-200, 170, 60)):
    simple.Render(view)
    view.CameraPosition, view.CameraFocalPoint, view.CameraViewUp = position, [0, 0, 0], [0, 0, 1]


def mapper_of(display):
    return display.GetClientSideObject().GetActiveRepresentation().GetActor().GetMapper()


def last_frame(view):
    """What the view drew last, without drawing again."""
    grab = vtkWindowToImageFilter()
    grab.SetInput(view.GetRenderWindow())
    grab.ShouldRerenderOff()
    grab.ReadFrontBufferOff()
    grab.Update()
    width, height, _ = grab.GetOutput().GetDimensions()
    colors = support.array_of(grab.GetOutput().GetPointData(), 0)
    return colors.reshape(height, width, 3).astype(int)


def unshade(display):
    display.TubeAmbientOcclusion = display.TubeShadows = display.Diffuse = 0
    display.Ambient = 1
    return display


class TestCase(support.TestCase):
    def setUp(self):
        super().setUp()
        self.view = new_view()
        self.addCleanup(self.clear)

    def clear(self):
        for view in simple.GetViews():
            simple.Delete(view)
        for source in reversed(list(simple.GetSources().values())):
            simple.Delete(source)

    def show(self, source, **properties):
        display = simple.Show(source, self.view)
        display.SetRepresentationType(support.TUBES)
        for name, value in properties.items():
            setattr(display, name, value)
        aim(self.view)
        return display

    def picture(self, view=None, **options):
        simple.SaveScreenshot(str(self.folder / "shot.png"), view or self.view, **options)
        return support.read_png(self.folder / "shot.png")
