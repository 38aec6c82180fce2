"""How many rays a pixel each frame of a plotter gets."""

import weakref
from typing import Any

from ._mappers import Tubes
from .vtkVoxelRayTracedLinesRendering import vtkVoxelRayTracedLinesMapper as Mapper

# With fewer, ray-traced light is grainy.
SAMPLES_FOR_TRACED_LIGHT = 16
SLICE_SECONDS = 0.04


class Sampling:
    """One ray while the user drags, and all of them in any frame that a script asks for.

    In a window on the screen, the picture after a drag begins with one ray too. It gains the
    others in short slices between events, so that the next drag need not wait for them.
    """

    def __init__(self, plotter: Any) -> None:
        self._plotter = weakref.ref(plotter)
        self._was_dragging = False
        self._is_refining = False
        self._timer: int | None = None
        self._refined: list[float] = []
        plotter.render_window.AddObserver("StartEvent", self._on_frame)
        if plotter.iren is not None:
            plotter.iren.interactor.AddObserver("TimerEvent", self._on_timer)

    @classmethod
    def follow(cls, plotter: Any) -> None:
        if not hasattr(plotter, "_tube_sampling"):
            plotter._tube_sampling = cls(plotter)

    def _wanted(self, window: Any) -> list[tuple[Tubes, int]]:
        """Each mapper of ours that the window shows, and the rays of its still picture."""
        wanted = []
        for renderer in window.GetRenderers():
            for actor in renderer.GetActors():
                mapper = actor.GetMapper()
                if isinstance(mapper, Tubes) and actor.GetVisibility():
                    traced = mapper.GetLighting() == Mapper.RAY_TRACED_LIGHTING
                    least = SAMPLES_FOR_TRACED_LIGHT if traced else 1
                    smooth = min(max(window.GetMultiSamples(), least), 64)
                    wanted.append((mapper, mapper._samples or smooth))
        return wanted

    def _on_frame(self, window: Any, _: str) -> None:
        plotter, interactor = self._plotter(), window.GetInteractor()
        if plotter is None or self._is_refining:
            return
        self._stop_timer(interactor)
        is_dragging = bool(
            interactor and window.GetDesiredUpdateRate() > interactor.GetStillUpdateRate())
        refines = self._was_dragging and not is_dragging and not plotter.off_screen
        self._was_dragging = is_dragging
        if refines:
            self._refined = []
            self._timer = interactor.CreateRepeatingTimer(1) or None
        for mapper, samples in self._wanted(window):
            Mapper.SetSamples(mapper, 1 if is_dragging or self._timer else samples)

    def _on_timer(self, interactor: Any, _: str) -> None:
        if self._timer is None:
            return
        window = interactor.GetRenderWindow()
        lacking = [mapper for mapper, samples in self._wanted(window)
                   if 0 < mapper.GetFrameStatistic("Samples") < samples]
        if not lacking:
            self._stop_timer(interactor)
        elif all(mapper.RefineFor(SLICE_SECONDS) for mapper in lacking):
            self._show_refined(window)
            # A driver that has rejected the shader for smooth edges gives no further rays.
            refined = [mapper.GetFrameStatistic("Samples") for mapper, _ in self._wanted(window)]
            if refined == self._refined:
                self._stop_timer(interactor)
            self._refined = refined

    def _show_refined(self, window: Any) -> None:
        mappers = self._wanted(window)
        for mapper, samples in mappers:
            # One that has all its rays keeps them, and would otherwise trace another.
            is_done = mapper.GetFrameStatistic("Samples") >= samples
            mapper.SetRefine(not is_done)
            Mapper.SetSamples(mapper, samples if is_done else 1)
        self._is_refining = True
        try:
            window.Render()
        finally:
            self._is_refining = False
            for mapper, _ in mappers:
                mapper.RefineOff()

    def _stop_timer(self, interactor: Any) -> None:
        if self._timer is not None:
            interactor.DestroyTimer(self._timer)
            self._timer = None
