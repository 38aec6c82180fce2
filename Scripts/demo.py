"""Shows the files in VRTL_DEMO_FILES, and writes VRTL_DEMO_OUTPUT if that is set."""

import os
from typing import Any

from paraview import simple


def open_files(paths: list[str]) -> list[Any]:
    readers = []
    for path in paths:
        reader = simple.OpenDataFile(os.path.abspath(path))
        reader.UpdatePipeline()
        if reader.GetDataInformation().GetNumberOfCells() == 0:
            raise RuntimeError(f"{path} holds nothing to show.")
        simple.RenameSource(os.path.basename(path), reader)
        readers.append(reader)
    return readers


def show(sources: list[Any], view: Any) -> list[Any]:
    displays = [simple.Show(source, view) for source in sources]
    bounds = [source.GetDataInformation().GetBounds() for source in sources]
    longest = max(max(box[axis + 1] for box in bounds) - min(box[axis] for box in bounds)
                  for axis in (0, 2, 4))
    for display in displays:
        display.SetRepresentationType("Voxel Ray Traced Lines")
        display.TubeColorMode = "Direction"
        # Each file would otherwise take its radius from its own bounds.
        display.TubeRadius = longest / 640
        display.TubeFillLight, display.TubeBrightness = 0.6, 0.9
    simple.Render(view)
    view.CameraPosition = [-200, 110, 60]
    view.CameraFocalPoint = [0, 0, 0]
    view.CameraViewUp = [0, 0, 1]
    simple.ResetCamera(view)
    view.GetActiveCamera().Dolly(1.55)
    simple.Render(view)
    return displays


def main() -> None:
    paths = [path for path in os.environ.get("VRTL_DEMO_FILES", "").splitlines() if path]
    output = os.environ.get("VRTL_DEMO_OUTPUT")
    view = simple.GetActiveViewOrCreate("RenderView")
    displays = show(open_files(paths) or [simple.LineSet()], view)
    if output:
        for display in displays:
            display.TubeLighting, display.TubeSamples = "Ray Traced", 16
        view.ViewSize = [1100, 900]
        view.OrientationAxesVisibility = 0
        if not simple.SaveScreenshot(output, view):
            raise RuntimeError(f"{output} could not be written.")
        print(os.path.abspath(output))
    elif not paths:
        scene = simple.GetAnimationScene()
        scene.UpdateAnimationUsingDataTimeSteps()
        scene.Play()


main()
