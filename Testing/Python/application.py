"""A base for tests that play steps in the application, and the steps that they are made of."""

import json
import os
import subprocess
import sys
import threading
from xml.sax.saxutils import quoteattr

from paraview.servermanager import vtkSMProxyManager

import support

IS_PARAVIEW_5 = vtkSMProxyManager.GetVersionMajor() == 5
GUI = support.SOURCE / "Testing/GUI"
WINDOW = "pqClientMainWindow"
PANEL = f"{WINDOW}/propertiesDock/propertiesPanel"
SECTIONS = f"{PANEL}/scrollArea/qt_scrollarea_viewport/scrollAreaWidgetContents"
SOURCE = f"{SECTIONS}/PropertiesFrame/ProxyPanel"
DISPLAY = f"{SECTIONS}/DisplayFrame/ProxyPanel"
FRAME = (f"{WINDOW}/centralwidget/MultiViewWidget/CoreWidget/qt_tabwidget_stackedwidget"
         "/MultiViewWidget1/Container/Frame.0")
VIEW = f"{FRAME}/CentralWidgetFrame/Viewport"


def do(widget, command="activate", arguments=""):
    return f'<pqevent object="{widget}" command="{command}" arguments={quoteattr(arguments)}/>'


def check(widget, name, value):
    return f'<pqcheck object="{widget}" property="{name}" arguments={quoteattr(value)}/>'


def wait(milliseconds):
    return do(WINDOW, "process_events", str(milliseconds))


def menu(path, entry):
    return do(f"{WINDOW}/menubar", arguments=path.split("/")[0]) + do(
        f"{WINDOW}/menubar/{path}", arguments=entry)


def drag(*places, button=1):
    """Places are shares of the view's width and height, from its top left."""
    return "".join([do(VIEW, "mousePress", "(%s,%s,%d,%d,0)" % (*places[0], button, button)),
                    *(do(VIEW, "mouseMove", "(%s,%s,%d,%d,0)" % (*place, button, button))
                      for place in places[1:]),
                    do(VIEW, "mouseRelease", "(%s,%s,%d,0,0)" % (*places[-1], button))])


def point_at(x, y):
    return do(VIEW, "mouseMove", f"({x},{y},0,0,0)")


def tool(name):
    """A button of the plugin's toolbar."""
    return do(f"{WINDOW}/LinesToolbar/action{name}") + wait(200)


def with_image(name, image):
    return tool(name) + do(f"{WINDOW}/LinesToolbar/menu{name}", arguments=image) + wait(200)


def opening(folder, *names):
    return "".join([menu("menu_File", "actionFileOpen"),
                    do(f"{WINDOW}/FileOpenDialog", "filesSelected", f"{folder}/{';'.join(names)}"),
                    APPLY, wait(300)])


def click_item(*rows, eye=False, browser=f"{WINDOW}/pipelineBrowserDock/pipelineBrowser"):
    """In the Pipeline Browser, by its row under each of its inputs."""
    index = "".join(f"/{row}:0" for row in (0, *rows))[:-1] + str(int(eye))
    return "".join(do(browser, command, f"1,{buttons},0,{10 if eye else 40},10,{index}")
                   for command, buttons in (("mousePress", 1), ("mouseRelease", 0))) + wait(200)


def camera(direction):
    return do(f"{WINDOW}/cameraToolbar/action{direction}") + wait(200)


def represent(name):
    return do(f"{DISPLAY}/Representation/displayRepresentationWidget/comboBox", "activated", name)


def colour_by(array):
    return do(f"{WINDOW}/variableToolbar/displayColor/Variables", "activated", array) + wait(200)


def pick_colour(colour):
    return "".join([do(f"{WINDOW}/variableToolbar/actionEditColorMap"),
                    do(f"{WINDOW}/1QColorDialog0", "setChosenColor", colour),
                    do(f"{WINDOW}/1QColorDialog0", "done", "1"), wait(300)])


# Has log_pipeline.py note the state. The button does nothing without a drag.
NOTE = "".join([wait(200), do(VIEW, "mousePress", "(0.02,0.02,4,4,0)"),
                do(VIEW, "mouseRelease", "(0.02,0.02,4,0,0)")])
# Once a chart has split the window.
NOTE_BESIDE_CHART = NOTE.replace("Frame.0", "Frame.1")
APPLY = do(f"{PANEL}/Accept")
UNDO = do(f"{WINDOW}/MainControlsToolbar/actionUndo")
REDO = do(f"{WINDOW}/MainControlsToolbar/actionRedo")


class TestCase(support.TestCase):
    def play(self, steps, script="log_frames.py", options=(), seconds=180, **variables):
        """Returns what the script logged."""
        log = self.folder / "frames.jsonl"
        log.unlink(missing_ok=True)
        events = self.file("steps.xml", f"<pqevents>{''.join(steps)}</pqevents>".encode())
        with subprocess.Popen(
                [os.environ["VRTL_PARAVIEW"], "--dr", *options, f"--script={GUI / script}",
                 f"--test-directory={support.OUTPUT}", f"--test-script={events}", "--exit"],
                stderr=subprocess.PIPE, text=True, errors="replace",
                env={**os.environ, "PV_PLUGIN_PATH": str(support.BINARY / "bin/plugins"),
                     "VRTL_FRAME_LOG": str(log),
                     # No dialog then waits for an answer.
                     "DASHBOARD_TEST_FROM_CTEST": "1", **variables}) as played:
            timers = [threading.Timer(seconds, played.kill)]
            timers[0].start()
            for line in played.stderr:
                sys.stderr.write(line)
                # A step that fails may leave a dialog open.
                if "pqEventPlayer.cxx" in line:
                    timers.append(threading.Timer(2, played.kill))
                    timers[-1].start()
            for timer in timers:
                timer.cancel()
        self.assertEqual(played.returncode, 0)
        return [json.loads(line) for line in log.read_text().splitlines()]
