"""What a picture says can be believed: its colours, its legend and its key."""

import matplotlib
import numpy as np
import pytest
import pyvista

import voxelraytracedlines as vrtl
from scenes import UNLIT, at, covered, picture, rods

STRANDS = np.array([np.linspace((-4, height, 0), (4, height, 0), 25) for height in (-2, 0, 2)])


def read_off(color, cmap):
    table = matplotlib.colormaps[cmap](np.linspace(0, 1, 256))[:, :3] * 255
    return np.linalg.norm(table - color, axis=1).argmin() / 255


@pytest.mark.parametrize("cmap", ["viridis", "magma", "coolwarm", "gray"])
@pytest.mark.parametrize("light", ["voxel", "ray_traced"])
@pytest.mark.parametrize("is_tractogram", [True, False])
def test_the_lit_side_reads_as_its_value(plotter, cmap, light, is_tractogram):
    heights, values = np.linspace(-3.6, 3.6, 7), [0.02, 0.2, 0.4, 0.5, 0.6, 0.8, 0.99]
    lines = vrtl.polylines([[(-4, height, 0), (4, height, 0)] for height in heights])
    if not is_tractogram:
        lines.GetFieldData().Initialize()
    vrtl.add_tubes(plotter, lines, 0.3, scalars=np.repeat(values, 2), clim=(0, 1), cmap=cmap,
                   light=light, show_scalar_bar=False)
    image = picture(plotter)
    for height, value in zip(heights, values):
        across = [at(image, 0, height + step) for step in np.arange(-0.2, 0.21, 0.05)]
        assert read_off(max(across, key=sum), cmap) == pytest.approx(value, abs=0.05)


@pytest.mark.parametrize("lines", [STRANDS, [STRANDS[0], STRANDS[1, ::2], STRANDS[2, ::3]]])
def test_values_that_are_laid_out_like_the_lines_belong_to_their_points(plotter, lines):
    values = [(line[:, 0] + 4) / 8 for line in lines]
    values = np.array(values) if lines is STRANDS else values
    for name, more in (("scalars", {"show_scalar_bar": False}), ("radius_array", {}),
                       ("opacity", {}), ("threshold_array", {"threshold_range": (0.3, 1)})):
        pictures = []
        for given in (values, np.concatenate(list(values))):
            actor = vrtl.add_tubes(plotter, lines, 0.5, **{name: given}, **more)
            pictures.append(picture(plotter))
            plotter.remove_actor(actor)
        np.testing.assert_array_equal(*pictures, err_msg=name)
        assert (at(pictures[0], -3.5, 0.3) != at(pictures[0], 3.5, 0.3)).any(), name


def test_colours_may_be_laid_out_like_the_lines_or_be_one_for_each(plotter):
    # Three lines of three points.
    lines = STRANDS[:, ::12]
    for colors, right in ((np.eye(3), (0, 255, 0)), (np.array([np.eye(3)] * 3), (0, 0, 255))):
        actor = vrtl.add_tubes(plotter, lines, 0.5, scalars=colors, rgb=True, preference="cell",
                               **UNLIT)
        np.testing.assert_allclose(at(picture(plotter), 4.1, 0), right, atol=3)
        plotter.remove_actor(actor)


@pytest.mark.parametrize("missing", [0, -1, np.nan])
def test_a_neuron_shows_where_its_radii_are_missing(plotter, missing):
    radii = np.where(np.arange(27) == 13, 0.5, missing)
    mapper = vrtl.add_tubes(plotter, rods(), radius_array=radii, radius_mode="absolute",
                            minimum_width=2, color="white", **UNLIT).mapper
    shown = covered(picture(plotter))
    assert all(shown[row - 1:row + 1, 45:195].all() for row in (50, 90, 130))
    mapper.restyle(minimum_width=0)
    assert covered(picture(plotter))[50].any() == np.isnan(missing)


def test_a_missing_opacity_hides_no_line(plotter):
    vrtl.add_tubes(plotter, rods(), 0.5, opacity_array=[np.nan, 0.5, 0], color="white", **UNLIT)
    image = picture(plotter)
    np.testing.assert_allclose([at(image, 0, y)[0] for y in (-2, 0, 2)], [255, 128, 0], atol=1)


def test_the_traversal_of_one_source_leaves_no_holes_in_another(plotter):
    vrtl.add_tubes(plotter, STRANDS, 0.5, samples=1, **UNLIT)
    tiny = vrtl.add_tubes(plotter, [[(0, 3.5, 0), (0.1, 3.5, 0)]], 0.01, samples=1, **UNLIT)
    expected = picture(plotter)
    tiny.mapper.restyle(voxel_traversal="dda")
    np.testing.assert_array_equal(picture(plotter), expected)


def test_the_legend_and_the_key_can_both_be_read(plotter):
    vrtl.write("a.tck", STRANDS / 4)
    actor = vrtl.add_tubes(plotter, "a.tck", 0.1, label="bundle")
    corner = np.s_[:, 160:]
    key = covered(picture(plotter))[corner]
    legend = plotter.add_legend()
    np.testing.assert_allclose(legend.GetEntryColor(0), (1, 0, 0), atol=0.01)
    both = picture(plotter)
    actor.mapper.restyle(direction_key=False)
    alone = picture(plotter)
    moved = (both != alone).any(axis=2)[corner]
    assert key.sum() > 300 and moved.sum() == pytest.approx(key.sum(), rel=0.1)
    assert not (moved & covered(alone)[corner]).any()


def test_the_legend_lists_a_colour_that_the_tubes_have(plotter):
    vrtl.add_tubes(plotter, rods(), scalars="rod", cmap="coolwarm", clim=(0, 1), label="array")
    vrtl.add_tubes(plotter, STRANDS, color="orange", label="solid")
    vrtl.add_tubes(plotter, pyvista.Line((0, 0, 0), (0, 1, 0)), color_mode="endpoints", label="y")
    legend = plotter.add_legend()
    np.testing.assert_allclose(
        [legend.GetEntryColor(entry) for entry in range(3)],
        [matplotlib.colormaps["coolwarm"](1.0)[:3], pyvista.Color("orange").float_rgb, (0, 1, 0)],
        atol=0.01)
