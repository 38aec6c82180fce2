"""Lines whose pictures are easy to judge, and ways to judge them."""

import os
import shutil
from pathlib import Path

import numpy as np
import pyvista

import voxelraytracedlines as vrtl

SOURCE = Path(os.environ["VRTL_SOURCE_DIR"])
UNLIT = {"lighting": False, "ambient_occlusion": 0, "shadows": 0, "fill_light": 0}
HEIGHTS = (-2, 0, 2)


def walks(count=20, seed=1):
    dice = np.random.default_rng(seed)
    return [(dice.uniform(8, 12, 3) + dice.normal(0, 0.4, (dice.integers(2, 12), 3)).cumsum(axis=0))
            .astype("f4") for _ in range(count)]


def rods():
    """Three along x, in a plain data set. The array `x` is on points, and `rod` on cells."""
    points = [(x, height, 0) for height in HEIGHTS for x in np.linspace(-4, 4, 9)]
    mesh = pyvista.PolyData(np.array(points, "f4"),
                            lines=np.c_[[9] * 3, np.arange(27).reshape(3, 9)])
    mesh.point_data.set_array(mesh.points[:, 0].copy(), "x")
    mesh.cell_data.set_array(np.arange(3.0), "rod")
    return mesh


def front(plotter):
    """Twenty pixels a unit, in a view that is 180 high."""
    plotter.camera_position = [(0, 0, 30), (0, 0, 0), (0, 1, 0)]
    plotter.camera.parallel_projection = True
    plotter.camera.parallel_scale = 4.5
    plotter.renderer.ResetCameraClippingRange()


def picture(plotter, aim=front):
    if aim:
        aim(plotter)
    plotter.render()
    return np.array(plotter.screenshot(), int)


def at(image, x, y):
    """The colour at a place of the front view."""
    return image[len(image) // 2 - int(20 * y) - 1, image.shape[1] // 2 + int(20 * x)]


def covered(image):
    return (image != image[0, 0]).any(axis=2)


def assert_lines(actual, expected, tolerance=0):
    actual = vrtl.streamlines(actual) if hasattr(actual, "GetFieldData") else list(actual)
    assert [len(line) for line in actual] == [len(line) for line in expected]
    np.testing.assert_allclose(np.concatenate(actual), np.concatenate(list(expected)), 0, tolerance)


def keep(path):
    """For docs/gallery.md."""
    if "VRTL_OUTPUT_DIR" in os.environ:
        gallery = Path(os.environ["VRTL_OUTPUT_DIR"], "gallery")
        gallery.mkdir(exist_ok=True)
        shutil.copy(path, gallery)
