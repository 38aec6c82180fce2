"""What a plotter needs once it shows tubes."""

import weakref
from collections.abc import Callable
from typing import Any

from ._mappers import Tubes
from .vtkVoxelRayTracedLinesRendering import vtkTubeSampling


def prepare(plotter: Any) -> None:
    if hasattr(plotter, "_tube_sampling"):
        return
    window = plotter.render_window
    samples = window.GetMultiSamples()
    if samples and not window.GetNeverRendered():
        # The first frame has lowered it to the driver's most.
        samples = max(samples, plotter.theme.multi_samples)
    plotter._tube_sampling = vtkTubeSampling()
    plotter._tube_sampling.SetRefinesWhenIdle(not plotter.off_screen)
    plotter._tube_sampling.Follow(window, samples)
    # Every picture passes the first before it is taken, and a screenshot the second afterwards.
    plotter._check_rendered = _checked(plotter, weakref.WeakMethod(plotter._check_rendered))
    plotter._save_image = _checked(plotter, weakref.ref(plotter._save_image))


def _checked(plotter: Any, step: Callable[[], Any]) -> Callable[..., Any]:
    """A step that refuses a picture which lacks its tubes."""
    held = weakref.proxy(plotter)

    def checked(*arguments: Any, **keywords: Any) -> Any:
        for renderer in held.renderers if held.render_window else ():
            for actor in renderer.GetActors():
                mapper = actor.GetMapper()
                if isinstance(mapper, Tubes) and actor.GetVisibility() and mapper.GetFrameFailure():
                    raise RuntimeError(f"The tubes could not be drawn. {mapper.GetFrameFailure()}")
        return step()(*arguments, **keywords)
    return checked
