"""A base for tests that play steps in the application, and the steps that they are made of."""

import json
import os
import subprocess
from xml.sax.saxutils import quoteattr

import support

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
    return f'<pqcheck object="{widget}" property="{name}" arguments="{value}"/>'


def wait(milliseconds):
    return do(WINDOW, "process_events", str(milliseconds))


def menu(path, entry):
    return do(f"{WINDOW}/menubar", arguments=path.split("/")[0]) + do(
        f"{WINDOW}/menubar/{path}", arguments=entry)


def drag(*places):
    """Places are shares of the view's width and height, from its top left."""
    return "".join([do(VIEW, "mousePress", "(%s,%s,1,1,0)" % places[0]),
                    *(do(VIEW, "mouseMove", "(%s,%s,1,1,0)" % place) for place in places[1:]),
                    do(VIEW, "mouseRelease", "(%s,%s,1,0,0)" % places[-1])])


APPLY = do(f"{PANEL}/Accept")
UNDO = do(f"{WINDOW}/MainControlsToolbar/actionUndo")


class TestCase(support.TestCase):
    def play(self, steps, script="log_frames.py", options=(), **variables):
        """Returns what the script logged."""
        log = self.folder / "frames.jsonl"
        log.unlink(missing_ok=True)
        events = self.file("steps.xml", f"<pqevents>{''.join(steps)}</pqevents>".encode())
        subprocess.run([os.environ["VRTL_PARAVIEW"], "--dr", *options, f"--script={GUI / script}",
                        f"--test-directory={support.OUTPUT}", f"--test-script={events}", "--exit"],
                       check=True, timeout=180,
                       env={**os.environ, "PV_PLUGIN_PATH": str(support.BINARY / "bin/plugins"),
                            "VRTL_FRAME_LOG": str(log),
                            # No dialog then waits for an answer.
                            "DASHBOARD_TEST_FROM_CTEST": "1", **variables})
        return [json.loads(line) for line in log.read_text().splitlines()]
