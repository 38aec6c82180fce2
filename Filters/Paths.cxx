#include "Paths.h"

namespace vrtl
{

vtkSmartPointer<vtkDataArray> OnCells(const JoinedLines& lines, vtkDataArray* ofLines)
{
  vtkPolyData* data = lines.Data();
  if (lines.Count() == data->GetNumberOfCells())
  {
    return ofLines;
  }
  auto ofCells =
    NewArray(ofLines->GetDataType(), ofLines->GetNumberOfComponents(), data->GetNumberOfCells());
  ofCells->SetName(ofLines->GetName());
  ofCells->Fill(NAN);
  for (vtkIdType cell = 0; cell < data->GetNumberOfLines(); ++cell)
  {
    ofCells->SetTuple(data->GetNumberOfVerts() + cell, lines.LineOf(cell), ofLines);
  }
  return ofCells;
}

}
