"""Reading, writing and converting, against nibabel, DIPY and trx-python."""

import gzip
import warnings
from pathlib import Path

import nibabel
import numpy as np
import pytest
import pyvista
from dipy.io.stateful_tractogram import Origin, Space, StatefulTractogram
from dipy.io.streamline import load_tractogram, save_tractogram
from dipy.tracking.streamline import Streamlines
from trx import trx_file_memmap as trx

import voxelraytracedlines as vrtl
from scenes import assert_lines, walks

LINES = walks()
FA = [line[:, :1] / 20 for line in LINES]
WEIGHTS = np.arange(len(LINES), dtype="f4")[:, None]
WRITTEN = [".tck", ".tck.gz", ".trk", ".trk.gz", ".trx"]
# Oblique, with the first axis flipped.
AFFINE = nibabel.affines.from_matvec(
    nibabel.eulerangles.euler2mat(0.1, 0, 0.2) @ np.diag([-2, 2, 2.5]), [50, -30, -30])
IMAGE = nibabel.Nifti1Image(np.zeros((40, 42, 36), "u1"), AFFINE)


def stateful():
    return StatefulTractogram(LINES, IMAGE, Space.RASMM, data_per_point={"fa": FA},
                              data_per_streamline={"weight": WEIGHTS})


def in_dipy(name, reference="same"):
    """With its checks of the header and of the bounds. It takes no compressed file."""
    if name.endswith(".gz"):
        Path(name[:-3]).write_bytes(gzip.decompress(Path(name).read_bytes()))
    loaded = load_tractogram(name.removesuffix(".gz"), reference, bbox_valid_check=True)
    assert loaded is not False
    return loaded


def assert_arrays(data):
    mesh = pyvista.wrap(data)
    np.testing.assert_array_equal(mesh.point_data["fa"], np.concatenate(FA).ravel())
    np.testing.assert_array_equal(mesh.cell_data["weight"], WEIGHTS.ravel())


@pytest.mark.parametrize("make", [
    list, iter, Streamlines, nibabel.streamlines.ArraySequence,
    lambda lines: [line.tolist() for line in lines],
    lambda lines: [line.astype(">f4") for line in lines]])
def test_sequences_go_there_and_back(make):
    assert_lines(vrtl.polylines(make(LINES)), LINES)


def test_views_into_a_sequence_give_only_their_own_lines():
    assert_lines(vrtl.polylines(Streamlines(LINES)[::-3]), LINES[::-3])


def test_precision_and_short_lines_are_kept():
    lines = [np.array([[4e6 + 1e-3, 0, 0]]), np.zeros((0, 3)), np.eye(3)]
    assert_lines(vrtl.polylines(lines), lines)
    assert vrtl.streamlines(vrtl.polylines([[], *LINES]))[1].dtype == np.float32
    assert vrtl.streamlines(vrtl.polylines([])) == []
    assert vrtl.polylines(np.zeros((5, 7, 3), int)).GetNumberOfLines() == 5


def test_streamlines_come_from_any_data_set_and_are_copies():
    mesh = pyvista.wrap(vrtl.polylines(LINES))
    assert_lines(mesh.cast_to_unstructured_grid(), LINES)
    assert_lines(pyvista.MultiBlock([mesh, pyvista.Sphere(), None, pyvista.MultiBlock([mesh])]),
                 2 * LINES)
    vrtl.streamlines(mesh)[0][:] = 0
    assert_lines(mesh, LINES)


@pytest.mark.parametrize("lines, error, words", [
    (np.zeros((4, 3)), ValueError, "Put a single line into a list"),
    ([np.zeros((4, 3)), np.zeros((4, 2))], ValueError, r"Line 1 has the shape \(4, 2\)"),
    ([[(0, 0, 0), (1, 1)]], ValueError, "line 0 differ"),
    ([[("a", "b", "c")]], ValueError, "numbers"),
    ("a.tck", TypeError, "not str"), (None, TypeError, "not NoneType")])
def test_what_is_no_line_is_named(lines, error, words):
    with pytest.raises(error, match=words):
        vrtl.polylines(lines)


@pytest.mark.parametrize("space", list(Space))
@pytest.mark.parametrize("origin", list(Origin))
def test_dipys_tractogram_comes_into_the_world_and_is_left_alone(space, origin):
    tractogram = stateful()
    tractogram.to_space(space)
    tractogram.to_origin(origin)
    before = tractogram.streamlines.copy()
    data = vrtl.polylines(tractogram)
    assert_lines(data, LINES, 1e-4)
    assert_arrays(data)
    assert_lines(tractogram.streamlines, before)


@pytest.mark.parametrize("lazy", [False, True])
def test_nibabels_file_keeps_its_arrays_and_reference(lazy):
    save_tractogram(stateful(), "in.trk")
    loaded = nibabel.streamlines.load("in.trk", lazy_load=lazy)
    assert_arrays(vrtl.polylines(loaded))
    vrtl.write("out.trx", loaded)
    assert_lines(in_dipy("out.trx").streamlines, LINES, 1e-4)
    np.testing.assert_allclose(in_dipy("out.trx").affine, AFFINE, atol=1e-5)


def test_nibabels_tractogram_goes_through_its_affine():
    voxels = [nibabel.affines.apply_affine(np.linalg.inv(AFFINE), line) for line in LINES]
    tractogram = nibabel.streamlines.Tractogram(voxels, affine_to_rasmm=AFFINE)
    assert_lines(vrtl.polylines(tractogram), LINES, 1e-4)
    assert_lines(tractogram.streamlines, voxels)


@pytest.mark.parametrize("suffix", WRITTEN)
@pytest.mark.parametrize("reference", ["path", "image", "tractogram", "file", "mesh", "own"])
def test_dipy_opens_all_that_we_write(suffix, reference):
    nibabel.save(IMAGE, "t1.nii.gz")
    save_tractogram(stateful(), "other.trk")
    given = {"path": Path("t1.nii.gz"), "image": IMAGE, "tractogram": stateful(),
             "file": "other.trk", "mesh": pyvista.read("other.trk"), "own": None}[reference]
    lines = LINES if given is not None else StatefulTractogram(LINES, IMAGE, Space.RASMM)
    vrtl.write(Path("a" + suffix), lines, given)
    assert_lines(in_dipy("a" + suffix, "t1.nii.gz").streamlines, LINES, 1e-4)
    assert_lines(vrtl.read("a" + suffix), LINES, 1e-4)


@pytest.mark.parametrize("suffix", [".trk", ".trx"])
def test_arrays_and_a_made_up_reference_open_in_dipy(suffix):
    vrtl.write("a" + suffix, stateful())
    loaded = in_dipy("a" + suffix)
    np.testing.assert_array_equal(loaded.data_per_point["fa"].get_data(), np.concatenate(FA))
    np.testing.assert_array_equal(loaded.data_per_streamline["weight"], WEIGHTS)
    with pytest.warns(vrtl.FileWarning, match="no spatial reference.* Set reference to"):
        vrtl.write("b" + suffix, LINES)
    assert_lines(in_dipy("b" + suffix).streamlines, LINES, 1e-4)


@pytest.mark.parametrize("suffix", [".tck", ".trk", ".trx"])
def test_no_lines_open_in_dipy(suffix):
    vrtl.write("a" + suffix, [], IMAGE)
    assert len(in_dipy("a" + suffix, IMAGE)) == 0


def test_groups_pass_between_trx_python_and_us():
    theirs = trx.TrxFile.from_sft(stateful())
    theirs.groups = {"left": np.array([0, 3], "u4"), "right": np.array([3, 4, 9], "u4")}
    theirs.data_per_group = {"left": {"color": np.array([[255, 0, 7]], "u1")}}
    trx.save(theirs, "in.trx")
    for lines in (vrtl.read("in.trx"), trx.load("in.trx")):
        vrtl.write("out.trx", lines)
        ours = trx.load("out.trx")
        assert {name: list(members) for name, members in ours.groups.items()} == {
            "left": [0, 3], "right": [3, 4, 9]}
        assert ours.data_per_group["left"]["color"].ravel().tolist() == [255, 0, 7]
        assert_lines(ours.streamlines, LINES, 1e-4)
        assert_arrays(vrtl.polylines(ours))


@pytest.mark.parametrize("suffix", [".trk", ".trx"])
def test_real_files_open_in_dipy_and_trx_python_once_we_have_saved_them(data, suffix):
    names = ["formats/small.trx", "formats/tests_dpsv.trx", "formats/standard.LPS.trk",
             "formats/tract.SLF1_R.tck", "formats/tract.FAT_R.vtk", "whole-brain/stroke.trk.gz"]
    for name in names:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", vrtl.FileWarning)
            original = vrtl.read(data / name)
            vrtl.write("a" + suffix, original)
        loaded = load_tractogram("a" + suffix, "same", bbox_valid_check=False)
        assert_lines(loaded.streamlines, vrtl.streamlines(original), 1e-3)
        if suffix == ".trx":
            assert len(trx.load("a.trx")) == original.GetNumberOfLines()


@pytest.mark.parametrize("name", ["a.vtk", "a.vtp"])
def test_add_tubes_keeps_the_other_cells_of_a_file(plotter, name):
    mesh = pyvista.Sphere() + pyvista.Line()
    mesh.save(name)
    assert vrtl.add_tubes(plotter, name).mapper.dataset.n_cells == mesh.n_cells


@pytest.mark.parametrize("name", ["a.vtk", "a.vtp"])
def test_every_way_in_turns_a_file_in_lps(plotter, name):
    Path("a.vtk").write_text("# vtk DataFile Version 4.2\n3D Slicer output. SPACE=LPS\nASCII\n"
                             "DATASET POLYDATA\nPOINTS 2 float\n-10 -20 5 -11 -20 5\n"
                             "LINES 1 3\n2 0 1\n")
    pyvista.read("a.vtk").save("a.vtp")
    vrtl.write("of_path.tck", name)
    pyvista.read(name).save("of_mesh.tck")
    for lines in (vrtl.read(name), vrtl.add_tubes(plotter, Path(name)).mapper.dataset,
                  vrtl.measure_lines(name), vrtl.read("of_path.tck"), vrtl.read("of_mesh.tck")):
        assert_lines(lines, [np.array([[10, 20, 5], [11, 20, 5]])])


@pytest.mark.parametrize("lazy", [False, True])
def test_a_tck_file_of_dipy_comes_through_nibabel_without_a_reference(plotter, lazy):
    save_tractogram(StatefulTractogram(LINES, IMAGE, Space.RASMM), "a.tck")
    loaded = nibabel.streamlines.load("a.tck", lazy_load=lazy)
    assert "dimensions" in loaded.header
    for lines in (vrtl.polylines(loaded), vrtl.add_tubes(plotter, loaded).mapper.dataset):
        assert_lines(lines, LINES, 1e-4)
        assert not lines.GetFieldData().HasArray("VoxelToRAS")


@pytest.mark.parametrize("reference", ["path", "image", "stateful", "nibabel"])
def test_dipy_takes_a_trk_file_whose_reference_has_a_scaled_sform(reference):
    image = nibabel.Nifti1Image(np.zeros((30, 30, 30), "u1"), None)
    image.header.set_zooms((2, 2, 2))
    image.header.set_sform(np.diag([2.1, 2, 2, 1]), code=1)
    image.to_filename("t1.nii")
    vrtl.write("other.trk", LINES, "t1.nii")
    vrtl.write("a.trk", LINES, {"path": "t1.nii", "image": nibabel.load("t1.nii"),
                                "stateful": StatefulTractogram(LINES, "t1.nii", Space.RASMM),
                                "nibabel": nibabel.streamlines.load("other.trk")}[reference])
    assert_lines(in_dipy("a.trk", "t1.nii").streamlines, LINES, 1e-4)


def test_a_reference_replaces_the_old_one_in_the_file_alone():
    save_tractogram(stateful(), "in.trk")
    other = nibabel.Nifti1Image(np.zeros((30, 30, 30), "u1"), np.eye(4))
    mesh = pyvista.read("in.trk")
    for lines in (mesh, pyvista.MultiBlock([mesh, mesh])):
        vrtl.write("out.trk", lines, other)
        assert_lines(in_dipy("out.trk", other).streamlines[:len(LINES)], LINES, 1e-4)
    np.testing.assert_allclose(mesh.field_data["VoxelToRAS"].reshape(4, 4), AFFINE, atol=1e-5)


def test_lines_beyond_their_reference_get_a_warning():
    small = nibabel.Nifti1Image(np.zeros((3, 3, 3), "u1"), np.eye(4))
    vrtl.write("a.tck", LINES)
    for lines in (LINES, vrtl.read("a.tck")):
        with pytest.warns(vrtl.FileWarning, match="reach beyond .* DIPY will refuse"):
            vrtl.write("a.trk", lines, small)


@pytest.mark.parametrize("suffix", WRITTEN)
def test_pyvista_saves_and_reads(suffix):
    pyvista.wrap(vrtl.polylines(LINES)).save("a" + suffix, reference=IMAGE)
    mesh = pyvista.read("a" + suffix)
    assert isinstance(mesh, pyvista.PolyData)
    assert_lines(mesh, LINES, 1e-4)


def test_an_image_is_read_where_nibabel_puts_it():
    nibabel.save(IMAGE, "t1.nii")
    corners = nibabel.affines.apply_affine(AFFINE, np.argwhere(np.ones((2, 2, 2))) * [39, 41, 35])
    np.testing.assert_allclose(vrtl.read("t1.nii").GetBounds(),
                               np.c_[corners.min(axis=0), corners.max(axis=0)].ravel(), atol=1e-3)


@pytest.mark.parametrize("read", [vrtl.read, pyvista.read])
@pytest.mark.parametrize("suffix", [*WRITTEN, ".tt.gz"])
def test_bad_files_raise(read, suffix):
    with pytest.raises(FileNotFoundError, match="absent"):
        read("absent" + suffix)
    for content in (b"", b"something else entirely " * 100):
        Path("bad" + suffix).write_bytes(content)
        with pytest.raises(vrtl.FileError, match=rf"^Cannot read \S*bad{suffix}: \w"):
            read("bad" + suffix)


def test_a_truncated_file_warns():
    vrtl.write("a.tck", LINES)
    Path("a.tck").write_bytes(Path("a.tck").read_bytes()[:-40])
    with pytest.warns(vrtl.FileWarning, match="truncated"):
        assert_lines(vrtl.read("a.tck"), LINES[:-1])


def test_failed_writes_raise_and_leave_the_file():
    with pytest.raises(vrtl.FileError, match=r"a.obj.*\.tck, \.tck.gz, \.trk, \.trk.gz, \.trx"):
        vrtl.write("a.obj", LINES)
    with pytest.raises(vrtl.FileError, match="absent/a.tck"):
        vrtl.write("absent/a.tck", LINES)
    Path("old.trk").write_bytes(b"old")
    Path("bad.nii").write_bytes(b"bad")
    for reference, error in (("absent.nii", FileNotFoundError), ("bad.nii", vrtl.FileError),
                             (np.eye(4), ValueError), (pyvista.Line(), vrtl.FileError)):
        with pytest.raises(error):
            vrtl.write("old.trk", LINES, reference)
    assert Path("old.trk").read_bytes() == b"old"
