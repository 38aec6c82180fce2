"""Marks the fibre that you click with the right mouse button, and tells its length."""

import argparse

import numpy as np
import pyvista

import voxelraytracedlines as vrtl

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("tractogram", nargs="?", help="by default generated bundles")
parser.add_argument("--output", help="pick the centre, write this picture, and open no window")
arguments = parser.parse_args()

source = vrtl.vtkLineSetSource()
source.SetKind(source.BUNDLES)
plotter = pyvista.Plotter(off_screen=bool(arguments.output))
fibres = vrtl.add_tubes(plotter, arguments.tractogram or source, color_mode="direction")


def mark(position: tuple[int, int]) -> None:
    # Not vtkHardwarePicker, which can abort the program when it is used on polylines.
    picked = vrtl.pick(plotter, position)
    if picked is None or picked.actor is not fibres:
        return
    points = picked.dataset.get_cell(picked.cell).points
    length = np.linalg.norm(np.diff(points, axis=0), axis=1).sum()
    radius = fibres.mapper.GetRadius() + 2 * fibres.mapper.GetAutomaticRadius()
    vrtl.add_tubes(plotter, [points], radius, name="mark", color="yellow", ambient=0.5, halo=0.3,
                   pickable=False, reset_camera=False)
    plotter.add_text(f"Line {picked.cell}, {length:.1f} long", name="label", font_size=12)


plotter.track_click_position(mark, side="right", viewport=True)
plotter.camera.zoom(1.5)
plotter.show(auto_close=not arguments.output)
if arguments.output:
    width, height = plotter.window_size
    mark((width // 2, height // 2))
    plotter.screenshot(arguments.output)
