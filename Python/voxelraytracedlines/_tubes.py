"""add_tubes(), which lets PyVista's add_mesh() do all that it can."""

import inspect
import os
from numbers import Real
from typing import TYPE_CHECKING, Any

import numpy as np
from vtkmodules.vtkCommonExecutionModel import vtkAlgorithm, vtkAlgorithmOutput

from ._files import as_lines, is_tractogram
from ._streamlines import FORMAT_ARRAY, PLAIN_ARRAYS, leaves_of, of_points

if TYPE_CHECKING:
    import pyvista

# Keywords that add_mesh() takes and its signature does not show.
UNLISTED = ("backface_culling", "color_missing_with_nan", "colormap", "feature_angle",
            "interpolation", "rgba", "rng", "vertex_color", "vertex_opacity", "vertex_style")
# What ParaView gives a tractogram that is opened.
TRACTOGRAM_FILL_LIGHT = 0.6
TRACTOGRAM_BRIGHTNESS = 0.6


def add_tubes(plotter: "pyvista.BasePlotter", lines: Any, radius: float | None = None,
              **style: Any) -> "pyvista.Actor":
    """Add lines to a PyVista plotter, as ray-traced tubes.

    Parameters
    ----------
    plotter
        The tubes go into its active subplot.
    lines
        Any data set, `MultiBlock` or VTK algorithm; the path of a file; or whatever `polylines`
        takes, such as the streamlines of nibabel and DIPY.
    radius
        In the units of the data. By default it is chosen once, from how closely the lines lie. 0
        is the longest side of the bounds / 640, and follows the data.
    **style
        The keywords of `pyvista.Plotter.add_mesh`, with their meaning there, and those below. A
        tractogram that is given no colour and no scalars is coloured by direction, and gets the
        anatomical key. Values may be laid out like the lines, with a row for each.

    Other Parameters
    ----------------
    color_mode : {'automatic', 'solid', 'direction', 'endpoints', 'random'}
        The colour while there are no scalars.
    light : {'voxel', 'ray_traced'}
        How occlusion and shadows are found. ``lighting=False`` turns all light off.
    ambient_occlusion, shadows, fill_light, brightness : float
        Strengths from 0 to 1. The first two are 0.85 and 0.7 by default.
    shadows_on_surfaces : bool
        Whether other opaque meshes receive the tubes' shade.
    samples : int
        Rays a pixel in a still picture, up to 64. By default it follows the plotter's
        anti-aliasing, and is at least 16 in ray-traced light.
    minimum_width : float
        No tube is drawn thinner than so many pixels. ``line_width`` means the same.
    halo : float
        An outline in ``halo_color``, as a share of the radius.
    direction_key : bool
        Whether to show which colour is which axis. ``direction_key_labels`` is 'xyz' or
        'anatomical'.
    importance : float
        How much these lines matter, from 0 to 1. ``importance_array`` says so for each point or
        line, from 0 to 1 over ``importance_range``, which by default is the array's own.
    clearing : float
        How far these tubes fade where they hide more important ones, from 0 to 1.
    pattern : {'none', 'stripes', 'arrows'}
        Marks along ``pattern_array``, or else along each line's length. They are
        ``pattern_length`` apart, and raising ``pattern_offset`` by 1 moves each to the next.
    radius_array, opacity_array, threshold_array : str or array
        A point or cell array that scales the radius, scales the opacity, or hides what lies
        outside ``threshold_range``.
    radius_mode : {'relative', 'absolute', 'factor'}
        Whether the radius array's largest value gets the radius, its values are radii, or they
        multiply the radius.
    ends : {'round', 'flat'}
        The ends of each line.
    slab : (origin, normal, thickness)
        Shows only what lies near a plane.
    join_cells, shared_scene, voxel_resolution, voxel_culling, voxel_traversal, \
voxel_display_mode, voxel_memory_limit
        As the properties of those names in the user guide.

    Returns
    -------
    pyvista.Actor
        Its mapper has the attributes of PyVista's own, and ``restyle(**style)``, which changes the
        keywords above.

    Examples
    --------
    >>> import numpy as np, pyvista, voxelraytracedlines as vrtl
    >>> turn = np.linspace(0, 12, 200)
    >>> helices = [np.c_[np.cos(turn + shift), np.sin(turn + shift), turn / 4] for shift in (0, 3)]
    >>> plotter = pyvista.Plotter()
    >>> actor = vrtl.add_tubes(plotter, helices, radius=0.2, scalars=np.r_[turn, turn], halo=0.2)
    >>> actor.mapper.restyle(light="ray_traced")
    >>> plotter.show()
    """
    import pyvista

    from . import _legend, _plotters, _style
    from ._mappers import replace_mapper

    if not isinstance(plotter, pyvista.BasePlotter):
        raise TypeError(f"The first argument must be a plotter, and not {type(plotter).__name__}.")
    taken = set(inspect.signature(pyvista.BasePlotter.add_mesh).parameters)
    _style.check_keywords(style, {*taken, *UNLISTED} - {"self", "mesh", "kwargs"})
    source, data = _source_and_data(lines)
    own, theirs = _divide({**style, "radius": radius}, data)
    apply_own = _style.parse(own, data)

    # add_mesh() may draw a frame for a colour bar, which would be one of plain lines.
    was_suppressed, plotter.suppress_rendering = plotter.suppress_rendering, True
    try:
        actor = plotter.add_mesh(source, **{**theirs, "render": False})
        mapper = replace_mapper(plotter, actor)
        _choose_look(plotter, actor, theirs, own)
        apply_own(mapper)
        _legend.suit_entry(plotter, actor)
        _plotters.prepare(plotter)
    finally:
        plotter.suppress_rendering = was_suppressed
    if theirs.get("reset_camera"):
        # The bounds now include the radius.
        plotter.reset_camera(render=False)
    if theirs.get("render", True):
        plotter.render()
    return actor


def _source_and_data(lines: Any) -> tuple[Any, Any]:
    """What add_mesh() gets, and the data that it stands for."""
    import pyvista

    if isinstance(lines, (vtkAlgorithm, vtkAlgorithmOutput)):
        port = lines.GetOutputPort() if isinstance(lines, vtkAlgorithm) else lines
        port.GetProducer().Update(port.GetIndex())
        return lines, pyvista.wrap(port.GetProducer().GetOutputDataObject(port.GetIndex()))
    if isinstance(lines, (str, os.PathLike)) and not is_tractogram(lines):
        lines = pyvista.read(os.fspath(lines))
    data = pyvista.wrap(as_lines(lines))
    return data, data


def _divide(style: dict[str, Any], data: Any) -> tuple[dict[str, Any], dict[str, Any]]:
    """Into our keywords and those for add_mesh(). Ours are left at their defaults by None."""
    import pyvista

    from ._style import KEYWORDS, choice

    own = {name: value for name, value in style.items() if name in KEYWORDS and value is not None}
    theirs = {name: value for name, value in style.items() if name not in KEYWORDS}
    if isinstance(theirs.get("lighting"), str):
        raise TypeError("lighting is PyVista's switch, True or False. Choose the kind of light by "
                        "light='voxel' or light='ray_traced'.")
    for name in {"scalars", "opacity"} & theirs.keys():
        # A colour for each line has no more axes than that, however many points the lines have.
        is_color = name == "scalars" and (theirs.get("rgb") or theirs.get("rgba"))
        laid_out = of_points(theirs[name], data)
        if not is_color or np.ndim(laid_out) == 2:
            theirs[name] = laid_out
    if theirs.get("style") is not None:
        choice("surface", "wireframe")("style", theirs["style"], data)
    if theirs.get("line_width") is not None:
        own.setdefault("minimum_width", theirs["line_width"])
    if own.get("color_mode", "automatic") != "automatic" and theirs.get("scalars") is None:
        # This keeps add_mesh() from the active scalars, which would hide the colour asked for.
        if theirs.get("color") is None and not theirs.get("multi_colors"):
            theirs["color"] = True
    if isinstance(data, pyvista.PolyData) and data.n_cells == data.n_lines:
        # Tubes are smooth, and PyVista would look for normals at every change.
        theirs["smooth_shading"] = False
    _take_opacity_array(own, theirs, data)
    return own, theirs


def _take_opacity_array(own: dict[str, Any], theirs: dict[str, Any], data: Any) -> None:
    """add_mesh() would bake it into an array of colours, which leaves no room for ours."""
    opacity = theirs.get("opacity")
    if opacity is None or isinstance(opacity, Real) or not hasattr(data, "point_data"):
        return
    has_scalars = theirs.get("scalars") is not None or (
        theirs.get("color") is None and data.active_scalars_name is not None)
    is_named = isinstance(opacity, str)
    sizes = (data.n_points, data.n_cells)
    fits = opacity in data.array_names if is_named else len(opacity) in sizes
    if fits and not has_scalars:
        del theirs["opacity"]
        if theirs.pop("use_transparency", False):
            opacity = 1 - np.asarray(data[opacity] if is_named else opacity)
        own.setdefault("opacity_array", opacity)


def _choose_look(plotter: Any, actor: Any, theirs: dict[str, Any], own: dict[str, Any]) -> None:
    """What the keywords leave open. Our own are applied after this."""
    mapper = actor.mapper
    if "radius" not in own:
        mapper.SetRadius(mapper.SuggestRadius())
    # The plotter's colour cycler may have chosen one too.
    is_solid = theirs.get("color") is not None or actor.prop.color != plotter.theme.color
    if is_solid:
        mapper.SetTubeColorMode(mapper.COLOR_BY_SOLID)
    marks = [leaf.GetFieldData().GetAbstractArray(FORMAT_ARRAY)
             for leaf in leaves_of(mapper.dataset)]
    formats = {mark.GetVariantValue(0).ToString() for mark in marks if mark}
    if not formats:
        return
    mapper.SetFillLight(TRACTOGRAM_FILL_LIGHT)
    mapper.SetBrightness(TRACTOGRAM_BRIGHTNESS)
    if formats != {PLAIN_ARRAYS}:
        mapper.SetDirectionKeyLabels(mapper.ANATOMICAL_LABELS)
        mode = own.get("color_mode", "solid" if is_solid else "direction").lower()
        is_plain = not mapper.GetScalarVisibility() and not theirs.get("multi_colors")
        mapper.SetDirectionKey(is_plain and mode in ("automatic", "direction", "endpoints"))
    if not is_solid:
        # The mapper colours by direction until the actor gets a colour other than white.
        actor.prop.color = "white"
