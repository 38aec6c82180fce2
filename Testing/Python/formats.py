"""Reads and writes through the VTK classes, by the name of the file."""

import voxelraytracedlines as vrtl

READERS = {"TCK": vrtl.vtkTCKReader, "TRK": vrtl.vtkTRKReader, "TRX": vrtl.vtkTRXReader,
           "TT": vrtl.vtkTinyTrackReader, "VTK": vrtl.vtkLegacyTractogramReader,
           "VTP": vrtl.vtkLegacyTractogramReader, "NII": vrtl.vtkNIFTIAnatomyReader}


def kind_of(path):
    return next(kind for kind in READERS if f".{kind}" in path.name.upper())


def reader_for(path):
    reader = READERS[kind_of(path)]()
    reader.SetFileName(str(path))
    return reader


def read(path, piece=0, pieces=1):
    reader = reader_for(path)
    reader.UpdatePiece(piece, pieces, 0)
    return reader.GetOutput()


def write(path, data, **properties):
    writer = getattr(vrtl, f"vtk{kind_of(path)}Writer")()
    writer.SetFileName(str(path))
    writer.SetInputData(data)
    for name, value in properties.items():
        getattr(writer, f"Set{name}")(value)
    return writer.Write()
