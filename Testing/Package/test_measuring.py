"""Measuring against DIPY, and merged files in trx-python and DIPY."""

import nibabel
import numpy as np
import pytest
import pyvista
from dipy.io.streamline import load_tractogram
from dipy.stats.analysis import afq_profile
from dipy.tracking.streamline import (Streamlines, length, orient_by_streamline,
                                      set_number_of_points, values_from_volume)
from trx import trx_file_memmap as trx
from vtkmodules.vtkFiltersCore import vtkAppendDataSets

import voxelraytracedlines as vrtl
from scenes import assert_lines

AFFINE = nibabel.affines.from_matvec(
    nibabel.eulerangles.euler2mat(0.3, -0.2, 0.2) @ np.diag([-2, 2, 2.5]), [60, -90, -60])
VOXELS = np.indices((60, 64, 56))
IMAGE = nibabel.Nifti1Image(np.sin(VOXELS[0] / 7) * np.cos(VOXELS[1] / 9) + VOXELS[2] / 50, AFFINE)


def bundle(points=400):
    """Arcs with uneven steps, of which some run backwards."""
    random = np.random.default_rng(1)
    lines = []
    for _ in range(40):
        turn = np.sort(random.uniform(random.uniform(0, 0.3), random.uniform(2.5, 3), points))
        voxels = np.c_[30 + 15 * np.cos(turn), 20 + 20 * np.sin(turn), 20 + 4 * turn]
        lines.append(nibabel.affines.apply_affine(AFFINE, voxels + random.normal(0, 1.5, 3))
                     [::random.choice([1, -1])])
    return Streamlines(lines)


def test_lengths_and_samples_are_dipys():
    lines = bundle(30)
    np.testing.assert_allclose(pyvista.wrap(vrtl.measure_lines(lines))["Length"], length(lines))
    nibabel.save(IMAGE, "FA.nii.gz")
    expected = np.concatenate(values_from_volume(IMAGE.get_fdata(), lines, AFFINE))
    for image in ("FA.nii.gz", nibabel.load("FA.nii.gz"), pyvista.wrap(vrtl.read("FA.nii.gz"))):
        sampled = pyvista.wrap(vrtl.sample_image_along_lines(lines, image))
        np.testing.assert_allclose(sampled.point_data["FA"], expected, atol=1e-5)


def test_an_image_that_lost_its_place_is_refused():
    nibabel.save(IMAGE, "FA.nii.gz")
    renamed, unnoted = pyvista.read("FA.nii.gz"), pyvista.read("FA.nii.gz")
    renamed.rename_array("NIFTI", "FA")
    unnoted.field_data.clear()
    for image in (pyvista.read("FA.nii.gz"), renamed.copy(), unnoted):
        with pytest.raises(ValueError, match="pyvista.read.*vrtl.read"):
            vrtl.sample_image_along_lines(bundle(5), image)
        selection = vrtl.vtkSelectLinesFilter()
        selection.SetInputDataObject(vrtl.polylines(bundle(5)))
        selection.SetInputDataObject(1, image)
        log = vrtl.vtkMessageLog()
        log.Watch(selection)
        selection.Update()
        assert "vrtl.read" in log.GetErrors()[0]
    # Whoever has placed it knows where it lies, and plain lines may share its axes.
    vrtl.sample_image_along_lines(pyvista.Line((1, 1, 1), (9, 9, 9)), renamed)
    renamed.origin = AFFINE[:3, 3]
    renamed.direction_matrix = AFFINE[:3, :3] / renamed.spacing
    vrtl.sample_image_along_lines(bundle(5), renamed)


@pytest.mark.parametrize("method", ["contour", "marching_cubes", "flying_edges"])
def test_the_contour_of_an_oblique_mask_lies_in_its_place(method):
    mask = np.zeros(IMAGE.shape, "u1")
    mask[40:43, 5:8, 30:33] = 1
    nibabel.save(nibabel.Nifti1Image(mask, AFFINE), "mask.nii")
    surface = pyvista.wrap(vrtl.read("mask.nii")).contour([0.5], method=method)
    np.testing.assert_allclose(surface.center, nibabel.affines.apply_affine(AFFINE, [41, 6, 31]),
                               atol=0.01)


def test_an_atlas_of_nibabel_gives_only_its_labels():
    atlas = nibabel.Nifti1Image(np.array([2, 41], "i2").reshape(2, 1, 1), np.eye(4))
    line = [np.outer([0, 0.25, 0.75, 1], [1, 0, 0])]

    def values(**keywords):
        sampled = vrtl.sample_image_along_lines(line, atlas, "a", **keywords)
        return pyvista.wrap(sampled).point_data["a"].tolist()

    assert values() == [2, 11.75, 31.25, 41]
    assert values(interpolation="nearest") == [2, 2, 41, 41]
    atlas.header.set_intent("label")
    assert values() == [2, 2, 41, 41]
    with pytest.raises(ValueError, match="Did you mean 'nearest'"):
        values(interpolation="neerest")


def test_the_profiles_of_both_sides_start_in_the_brain_stem(data):
    for name in ("CST_left", "CST_right"):
        measured = vrtl.measure_lines(data / f"bundles-small/{name}.tck")
        heights = vrtl.line_profile(measured, "Length")["Z"]
        assert heights[0] < -30 and heights[-1] > 40
        np.testing.assert_array_equal(vrtl.line_profile(measured, "Length", start="superior")["Z"],
                                      heights[::-1])


def test_a_clipped_line_keeps_its_length():
    line = np.outer(range(5), [1.0, 0, 0])
    for mesh in (pyvista.wrap(vrtl.polylines([line])), pyvista.MultipleLines(line)):
        clipped = mesh.clip("x", origin=(2.5, 0, 0))
        assert set(pyvista.wrap(vrtl.measure_lines(clipped))["Length"]) == {2.5}
        assert_lines(clipped, [np.outer([0, 1, 2, 2.5], [1, 0, 0])])


@pytest.mark.parametrize("nodes", [100, 7])
def test_the_profile_is_dipys(nodes):
    lines = bundle()
    profile = vrtl.line_profile(vrtl.sample_image_along_lines(lines, IMAGE, "v"), "v", nodes)
    first = min(lines[0], lines[0][::-1], key=lambda line: line[0, 0])
    np.testing.assert_allclose(profile["Mean"], afq_profile(
        IMAGE.get_fdata(), lines, AFFINE, n_points=nodes, orient_by=first), atol=2e-4)
    turned = set_number_of_points(orient_by_streamline(lines, first), nb_points=nodes)
    np.testing.assert_allclose(np.transpose([profile[axis] for axis in "XYZ"]),
                               np.mean(list(turned), axis=0), atol=1e-3)
    np.testing.assert_allclose(profile["StandardDeviation"], np.std(values_from_volume(
        IMAGE.get_fdata(), turned, AFFINE), axis=0, ddof=1), atol=2e-4)


def test_bad_input_is_named():
    with pytest.raises(ValueError, match="no array named FA. It has ArcLength and Length"):
        vrtl.line_profile(vrtl.measure_lines(bundle(5)), "FA")
    with pytest.raises(ValueError, match="number_of_nodes must be from 2"):
        vrtl.line_profile(bundle(5), "FA", 1)
    with pytest.raises(TypeError, match="not ndarray"):
        vrtl.sample_image_along_lines(bundle(5), VOXELS)
    with pytest.warns(UserWarning, match="outside the image"):
        vrtl.sample_image_along_lines([[(900, 0, 0), (901, 0, 0)]], IMAGE)
    with pytest.warns(UserWarning, match="has no lines"):
        vrtl.measure_lines(pyvista.Sphere())


def test_chains_of_cells_are_streamlines():
    segments = pyvista.lines_from_points(np.outer(np.arange(16.0), [1, 0, 0]))
    assert [len(line) for line in vrtl.streamlines(segments)] == [16]
    assert len(vrtl.streamlines(segments, join_cells=False)) == 15


def grouped(name, lines, members, **data):
    mesh = pyvista.wrap(vrtl.polylines(lines))
    mesh.cell_data[f"groups/{name}"] = np.isin(np.arange(len(lines)), members).astype("u1")
    for key, values in data.items():
        mesh.field_data[f"dpg/{name}/{key}"] = values
    vrtl.write(f"{name}.trx", mesh, IMAGE)
    return pyvista.read(f"{name}.trx")


def in_both(name):
    assert load_tractogram(name, "same", bbox_valid_check=True) is not False
    return trx.load(name)


def test_both_open_what_is_merged():
    lines = bundle(5)
    left = grouped("L", lines[:2], [1], color=np.array([9, 8, 7], "u1"), table=np.eye(2))
    right = grouped("R", lines[2:3], [0], volume=[2.5])
    left.point_data["fa"] = np.arange(10.0)
    vrtl.write("blocks.trx", pyvista.MultiBlock([left, grouped("none", lines[3:4], []), right]))
    merged = in_both("blocks.trx")
    assert {name: list(members) for name, members in merged.groups.items()} == {
        "L": [1], "none": [], "R": [3]}
    assert merged.data_per_group["L"]["color"].tolist() == [[9, 8, 7]]
    assert merged.data_per_group["L"]["table"].tolist() == [[1, 0, 0, 1]]
    assert np.isnan(merged.data_per_vertex["fa"].get_data()).sum() == 10

    appender = vtkAppendDataSets()
    for part in (left, right):
        appender.AddInputData(part)
    appender.Update()
    for whole in (left.append_polydata(right), appender.GetOutput()):
        vrtl.write("appended.trx", whole)
        appended = in_both("appended.trx")
        assert_lines(appended.streamlines, lines[:3])
        assert {name: list(members) for name, members in appended.groups.items()} == {
            "L": [1], "R": [2]}

    without_r = left.append_polydata(right)
    del without_r.cell_data["groups/R"]
    with pytest.warns(vrtl.FileWarning, match="left out the group R"):
        vrtl.write("dropped.trx", without_r)
    assert list(in_both("dropped.trx").groups) == ["L"]

    with pytest.warns(vrtl.FileWarning, match="reach beyond"):
        vrtl.write("far.trx", pyvista.MultiBlock([left, vrtl.polylines([lines[0] + 500])]))
    assert len(in_both("far.trx").streamlines) == 3
