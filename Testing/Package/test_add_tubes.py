"""add_tubes(), against add_mesh() and closed forms."""

import gc
import weakref

import matplotlib
import nibabel
import numpy as np
import pytest
import pyvista
from dipy.tracking.streamline import Streamlines

import voxelraytracedlines as vrtl
from scenes import HEIGHTS, UNLIT, at, covered, front, picture, rods, walks
from voxelraytracedlines._style import KEYWORDS

PLACES = [(x, height) for height in HEIGHTS for x in (-3, -1, 0, 2, 3)]
CROSS = [np.array([(-4, 2, 0), (4, 2, 0)], "f4"), np.array([(0, -4, 0), (0, 0, 0)], "f4")]


def colours(image):
    return np.array([at(image, *place) for place in PLACES])


def viridis(share):
    return 255 * np.array(matplotlib.colormaps["viridis"](float(share))[:3])


@pytest.mark.parametrize("style", [
    {}, {"color": "tomato"}, {"color": "white"}, {"color": "red", "opacity": 0.4},
    {"scalars": "x"}, {"scalars": "rod", "cmap": "plasma"},
    {"scalars": "x", "clim": (-2.5, 1), "below_color": "blue", "above_color": "white"},
    {"scalars": "x", "n_colors": 3, "flip_scalars": True},
    {"scalars": "x", "interpolate_before_map": False},
    {"scalars": np.linspace(1, 100, 27), "log_scale": True},
    {"scalars": np.array([0, np.nan, 2]), "nan_color": "pink"},
    {"scalars": np.array(["b", "a", "b"])}, {"scalars": "rod", "categories": True},
    {"scalars": np.eye(3), "rgb": True}, {"scalars": np.arange(9.0).reshape(3, 3), "component": 1},
    {"scalars": "x", "opacity": "linear"}, {"scalars": "rod", "opacity": [0.2, 0.9, 0.5]},
    {"color": "lime", "opacity": np.array([0.2, 0.9, 0.5])},
    {"color": "lime", "opacity": np.array([0.2, 0.9, 0.5]), "use_transparency": True},
    {"scalars": "rod", "user_matrix": np.diag([1, -1, 1, 1])},
    {"scalars": "x", "static": True, "copy_mesh": True, "smooth_shading": True},
], ids=lambda style: "-".join(style))
def test_keywords_colour_as_in_add_mesh(plotter, style):
    style = {**style, "show_scalar_bar": False}
    plain = plotter.add_mesh(rods(), line_width=6, lighting=False,
                             **{**style, "smooth_shading": False})
    expected = colours(picture(plotter))
    plotter.remove_actor(plain)
    vrtl.add_tubes(plotter, rods(), 0.4, **UNLIT, **style)
    assert expected.max() > 100
    np.testing.assert_allclose(colours(picture(plotter)), expected, atol=5)


def test_two_actors_of_one_data_set_keep_their_own_arrays(plotter):
    mesh = rods()
    mesh.set_active_scalars("x")
    vrtl.add_tubes(plotter, mesh, 0.4, scalars="rod", show_scalar_bar=False, **UNLIT)
    vrtl.add_tubes(plotter, mesh, 0.4, show_scalar_bar=False, **UNLIT).position = (0, 1, 0)
    image = picture(plotter)
    np.testing.assert_allclose(at(image, 3, 0), viridis(0.5), atol=4)
    np.testing.assert_allclose(at(image, 3, 1), viridis(7 / 8), atol=4)


def test_scalar_bar_follows_and_goes_with_its_actor(plotter):
    actor = vrtl.add_tubes(plotter, rods(), 0.4, scalars="x", **UNLIT)
    assert plotter.scalar_bars["x"].GetLookupTable().GetRange() == (-4, 4)
    for limit, name in ((8, None), (16, "x")):
        plotter.update_scalar_bar_range((0, limit), name)
        np.testing.assert_allclose(at(picture(plotter), 2, 2), viridis(2 / limit), atol=4)
        assert plotter.scalar_bars["x"].GetLookupTable().GetRange() == (0, limit)
    plotter.remove_actor(actor)
    assert "x" not in plotter.scalar_bars
    assert not covered(picture(plotter)).any()


def test_a_bar_is_shared_with_a_mesh(plotter):
    tubes = vrtl.add_tubes(plotter, rods(), scalars="x")
    sphere = pyvista.Sphere()
    sphere["x"] = np.linspace(0, 10, sphere.n_points)
    plotter.add_mesh(sphere)
    assert tubes.mapper.scalar_range == (-4, 10)


def test_actor_has_its_data_and_can_be_copied(plotter):
    mesh = rods()
    actor = vrtl.add_tubes(plotter, mesh, 0.4, scalars="x", clim=(-8, 8), show_scalar_bar=False,
                           slab=((0, 0, 0), (1, 0, 0), 5), **UNLIT)
    assert isinstance(actor, pyvista.Actor) and actor.mapper.dataset is mesh
    assert "TubeMapper" in repr(actor)
    first = picture(plotter)
    copy = actor.copy()
    plotter.add_actor(copy)
    actor.visibility = False
    np.testing.assert_array_equal(picture(plotter), first)
    copy.mapper.restyle(radius=0.8, slab=None)
    copy.mapper.array_name = "rod"
    assert covered(picture(plotter)).sum() > 2.5 * covered(first).sum()
    actor.visibility, copy.visibility = True, False
    np.testing.assert_array_equal(picture(plotter), first)


def test_data_can_be_replaced_and_a_name_replaces_the_actor(plotter):
    vrtl.add_tubes(plotter, rods(), 1, name="lines")
    actor = vrtl.add_tubes(plotter, rods(), 0.4, name="lines", label="Rods", **UNLIT)
    assert list(plotter.actors.values()) == [actor]
    actor.mapper.dataset = rods().translate((0, 1, 0))
    image = picture(plotter)
    assert at(image, 0, 1).any() and not at(image, 0, 0).any()
    assert plotter.add_legend().GetEntryString(0) == "Rods"


@pytest.mark.parametrize("make", [
    list, Streamlines, nibabel.streamlines.ArraySequence, vrtl.polylines,
    lambda lines: nibabel.streamlines.Tractogram(lines, affine_to_rasmm=np.eye(4)),
    lambda lines: vrtl.write("a.tck", lines) or "a.tck",
    lambda lines: vrtl.write("a.tck", lines) or pyvista.read("a.tck"),
    lambda lines: pyvista.MultiBlock([vrtl.polylines([line]) for line in lines])])
def test_a_tractogram_is_coloured_by_direction_until_it_gets_a_colour(plotter, make):
    actor = vrtl.add_tubes(plotter, make(CROSS), 0.4, **UNLIT)
    gc.collect()
    image = picture(plotter)
    np.testing.assert_allclose([at(image, 2, 2), at(image, 0, -2)], 255 * np.eye(3)[:2], atol=2)
    assert actor.mapper.dataset.bounds == (-4, 4, -4, 2, 0, 0)
    actor.prop.color = "yellow"
    assert at(picture(plotter), 2, 2).tolist() == [255, 255, 0]


def test_a_colour_or_a_cycler_wins_over_direction_and_a_mode_over_active_scalars(plotter):
    vrtl.add_tubes(plotter, CROSS, 0.4, color="white", name="lines", **UNLIT)
    assert at(picture(plotter), 2, 2).tolist() == [255, 255, 255]
    plotter.set_color_cycler(["blue"])
    vrtl.add_tubes(plotter, CROSS, 0.4, name="lines", **UNLIT)
    assert at(picture(plotter), 2, 2).tolist() == [0, 0, 255]
    mesh = rods()
    mesh.set_active_scalars("x")
    vrtl.add_tubes(plotter, mesh, 0.4, color_mode="direction", name="lines", **UNLIT)
    assert at(picture(plotter), 2, 2).tolist() == [255, 0, 0] and not plotter.scalar_bars


def test_an_opacity_array_keeps_the_direction_colours(plotter):
    vrtl.add_tubes(plotter, CROSS, 0.4, opacity=[0.5, 0.25], **UNLIT)
    image = picture(plotter)
    np.testing.assert_allclose([at(image, 2, 2), at(image, 0, -2)], [(128, 0, 0), (0, 64, 0)],
                               atol=2)


def test_blocks_grids_and_algorithms(plotter):
    blocks = pyvista.MultiBlock([rods(), rods().translate((0, 1, 0)).cast_to_unstructured_grid()])
    actor = vrtl.add_tubes(plotter, blocks, 0.4, scalars="x", name="lines", **UNLIT)
    plotter.update_scalar_bar_range((0, 4))
    actor.mapper.block_attr[2].color = "red"
    image = picture(plotter)
    np.testing.assert_allclose([at(image, 1, 2), at(image, 1, 1)], [viridis(0.25), (255, 0, 0)],
                               atol=4)
    assert actor.copy().mapper.dataset is actor.mapper.dataset
    vrtl.add_tubes(plotter, blocks, 0.4, multi_colors=["blue", "lime"], name="lines", **UNLIT)
    image = picture(plotter)
    assert at(image, 1, 2).tolist() != at(image, 1, 1).tolist() and not plotter.scalar_bars

    vrtl.add_tubes(plotter, blocks[1], 0.4, scalars="rod", name="lines", **UNLIT)
    np.testing.assert_allclose(at(picture(plotter), 1, 1), viridis(0.5), atol=4)
    source = pyvista.LineSource((-4, 0, 0), (0, 0, 0))
    vrtl.add_tubes(plotter, source, 0.4, color="red", name="lines", **UNLIT)
    assert not at(picture(plotter), 3, 0).any()
    source.pointb = (4, 0, 0)
    assert at(picture(plotter), 3, 0).tolist() == [255, 0, 0]


def test_each_subplot_has_its_own_tubes():
    plotter = pyvista.Plotter(shape=(1, 2), window_size=(480, 180), border=False)
    plotter.set_background("black")
    for column, color in enumerate(["red", "blue"]):
        plotter.subplot(0, column)
        vrtl.add_tubes(plotter, rods(), 0.4, color=color, opacity=1 - column / 2, **UNLIT)
        front(plotter)
    left, right = np.split(picture(plotter), 2, axis=1)
    np.testing.assert_allclose(left[..., 0] / 2, right[..., 2], atol=2)
    assert left[..., 0].max() == 255 and not left[..., 2].any() and not right[..., 0].any()
    assert vrtl.pick(plotter, (360, 130)).actor in plotter.renderers[1].actors.values()
    plotter.close()


@pytest.mark.parametrize("style, areas", [
    ({"radius": 0.25, "ends": "flat"}, 3 * 8 * 0.5),
    ({"radius": 0.001, "line_width": 5, "ends": "flat"}, 3 * 8 * 0.25),
    ({"radius": 0.5, "ends": "flat", "radius_array": [1, 0, 2]}, 8 * (0.5 + 1)),
    ({"radius": 0.5, "ends": "flat", "radius_array": "rod", "radius_mode": "factor"}, 8 * (1 + 2)),
    ({"radius": 0.5, "ends": "flat", "threshold_array": "x", "threshold_range": (0, 2.5)}, 7.5),
    ({"radius": 0.5, "ends": "flat", "threshold_array": "x"}, 24),
    ({"radius": 0.5, "slab": ((1, 0, 0), (2, 0, 0), 3)}, 9),
])
def test_our_keywords_give_the_areas_that_they_should(plotter, style, areas):
    vrtl.add_tubes(plotter, rods(), color="white", samples=16, **UNLIT, **style)
    assert picture(plotter)[..., 0].sum() / 255 / 400 == pytest.approx(areas, rel=0.04)


def test_the_first_radius_follows_the_spacing_and_a_tractogram_gets_its_key(plotter):
    hair = [np.array([[0, y, 0], [100, y, 0]]) for y in np.arange(0, 20, 0.5)]
    comb = Streamlines(hair)
    mapper = vrtl.add_tubes(plotter, comb).mapper
    assert mapper.GetRadius() == pytest.approx(0.35 * 0.5)
    assert mapper.GetDirectionKey() and mapper.GetDirectionKeyLabels() == mapper.ANATOMICAL_LABELS
    assert vrtl.add_tubes(plotter, comb, 0).mapper.GetRadius() == 0
    for lines, style in ((comb, {"color": "red"}), (comb, {"scalars": np.arange(40)}), (rods(), {}),
                         (comb, {"color_mode": "random"}), (comb, {"direction_key": False}),
                         (hair, {})):
        assert not vrtl.add_tubes(plotter, lines, **style).mapper.GetDirectionKey()


@pytest.mark.parametrize("kind, whole", [("importance", (2, 4)), ("threshold", (-np.inf, np.inf))])
def test_a_range_covers_its_array_until_one_is_given(plotter, kind, whole):
    mapper = vrtl.add_tubes(plotter, rods()).mapper
    get_range = getattr(mapper, f"Get{kind.title()}Range")
    mapper.restyle(**{f"{kind}_array": [2, 3, 4]})
    assert get_range() == whole
    mapper.restyle(**{f"{kind}_range": (0, 9)})
    mapper.restyle(**{f"{kind}_array": [5, 6, 7]})
    assert get_range() == (0, 9)


def test_clearing_shows_a_rod_behind_a_wall_and_its_marks_move(plotter):
    wall = [np.array([[-6, y, 3], [6, y, 3]]) for y in np.arange(-4, 4, 0.2)]
    front_actor = vrtl.add_tubes(plotter, wall, 0.15, color="blue", **UNLIT)
    rod = vrtl.add_tubes(plotter, rods(), 0.15, color="red", importance_array=[0, 1, 0],
                         pattern="stripes", pattern_array="x", pattern_length=2, **UNLIT)
    assert at(picture(plotter), 1.4, 0).tolist() == [0, 0, 255]
    front_actor.mapper.restyle(clearing=1)
    image = picture(plotter)
    np.testing.assert_allclose([at(image, 1.4, 0), at(image, 0.4, 0), at(image, 1.4, 2)],
                               [(255, 0, 0), (64, 0, 0), (0, 0, 255)], atol=2)
    rod.mapper.restyle(pattern_offset=0.5)
    np.testing.assert_allclose(at(picture(plotter), 1.4, 0), (64, 0, 0), atol=2)
    assert vrtl.pick(plotter, (image.shape[1] // 2, len(image) // 2)).actor is rod


def test_every_keyword_reaches_the_mapper_and_is_documented(plotter):
    style = {"color_mode": ("Endpoints", "TubeColorMode", 3),
             "light": ("ray_traced", "Lighting", 1), "shadows": (0.25, "Shadows", 0.25),
             "ambient_occlusion": (0.5, "AmbientOcclusion", 0.5),
             "shadows_on_surfaces": (True, "ShadowsOnSurfaces", True),
             "fill_light": (1, "FillLight", 1), "minimum_width": (2, "MinimumWidth", 2),
             "halo": (np.float32(0.5), "Halo", 0.5), "halo_color": ("red", "HaloColor", (1, 0, 0)),
             "direction_key": (True, "DirectionKey", True), "samples": (3, "Samples", 3),
             "shared_scene": (False, "SharedScene", False),
             "join_cells": (False, "JoinCells", False),
             "radius_mode": ("absolute", "RadiusMode", 1),
             "brightness": (0.5, "Brightness", 0.5), "clearing": (1, "Clearing", 1),
             "direction_key_labels": ("anatomical", "DirectionKeyLabels", 1),
             "importance": (0.25, "Importance", 0.25), "pattern": ("arrows", "Pattern", 2),
             "importance_array": ("x", "ImportanceRange", (-4, 4)),
             "pattern_length": (3, "PatternLength", 3),
             "pattern_offset": (-0.5, "PatternOffset", -0.5),
             "voxel_resolution": (32, "VoxelResolution", 32),
             "voxel_culling": (False, "VoxelCulling", False),
             "voxel_traversal": ("aabb", "VoxelTraversal", 1),
             "voxel_display_mode": ("occupancy", "VoxelDisplayMode", 1),
             "voxel_memory_limit": (512, "VoxelMemoryLimit", 512)}
    mapper = vrtl.add_tubes(plotter, rods(), **{name: row[0] for name, row in style.items()}).mapper
    for _, getter, expected in style.values():
        assert getattr(mapper, "Get" + getter)() == expected
    assert [name for name in KEYWORDS if name not in vrtl.add_tubes.__doc__] == []


@pytest.mark.parametrize("style, error, words", [
    ({"colour": "red"}, TypeError, "(?s)no keyword 'colour'. Did you mean 'color'.*'halo'.*'cmap'"),
    ({"light": "raytraced"}, ValueError, "one of 'voxel', 'ray_traced', and not 'raytraced'"),
    ({"light": True}, ValueError, "one of 'voxel', 'ray_traced'"),
    ({"lighting": "ray_traced"}, TypeError, "light='ray_traced'"),
    ({"ends": 1}, ValueError, "one of 'round', 'flat'"),
    ({"style": "points"}, ValueError, "one of 'surface', 'wireframe'"),
    ({"radius": -1}, ValueError, "radius must be a number of 0 or more"),
    ({"radius": "x"}, TypeError, "radius must be a number"),
    ({"shadows": np.nan}, ValueError, "from 0 to 1"),
    ({"samples": 2.5}, TypeError, "whole number from 1 to 64"),
    ({"direction_key": "no"}, TypeError, "True or False"),
    ({"radius_array": "FA"}, KeyError, "arrays of the lines are 'rod', 'x'"),
    ({"scalars": "FA"}, KeyError, "FA"),
    ({"opacity_array": [1, 2]}, ValueError, "27 points or 3 cells"),
    ({"threshold_range": 3}, ValueError, "2 numbers"),
    ({"slab": ((0, 0, 0), (0, 0, 0), 1)}, ValueError, "normal must not be zero"),
])
def test_a_wrong_keyword_lists_the_right_ones_and_adds_nothing(plotter, style, error, words):
    with pytest.raises(error, match=words):
        vrtl.add_tubes(plotter, rods(), **style)
    assert not plotter.actors and not plotter.suppress_rendering


@pytest.mark.parametrize("style", [{}, {"scalars": "values"}, {"opacity": 0.5}])
@pytest.mark.parametrize("in_place", [True, False])
def test_moving_lines_send_only_their_points(plotter, style, in_place):
    mesh = pyvista.wrap(vrtl.polylines(walks(500)))
    mesh.point_data.set_array(np.arange(mesh.n_points, dtype="f4"), "values")
    mapper = vrtl.add_tubes(plotter, mesh, 0.05, samples=1, **style).mapper
    before = picture(plotter, None)
    for _ in range(3):
        if in_place:
            mesh.points[:, 2] += 0.2
        else:
            mesh.points = mesh.points + np.float32([0, 0, 0.2])
        plotter.render()
        assert 0 <= mapper.GetFrameStatistic("UploadedBytes") - 12 * mesh.n_points < 2000
    assert (picture(plotter, None) != before).any(axis=2).mean() > 0.05


def test_picking_goes_by_the_tubes(plotter):
    tubes = vrtl.add_tubes(plotter, rods(), 0.8, scalars="x", show_scalar_bar=False)
    plotter.add_mesh(pyvista.Sphere(radius=0.5, center=(3, 0, 2)))
    with pytest.raises(RuntimeError, match="drawn a frame"):
        vrtl.pick(plotter, (0, 0))
    before = picture(plotter)
    assert vrtl.pick(plotter, (100, 142)) == (tubes, tubes.mapper.dataset, 2)
    assert vrtl.pick(plotter, (100, 38)).cell == 0
    assert [vrtl.pick(plotter, place) for place in ((100, 110), (180, 90), (-1, 900))] == 3 * [None]
    np.testing.assert_array_equal(plotter.screenshot(), before)
    plotter.remove_actor(tubes)
    blocks = pyvista.MultiBlock([rods(), None, rods().translate((0, 1, 0))])
    vrtl.add_tubes(plotter, blocks, 0.4)
    picture(plotter)
    picked = vrtl.pick(plotter, (100, 110))
    assert picked.dataset is blocks[2] and picked.cell == 1


def test_pyvistas_own_picking_finds_the_tubes(plotter):
    mesh, picked = rods(), []
    vrtl.add_tubes(plotter, mesh, 0.4)
    plotter.enable_mesh_picking(picked.append, show=False, show_message=False)
    picture(plotter)
    plotter.iren._mouse_right_button_click(100, 130)
    assert len(picked) == 1 and picked[0] is mesh


def test_a_closed_plotter_lets_go_of_everything():
    plotter = pyvista.Plotter(window_size=(60, 60))
    mapper = vrtl.add_tubes(plotter, rods(), scalars="x").mapper
    picture(plotter)
    held = [weakref.ref(plotter), weakref.ref(mapper), weakref.ref(mapper.dataset)]
    plotter.close()
    pyvista.close_all()
    del plotter, mapper
    gc.collect()
    assert [reference() for reference in held] == 3 * [None]
