"""Reading and writing, with VTK's messages as Python's exceptions and warnings."""

import errno
import os
import warnings
from collections.abc import Callable
from typing import Any

from vtkmodules.vtkCommonDataModel import vtkDataObject, vtkPolyData

from . import vtkVoxelRayTracedLinesIO as io
from ._running import messages_of, output_of
from ._streamlines import attach_reference, polylines
from ._tractograms import reference_of

FilePath = str | os.PathLike[str]

READERS = {
    ".tck": io.vtkTCKReader, ".tck.gz": io.vtkTCKReader,
    ".trk": io.vtkTRKReader, ".trk.gz": io.vtkTRKReader,
    ".trx": io.vtkTRXReader,
    ".tt.gz": io.vtkTinyTrackReader,
    ".vtk": io.vtkLegacyTractogramReader, ".vtp": io.vtkLegacyTractogramReader,
    ".nii": io.vtkNIFTIAnatomyReader, ".nii.gz": io.vtkNIFTIAnatomyReader,
}
WRITERS = {
    ".tck": io.vtkTCKWriter, ".tck.gz": io.vtkTCKWriter,
    ".trk": io.vtkTRKWriter, ".trk.gz": io.vtkTRKWriter,
    ".trx": io.vtkTRXWriter,
}


class FileError(OSError, ValueError):
    """A file cannot be read or written. The message names it, and the cause."""


class FileWarning(UserWarning):
    """A file was read or written, but something in it is doubtful or was left out."""


def read(path: FilePath) -> Any:
    """Read a tractogram or a NIfTI image, in RAS millimetres.

    Parameters
    ----------
    path
        A .tck, .trk, .nii (each also with .gz), .trx, .tt.gz, .vtk or .vtp file, or the folder of
        an unpacked TRX file.

    Returns
    -------
    vtkPolyData or vtkImageData
        One polyline for each streamline, with the file's arrays; or the image.

    Raises
    ------
    FileNotFoundError
        If there is no such file.
    FileError
        If it is damaged or of another kind. One that is only truncated gives its complete lines,
        and a `FileWarning`.

    Examples
    --------
    >>> import voxelraytracedlines as vrtl
    >>> vrtl.write("two.tck", [[(0, 0, 0), (1, 0, 0)], [(0, 1, 0), (1, 1, 0)]])
    >>> vrtl.read("two.tck").GetNumberOfLines()
    2
    """
    name = _existing(path)
    reader = io.vtkTRXReader() if os.path.isdir(name) else _class_for(name, READERS, "read")()
    reader.SetFileName(name)
    _run(reader, reader.Update)
    return output_of(reader)


def write(path: FilePath, lines: Any, reference: Any = None) -> None:
    """Write lines, which are taken to be in RAS millimetres.

    Parameters
    ----------
    path
        Its suffix chooses the format: .tck, .tck.gz, .trk, .trk.gz or .trx.
    lines
        Any data set, the path of a file, or whatever `polylines` takes. Its arrays are written
        too, and a `FileWarning` names those that the format cannot hold.
    reference
        The image in whose space the lines lie: the path of a NIfTI file or of a tractogram, an
        image of nibabel, or a tractogram of nibabel, DIPY or trx-python. By default it is that of
        the file from which the lines came. A .trk or .trx file must state one.

    Raises
    ------
    FileError
        If the file cannot be written. An existing one then stays as it was.

    Examples
    --------
    >>> import nibabel, numpy, voxelraytracedlines as vrtl
    >>> image = nibabel.Nifti1Image(numpy.zeros((8, 8, 8)), numpy.eye(4))
    >>> vrtl.write("one.trx", [[(1, 1, 1), (5, 2, 1)]], reference=image)
    """
    name = os.path.expanduser(path)
    writer = _class_for(name, WRITERS, "write")()
    data = as_lines(lines)
    is_path = isinstance(reference, (str, os.PathLike))
    if is_path and os.fspath(reference).lower().endswith((".nii", ".nii.gz")):
        writer.SetReferenceImage(_existing(reference))
    elif reference is not None:
        writer.SetReferenceData(read(reference) if is_path else _as_reference_data(reference))
    writer.SetFileName(name)
    writer.SetInputDataObject(data)
    _run(writer, writer.Write)


def as_lines(source: Any) -> Any:
    """The data for whatever stands for lines. Every function takes its lines through this."""
    if isinstance(source, (str, os.PathLike)):
        return read(source)
    return source if isinstance(source, vtkDataObject) else polylines(source)


def is_tractogram(path: FilePath) -> bool:
    """As ParaView decides it. A .vtk or .vtp file is one if it has lines and names its space."""
    name = os.path.expanduser(path)
    if name.lower().endswith((".vtk", ".vtp")):
        return bool(io.vtkLegacyTractogramReader().CanReadFile(name))
    return os.path.isdir(name) or name.lower().endswith(tuple(READERS))


def _existing(path: FilePath) -> str:
    name = os.path.expanduser(path)
    if not os.path.exists(name):
        raise FileNotFoundError(errno.ENOENT, os.strerror(errno.ENOENT), name)
    return name


def _class_for(name: str, classes: dict[str, Any], verb: str) -> Any:
    for suffix, chosen in classes.items():
        if name.lower().endswith(suffix):
            return chosen
    raise FileError(f"Cannot {verb} {name}: its name must end in one of {', '.join(classes)}.")


def _as_reference_data(source: Any) -> vtkDataObject:
    if isinstance(source, vtkDataObject):
        return source
    reference = reference_of(source)
    if reference is None:
        raise ValueError(f"The reference, a {type(source).__name__}, states no voxel grid. Give a "
                         "NIfTI file, an image of nibabel, or a tractogram that has a reference.")
    data = vtkPolyData()
    attach_reference(data, reference)
    return data


def _run(algorithm: Any, action: Callable[[], object]) -> None:
    errors, doubts = messages_of(algorithm, action)
    if errors:
        raise FileError(errors[0])
    for text in doubts:
        warnings.warn(text.replace("Set ReferenceImage", "Set reference"), FileWarning,
                      stacklevel=3)
