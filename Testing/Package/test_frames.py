"""Smooth pictures, quick drags, and PyVista's render passes."""

import os
import subprocess
import sys
import time

import numpy as np
import pytest
import pyvista

import voxelraytracedlines as vrtl
from scenes import UNLIT, at, covered, picture, rods

SLANT = [np.array([(-9, -1, 0), (9, 1, 0)], "f4")]


def raggedness(image):
    """How far the middle of the slanted tube strays from a straight line, in pixels."""
    weights = image[:, 20:-20, 0]
    middles = np.arange(len(image)) @ weights / weights.sum(axis=0)
    columns = np.arange(len(middles))
    return np.std(middles - np.polyval(np.polyfit(columns, middles, 1), columns))


def press(plotter, event, x, y):
    plotter.iren.interactor.SetEventPosition(x, y)
    plotter.iren.interactor.InvokeEvent(event)


@pytest.mark.parametrize("kind", ["default", "ssaa", "none"])
def test_tubes_are_as_smooth_as_the_plotter_is_told_to_be(plotter, kind):
    vrtl.add_tubes(plotter, SLANT, 0.5, color="white", **UNLIT)
    if kind == "none":
        plotter.disable_anti_aliasing()
    elif kind != "default":
        plotter.enable_anti_aliasing(kind)
    image = picture(plotter)
    # The steps of one ray a pixel give 0.29.
    assert raggedness(image) > 0.2 if kind == "none" else raggedness(image) < 0.1
    assert image[..., 0].sum(axis=0).mean() / 255 == pytest.approx(20.1, abs=0.6)


def test_large_and_transparent_screenshots(plotter):
    vrtl.add_tubes(plotter, SLANT, 0.5, color="white", **UNLIT)
    picture(plotter)
    alpha = np.array(plotter.screenshot(transparent_background=True))[..., 3]
    assert alpha.sum(axis=0).mean() / 255 == pytest.approx(20.1, abs=0.6)
    assert raggedness(np.array(plotter.screenshot(scale=2), int)) < 0.1


@pytest.mark.parametrize("light, still", [("voxel", 8), ("ray_traced", 16)])
def test_a_drag_gets_one_ray_and_the_still_picture_all(plotter, light, still):
    mapper = vrtl.add_tubes(plotter, rods(), 0.5, light=light).mapper
    picture(plotter)
    assert mapper.GetFrameStatistic("Samples") == still
    plotter.iren.interactor.EnableRenderOn()
    plotter.iren.initialize()
    press(plotter, "LeftButtonPressEvent", 100, 90)
    press(plotter, "MouseMoveEvent", 110, 95)
    assert mapper.GetFrameStatistic("Samples") == 1
    assert mapper.GetFrameStatistic("Voxelizations") == 0
    press(plotter, "LeftButtonReleaseEvent", 110, 95)
    assert mapper.GetFrameStatistic("Samples") == still


@pytest.mark.skipif("DISPLAY" not in os.environ, reason="It needs a window.")
def test_a_window_refines_between_events_after_a_drag():
    plotter = pyvista.Plotter(off_screen=False, window_size=(240, 180))
    mapper = vrtl.add_tubes(plotter, rods(), 0.5).mapper
    plotter.show(interactive_update=True)
    # A new window's own events ask for frames too.
    plotter.iren.process_events()
    samples = []
    plotter.render_window.AddObserver(
        "EndEvent", lambda *_: samples.append(mapper.GetFrameStatistic("Samples")))
    for event, x in (("LeftButtonPress", 100), ("MouseMove", 110), ("LeftButtonRelease", 110)):
        press(plotter, event + "Event", x, 90)
    assert set(samples) == {1}
    end = time.monotonic() + 60
    while samples[-1] < 8 and time.monotonic() < end:
        plotter.iren.process_events()
    assert samples[-8:] == list(range(1, 9))
    refined = np.array(plotter.screenshot(), int)
    mapper.restyle(radius=0.4)
    plotter.render()
    mapper.restyle(radius=0.5)
    np.testing.assert_allclose(picture(plotter, None), refined, atol=1)
    plotter.close()


@pytest.mark.skipif("DISPLAY" not in os.environ, reason="It needs a window.")
def test_a_window_stops_refining_when_it_gains_no_rays():
    plotter = pyvista.Plotter(off_screen=False, window_size=(240, 180))
    vrtl.add_tubes(plotter, rods(), 0.5)
    # Each frame then starts again, with one ray.
    plotter.render_window.AddObserver("StartEvent", lambda *_: plotter.camera.Azimuth(1))
    plotter.show(interactive_update=True)
    plotter.iren.process_events()
    for event, x in (("LeftButtonPress", 100), ("MouseMove", 110), ("LeftButtonRelease", 110)):
        press(plotter, event + "Event", x, 90)
    frames = []
    plotter.render_window.AddObserver("EndEvent", lambda *_: frames.append(None))
    for _ in range(30):
        time.sleep(0.005)
        plotter.iren.process_events()
    assert len(frames) == 2
    plotter.close()


@pytest.mark.skipif("DISPLAY" not in os.environ, reason="It needs a window.")
def test_refining_does_not_fire_the_programs_timer():
    plotter = pyvista.Plotter(off_screen=False, window_size=(240, 180))
    mapper = vrtl.add_tubes(plotter, rods(), 0.5).mapper
    plotter.show(interactive_update=True)
    plotter.iren.process_events()
    steps = []
    plotter.add_timer_event(max_steps=9, duration=600_000, callback=steps.append)
    for event, x in (("LeftButtonPress", 100), ("MouseMove", 110), ("LeftButtonRelease", 110)):
        press(plotter, event + "Event", x, 90)
    end = time.monotonic() + 60
    while mapper.GetFrameStatistic("Samples") < 8 and time.monotonic() < end:
        plotter.iren.process_events()
    assert (mapper.GetFrameStatistic("Samples"), steps) == (8, [])
    plotter.close()


@pytest.mark.parametrize("is_late", [False, True])
def test_an_unchanged_plotter_gives_the_same_picture(plotter, is_late):
    if is_late:
        picture(plotter)
    mapper = vrtl.add_tubes(plotter, SLANT, 0.5).mapper
    first = picture(plotter)
    for _ in range(2):
        np.testing.assert_array_equal(picture(plotter), first)
        assert mapper.GetFrameStatistic("Samples") == 8


def test_a_picture_that_lacks_its_tubes_is_an_exception(plotter):
    mapper = vrtl.add_tubes(plotter, np.random.default_rng(1).random((999, 99, 3)), 1e-3,
                            voxel_memory_limit=1).mapper
    mapper.AddObserver("ErrorEvent", lambda *_: None)
    for take in (lambda: plotter.screenshot("a.png"), lambda: plotter.screenshot(scale=2),
                 lambda: plotter.image):
        with pytest.raises(RuntimeError, match="could not be drawn.*VoxelMemoryLimit"):
            take()
    assert not os.path.exists("a.png")
    mapper.restyle(voxel_memory_limit=4096)
    assert covered(picture(plotter)).any()


INTERRUPTED = """
import signal, sys, numpy, pyvista, warnings, voxelraytracedlines as vrtl
warnings.simplefilter("ignore")
lines = vrtl.polylines(numpy.random.default_rng(1).normal(size=(200, 200, 3)).cumsum(axis=1))
vrtl.write("a.trk.gz", lines)
with open("a.trk.gz", "r+b") as file:
    file.truncate(200000)
plotter = pyvista.Plotter(window_size=(60, 60))
vrtl.add_tubes(plotter, lines, 0.1)
plotter.screenshot()
signal.signal(signal.SIGALRM, signal.default_int_handler)
for work in (lambda: plotter.screenshot(scale=2), lambda: vrtl.read("a.trk.gz"),
             lambda: vrtl.write("b.trk.gz", lines)):
    for delay in (0.002, 0.01, 0.05):
        try:
            signal.setitimer(signal.ITIMER_REAL, delay)
            while True:
                work()
        except KeyboardInterrupt:
            print("caught")
"""


def test_ctrl_c_is_a_keyboard_interrupt():
    ran = subprocess.run([sys.executable, "-c", INTERRUPTED], capture_output=True, text=True,
                         timeout=300)
    assert (ran.returncode, ran.stdout.count("caught")) == (0, 9), ran.stderr


def shadowed(add, floor_first):
    plotter = pyvista.Plotter(lighting="none", window_size=(240, 180))
    plotter.add_light(pyvista.Light(position=(0, 10, 10), focal_point=(0, 0, 0)))
    floor = pyvista.Plane(center=(0, 0, -1), i_size=12, j_size=9)
    steps = [lambda: plotter.add_mesh(floor, color="white", ambient=0.2), lambda: add(plotter)]
    for step in steps if floor_first else steps[::-1]:
        step()
    plotter.enable_shadows()
    image = picture(plotter)
    plotter.close()
    return image


@pytest.mark.parametrize("floor_first", [True, False])
def test_enable_shadows_gives_the_shadow_of_a_mesh_of_the_tubes(floor_first):
    mesh = rods().tube(radius=0.25, n_sides=64)
    expected = shadowed(lambda plotter: plotter.add_mesh(mesh, color="red"), floor_first)
    image = shadowed(lambda plotter: vrtl.add_tubes(plotter, rods(), 0.25, color="red", ends="flat",
                                                    **UNLIT), floor_first)
    assert at(image, 0, 0).tolist() == [255, 0, 0]
    floor = np.ptp(expected, axis=2) == 0
    in_shadow = floor & (expected[..., 1] < 0.7 * expected[:, 10:11, 1])
    assert in_shadow.sum() > 3000
    assert (abs(image - expected)[..., 1][in_shadow] < 12).mean() > 0.95
    assert (abs(image - expected)[..., 1][floor] < 12).mean() > 0.97


@pytest.mark.parametrize("is_late", [False, True])
@pytest.mark.parametrize("height, expected", [(-2, (153, 0, 61)), (2, (61, 0, 153))])
def test_depth_peeling_blends_tubes_and_a_plane(plotter, is_late, height, expected):
    vrtl.add_tubes(plotter, SLANT, 0.5, color="red", opacity=0.6, **UNLIT)
    plotter.add_mesh(pyvista.Plane(center=(0, 0, height), i_size=30, j_size=30), color="blue",
                     opacity=0.6, lighting=False)
    if is_late:
        picture(plotter)
    plotter.enable_depth_peeling()
    for _ in range(2):
        image = picture(plotter)
        np.testing.assert_allclose(at(image, 0, 0), expected, atol=2)
        assert raggedness(image) < 0.1
    plotter.disable_depth_peeling()
    picture(plotter)
    assert plotter.render_window.GetMultiSamples() > 0


@pytest.mark.parametrize("feature", [
    "enable_depth_peeling", "enable_ssao", "enable_eye_dome_lighting", "enable_shadows",
    "enable_hidden_line_removal"])
def test_thin_tubes_stay_whole_in_the_plotters_passes(plotter, feature):
    vrtl.add_tubes(plotter, SLANT, 0.02, color="white", **UNLIT)
    getattr(plotter, feature)()
    assert covered(picture(plotter))[:, 5:-5].any(axis=0).all()
