"""Which line a pixel shows."""

from typing import TYPE_CHECKING, Any, NamedTuple

from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonDataModel import vtkDataObject, vtkDataObjectTree, vtkSelectionNode
from vtkmodules.vtkRenderingCore import vtkHardwareSelector

from .vtkVoxelRayTracedLinesRendering import vtkVoxelRayTracedLinesMapper

if TYPE_CHECKING:
    import pyvista


class Picked(NamedTuple):
    """A tube's actor, the data set or block that holds its line, and the line's cell there."""

    actor: Any
    dataset: Any
    cell: int


def pick(plotter: "pyvista.BasePlotter", position: tuple[int, int] | None = None) -> Picked | None:
    """Find the tube that a pixel shows.

    Unlike PyVista's pickers, this goes by the tubes as they are drawn and not by their axes.

    Parameters
    ----------
    plotter
        It must have drawn a frame.
    position
        In pixels from the lower left corner of the window. By default it is that of the mouse.

    Returns
    -------
    Picked or None
        None where there is no tube, or something else is in front of it.

    Examples
    --------
    >>> import pyvista, voxelraytracedlines as vrtl
    >>> plotter = pyvista.Plotter(off_screen=True, window_size=(200, 200))
    >>> lines = [[(0, height, -1), (0, height, 1)] for height in (-1, 0, 1)]
    >>> actor = vrtl.add_tubes(plotter, lines, radius=0.2)
    >>> picture = plotter.screenshot()
    >>> vrtl.pick(plotter, (100, 100)).cell
    1
    """
    import pyvista

    window = plotter.render_window
    if window is None or window.GetNeverRendered():
        raise RuntimeError("Only a plotter that is open and has drawn a frame can be picked in.")
    interactor = window.GetInteractor()
    x, y = map(int, interactor.GetEventPosition() if position is None else position)
    width, height = window.GetSize()
    if not (0 <= x < width and 0 <= y < height):
        return None
    selector = vtkHardwareSelector()
    selector.SetRenderer(interactor.FindPokedRenderer(x, y))
    selector.SetFieldAssociation(vtkDataObject.FIELD_ASSOCIATION_CELLS)
    selector.SetArea(x, y, x, y)
    selection = selector.Select()
    if selection is None or selection.GetNumberOfNodes() == 0:
        return None
    node = selection.GetNode(0)
    actor = node.GetProperties().Get(vtkSelectionNode.PROP())
    mapper = actor.GetMapper() if hasattr(actor, "GetMapper") else None
    if not isinstance(mapper, vtkVoxelRayTracedLinesMapper):
        return None
    data = getattr(mapper, "dataset", None)
    data = mapper.GetInputDataObject(0, 0) if data is None else data
    if isinstance(data, vtkDataObjectTree):
        data = data.GetDataSet(node.GetProperties().Get(vtkSelectionNode.COMPOSITE_INDEX()))
    return Picked(actor, pyvista.wrap(data), int(vtk_to_numpy(node.GetSelectionList())[0]))
