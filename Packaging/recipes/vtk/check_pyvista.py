"""Draws a tube from a file, and compares its area with that of a capsule."""

import math

import numpy as np
import pyvista

import voxelraytracedlines as vrtl

vrtl.write("rod.tck", [[(-1, 0, 0), (1, 0, 0)]])
plotter = pyvista.Plotter(off_screen=True, window_size=(200, 200))
plotter.background_color = "black"
vrtl.add_tubes(plotter, pyvista.read("rod.tck"), 0.5, lighting=False, ambient_occlusion=0,
               shadows=0, fill_light=0)
plotter.view_xy()
plotter.camera.parallel_projection, plotter.camera.parallel_scale = True, 2
area = np.array(plotter.screenshot())[..., 0].sum() / 255 / 50 ** 2
assert math.isclose(area, 2 + math.pi / 4, rel_tol=0.02), area
