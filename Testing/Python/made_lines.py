"""Small data sets, and filters run on them."""

import numpy as np
from paraview import simple
from vtkmodules.util.numpy_support import numpy_to_vtk
from vtkmodules.vtkCommonCore import vtkPoints
from vtkmodules.vtkCommonDataModel import vtkCellArray, vtkPolyData


def cells_over(points, lines):
    data, cells = vtkPolyData(), vtkCellArray()
    data.SetPoints(vtkPoints())
    data.GetPoints().SetData(numpy_to_vtk(np.array(points, "f4"), deep=True))
    for line in lines:
        cells.InsertNextCell(len(line), [int(point) for point in line])
    data.SetLines(cells)
    return data


def add_array(attributes, name, values):
    array = numpy_to_vtk(np.asarray(values), deep=True)
    array.SetName(name)
    attributes.AddArray(array)


def run(kind, data, **properties):
    algorithm = kind()
    algorithm.SetInputDataObject(data)
    for name, value in properties.items():
        getattr(algorithm, f"Set{name}")(value)
    algorithm.Update()
    return algorithm.GetOutputDataObject(0)


def swirl_streamlines(**properties):
    """Forty helices, through a field that ParaView shares out among its ranks."""
    field = simple.Calculator(Input=simple.Wavelet(WholeExtent=[-4, 4, -4, 4, -4, 4]),
                              ResultArrayName="swirl", Function="coordsX*jHat-coordsY*iHat+kHat")
    tracer = simple.StreamTracer(Input=field, SeedType="Line", Vectors=["POINTS", "swirl"],
                                 MaximumStreamlineLength=100, **properties)
    tracer.SeedType.Point1, tracer.SeedType.Point2 = [0.3, 0.1, -1.1], [3.2, 0.4, 0.9]
    tracer.SeedType.Resolution = 39
    return tracer
