"""Moves hair in the wind. Each frame sends only the points to the graphics card."""

import argparse

import numpy as np
import pyvista

import voxelraytracedlines as vrtl

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("--output", help="write the last frame to this picture, and open no window")
parser.add_argument("--frames", type=int, default=300)
arguments = parser.parse_args()

roots = np.random.default_rng(1).normal(size=(3000, 1, 3)) * [1, 1, 0]
heights = np.linspace(0, 4, 24)[:, None] * [0, 0, 1]
hair = pyvista.wrap(vrtl.polylines((roots + heights).astype("float32")))
rest = np.array(hair.points)
x, y, z = rest.T

plotter = pyvista.Plotter(off_screen=bool(arguments.output))
# One ray a pixel keeps an animation quick.
actor = vrtl.add_tubes(plotter, hair, radius=0.012, scalars=z, cmap="copper", clim=(-2, 4),
                       specular=0.4, show_scalar_bar=False, samples=1)
plotter.show(interactive_update=True)
for frame in range(arguments.frames):
    wind = np.c_[np.sin(x + z / 2 - frame / 8), np.cos(y - frame / 11), np.zeros_like(z)]
    hair.points[:] = rest + wind * (z[:, None] / 4) ** 2
    plotter.update()
    if plotter.iren is None or plotter.iren.interactor.GetDone():
        break

if arguments.output:
    actor.mapper.restyle(samples=16)
    plotter.render()
    plotter.screenshot(arguments.output)
plotter.close()
