"""Tractograms come back whole from random chains of PyVista's filters, in each format."""

import os

import numpy as np
import pytest
import pyvista

import voxelraytracedlines as vrtl
from round_trips import SUFFIXES, assert_comes_back, tractogram


def surface(mesh):
    return mesh.extract_surface(algorithm=None)


FILTERS = {
    "clip": lambda mesh: mesh.clip("x", origin=(900, 0, 0)),
    "clip_box": lambda mesh: mesh.clip_box((-9, 900) * 3, invert=False),
    "clip_scalar": lambda mesh: mesh.clip_scalar(scalars="fa", value=9),
    "clean": lambda mesh: mesh.clean(),
    "copy": lambda mesh: mesh.copy(),
    "grid": lambda mesh: mesh.cast_to_unstructured_grid(),
    "surface": surface,
    "threshold": lambda mesh: mesh.threshold((-9, 9), scalars="fa"),
    "extract_cells": lambda mesh: mesh.extract_cells(range(mesh.n_cells)),
    "translate": lambda mesh: mesh.translate((8, 0, 0)).translate((-8, 0, 0)),
    "cell_sizes": lambda mesh: mesh.compute_cell_sizes(),
    "combine": lambda mesh: pyvista.MultiBlock([mesh]).combine(merge_points=True),
    "measure": lambda mesh: pyvista.wrap(vrtl.measure_lines(mesh)),
}
MERGERS = {
    "a + b": lambda one, other: one + other,
    "merge": lambda one, other: pyvista.merge([one, other], merge_points=False),
    "append": lambda one, other: one.append_polydata(other),
}


@pytest.mark.parametrize("seed", range(int(os.environ.get("VRTL_CHAIN_SEEDS", 40))))
def test_count_lengths_arrays_groups_and_place_stay(seed):
    random = np.random.default_rng(seed)
    (one, expected), (other, more) = tractogram(random, 0), tractogram(random, 100)
    chain = [random.choice(list(MERGERS)), *random.choice(list(FILTERS), seed % 5)]
    mesh = MERGERS[chain[0]](pyvista.wrap(one), pyvista.wrap(other))
    with pyvista.vtk_verbosity("off"), pyvista.VtkErrorCatcher(send_to_logging=False) as caught:
        for name in chain[1:]:
            mesh = FILTERS[name](mesh)
    # VTK's Clip says so of every polyline in an unstructured grid.
    assert all("not supported by vtkTableBasedClip" in event.alert for event in caught.events)
    for number, suffix in enumerate(SUFFIXES):
        # Several of PyVista's filters drop the field arrays.
        vrtl.write(f"out{number}{suffix}", mesh, reference=one)
        assert_comes_back(f"out{number}{suffix}", expected | more, f"{chain}, {suffix}")


@pytest.mark.parametrize("merger", MERGERS)
def test_merging_keeps_the_groups_and_arrays_that_only_one_input_has(merger):
    meshes = []
    for x, name in enumerate("ab"):
        mesh = pyvista.wrap(vrtl.polylines([[(x, 0, 0), (x, 1, 1)]]))
        mesh.cell_data[f"groups/{name}"], mesh.point_data[name] = np.ones(1, "u1"), [3.0, 4.0]
        vrtl.write(f"{name}.tck", mesh)
        meshes.append(pyvista.read(f"{name}.tck"))
    merged = MERGERS[merger](*meshes)
    assert [merged["GroupNames"][index] for index in merged["GroupId"]] == ["a", "b"]
    np.testing.assert_array_equal(merged["b"], [np.nan, np.nan, 3, 4])
