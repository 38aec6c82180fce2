"""Tractograms that are hard to keep apart, and what must come back of them."""

import numpy as np
import voxelraytracedlines as vrtl
from vtkmodules.util.numpy_support import numpy_to_vtk, vtk_to_numpy

SUFFIXES = [".tck", ".tck.gz", ".trk", ".trk.gz", ".trx"]
SEEDS = np.array([[40, 40, 40], [41, 40, 40], [44, 45, 39]])


def awkward_lines(random, count):
    """From a few seeds. On a grid, they cross, touch, retrace their steps and repeat each other."""
    on_grid = random.random() < 0.7
    lines = []
    while len(lines) < count:
        shape = (random.integers(1, 12), 3)
        steps = random.integers(-1, 2, shape) / 2 if on_grid else random.normal(0, 0.7, shape)
        steps = steps[steps.any(axis=1)]
        if len(steps):
            start = lines[-1][-1] if lines and random.random() < 0.2 else random.choice(SEEDS)
            line = start + np.cumsum(np.vstack([[0, 0, 0], steps]), axis=0)
            line = np.vstack([line, line[-2::-1], line[1:]]) if random.random() < 0.2 else line
            lines += [line.astype("f4")[::random.choice([1, -1])]] * random.choice([1, 1, 1, 2])
    return lines


def at_points(points):
    """They follow from the place, since a filter that merges points keeps the values of one."""
    return {"fa": (points @ [0.001, 0.002, 0.004]).astype("f4"), "v": points[:, ::-1].astype("f4")}


def tractogram(random, first_number):
    """Its lines are numbered from `first_number` on, and are in groups by that."""
    lines = awkward_lines(random, random.integers(3, 25))
    data = vrtl.polylines(lines)
    numbers = np.arange(len(lines)) + first_number
    for attributes, arrays in (
            (data.GetPointData(), at_points(np.concatenate(lines))),
            (data.GetCellData(), {"number": numbers.astype("i4"),
                                  "groups/even": (numbers % 2 == 0).astype("u1"),
                                  "groups/third": (numbers % 3 == 0).astype("u1")})):
        for name, values in arrays.items():
            array = numpy_to_vtk(values, deep=True)
            array.SetName(name)
            attributes.AddArray(array)
    for name, values in (("VoxelToRAS", np.eye(4).reshape(1, 16)),
                         ("VolumeDimensions", np.full((1, 3), 120.0))):
        array = numpy_to_vtk(values, deep=True)
        array.SetName(name)
        data.GetFieldData().AddArray(array)
    return data, dict(zip(numbers.tolist(), lines))


def assert_comes_back(path, expected, story):
    data = vrtl.read(path)
    cells = {name: vtk_to_numpy(data.GetCellData().GetArray(name))
             for name in ("number", "groups/even", "groups/third", "GroupId")}
    numbers = cells["number"].astype(int)
    assert sorted(numbers) == sorted(expected), story
    lengths = vtk_to_numpy(vrtl.measure_lines(data).GetCellData().GetArray("Length"))
    for number, line, length in zip(numbers, vrtl.streamlines(data), lengths):
        np.testing.assert_allclose(line, expected[number], atol=1e-4, err_msg=story)
        steps = np.diff(expected[number], axis=0)
        np.testing.assert_allclose(length, np.linalg.norm(steps, axis=1).sum(), 1e-4, err_msg=story)
    assert (cells["groups/even"] == (numbers % 2 == 0)).all(), story
    assert (cells["groups/third"] == (numbers % 3 == 0)).all(), story
    assert ((cells["GroupId"] < 0) == ((numbers % 2 != 0) & (numbers % 3 != 0))).all(), story
    for name, values in at_points(np.concatenate([expected[n] for n in numbers])).items():
        np.testing.assert_allclose(vtk_to_numpy(data.GetPointData().GetArray(name)), values,
                                   atol=1e-5, err_msg=story)
