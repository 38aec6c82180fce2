"""Serves tractograms to a web browser. This machine draws, and the browser gets only pictures."""

import argparse
from typing import Any

import pyvista
from trame.app import get_server
from trame.ui.html import DivLayout
from trame.widgets import client, html
from trame.widgets.vtk import VtkRemoteView

import voxelraytracedlines as vrtl

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("tractograms", nargs="*", help="by default generated bundles")
parser.add_argument("--radius", type=float, default=0.2)
parser.add_argument("--port", type=int, default=8080, help="0 takes any that is free")
parser.add_argument("--host", default="127.0.0.1",
                    help="the address to listen on. There is no password, so rather than change it "
                         "reach the page through ssh -L.")
arguments = parser.parse_args()

generated = vrtl.vtkLineSetSource()
generated.SetKind(generated.BUNDLES)
plotter = pyvista.Plotter(off_screen=True)
plotter.background_color = "black"
try:
    actors = [vrtl.add_tubes(plotter, lines, arguments.radius, color_mode="direction",
                             fill_light=0.8) for lines in arguments.tractograms or [generated]]
except OSError as error:
    parser.error(str(error))
plotter.view_vector((-1, 0.55, 0.3))
plotter.camera.zoom(1.4)

server = get_server()
server.state.trame__title = "Voxel Ray Traced Lines"
with DivLayout(server):
    client.Style("body { margin: 0; overflow: hidden; background: black; }")
    with html.Div(style="width: 100vw; height: 100vh;"):
        view = VtkRemoteView(plotter.render_window, interactive_ratio=1)
    with html.Label("Opacity ", style="position: fixed; top: 1em; left: 1em; color: white; "
                                      "font-family: sans-serif;"):
        html.Input(type="range", min=0.05, max=1, step=0.05, value=("opacity", 1),
                   change="opacity = Number($event.target.value)")


def set_opacity(opacity: float, **_: Any) -> None:
    for actor in actors:
        actor.prop.opacity = float(opacity)
    view.update()


server.state.change("opacity")(set_opacity)
server.controller.on_server_ready.add(
    lambda **_: print(f"Open http://{arguments.host}:{server.port}/", flush=True))
server.start(host=arguments.host, port=arguments.port, open_browser=False,
             show_connection_info=False)
