"""Reads and writes through the VTK classes, by the name of the file."""

import voxelraytracedlines as vrtl


def kind_of(path):
    return next(kind for kind in ("TCK", "TRK", "TRX") if f".{kind}" in path.name.upper())


def reader_for(path):
    reader = getattr(vrtl, f"vtk{kind_of(path)}Reader")()
    reader.SetFileName(str(path))
    return reader


def read(path, piece=0, pieces=1):
    reader = reader_for(path)
    reader.UpdatePiece(piece, pieces, 0)
    return reader.GetOutput()


def write(path, data):
    writer = getattr(vrtl, f"vtk{kind_of(path)}Writer")()
    writer.SetFileName(str(path))
    writer.SetInputData(data)
    return writer.Write()
