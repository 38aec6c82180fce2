"""Any warning, message of VTK or OpenGL error that a test does not expect fails it."""

import os
import warnings
from pathlib import Path

import pytest
from vtkmodules.vtkCommonCore import vtkOutputWindow, vtkStringOutputWindow

import voxelraytracedlines as vrtl

os.environ["PYVISTA_OFF_SCREEN"] = "true"


@pytest.fixture(autouse=True)
def quiet(capfd, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    window = vtkStringOutputWindow()
    vtkOutputWindow.SetInstance(window)
    warnings.simplefilter("error", vrtl.FileWarning)
    yield
    errors = capfd.readouterr().err
    # Without a display, VTK says so before it turns to EGL.
    lines = (window.GetOutput() + errors).splitlines()
    marks = ("ERR|", "WARN|", "ERROR: In", "Mesa: error", "Mesa: User error", "Traceback")
    assert not [line for line in lines
                if "DISPLAY=" not in line and any(mark in line for mark in marks)], errors
    assert "DISPLAY=" in window.GetOutput() or window.GetOutput() == ""


@pytest.fixture
def plotter():
    import pyvista

    made = pyvista.Plotter(window_size=(240, 180))
    made.background_color = "black"
    yield made
    made.close()


@pytest.fixture
def data():
    folder = Path(os.environ.get("VRTL_DATA_DIR", "/absent"))
    if not folder.is_dir():
        pytest.skip("The public data is absent.")
    return folder
