"""What the Python tests share. Any VTK message that a test does not take fails it."""

import os
import sys
import tempfile
import unittest
from pathlib import Path

import numpy as np
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonCore import vtkLogger, vtkOutputWindow, vtkStringOutputWindow
from vtkmodules.vtkIOImage import vtkPNGReader

SOURCE = Path(os.environ["VRTL_SOURCE_DIR"])
BINARY = Path(os.environ["VRTL_BINARY_DIR"])
DATA = Path(os.environ["VRTL_DATA_DIR"])
OUTPUT = Path(os.environ["VRTL_OUTPUT_DIR"])
TUBES = "Voxel Ray Traced Lines"
SKIPPED = 125
REGRESSION_THRESHOLD = float(os.environ["VRTL_REGRESSION_THRESHOLD"])


def lines_of(data):
    if not data.GetPoints():
        return []
    points = vtk_to_numpy(data.GetPoints().GetData())
    points = points[vtk_to_numpy(data.GetLines().GetConnectivityArray())]
    starts = vtk_to_numpy(data.GetLines().GetOffsetsArray())
    return [points[begin:end] for begin, end in zip(starts, starts[1:])]


def array_of(attributes, name):
    return vtk_to_numpy(attributes.GetArray(name))


def read_png(path):
    reader = vtkPNGReader()
    reader.SetFileName(str(path))
    reader.Update()
    width, height, _ = reader.GetOutput().GetDimensions()
    pixels = vtk_to_numpy(reader.GetOutput().GetPointData().GetScalars())
    return pixels.reshape(height, width, -1).astype(int)


def covered(image):
    """Where an image differs from its corner, which shows the background."""
    return (image != image[0, 0]).any(axis=2)


def agreement(first, second, levels):
    either = covered(first) | covered(second)
    return (np.abs(first - second).max(axis=2)[either] <= levels).mean() if either.any() else 0


class TestCase(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.window = None
        self.take_messages()
        self.addCleanup(lambda: self.assertEqual(self.take_messages(), ""))

    def take_messages(self):
        text = self.window.GetOutput() if self.window else ""
        self.window = vtkStringOutputWindow()
        vtkOutputWindow.SetInstance(self.window)
        return text

    def file(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
        return path

    def assert_lines(self, actual, expected, tolerance=0):
        self.assertEqual([len(line) for line in actual], [len(line) for line in expected])
        if len(expected):
            np.testing.assert_allclose(np.concatenate(actual), np.concatenate(list(expected)),
                                       rtol=0, atol=tolerance)

    def assert_match(self, first, second, share=0.995, levels=4):
        self.assertGreaterEqual(agreement(first, second, levels), share)


def main(needs_data=False):
    if needs_data and not DATA.is_dir():
        os._exit(SKIPPED)
    vtkLogger.SetStderrVerbosity(vtkLogger.VERBOSITY_OFF)
    # pvpython sends both streams to VTK's output window, which the tests watch.
    sys.stdout, sys.stderr = sys.__stdout__, sys.__stderr__
    result = unittest.main(exit=False, verbosity=2, warnings="ignore").result
    sys.stdout.flush()
    # ParaView may crash in sys.exit() while a view is alive.
    os._exit(0 if result.wasSuccessful() and result.testsRun else 1)
