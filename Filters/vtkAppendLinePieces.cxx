#include "vtkAppendLinePieces.h"

#include <vtkFieldData.h>
#include <vtkObjectFactory.h>
#include <vtkPolyData.h>

vtkStandardNewMacro(vtkAppendLinePieces);

int vtkAppendLinePieces::RequestData(
  vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  const int result = this->Superclass::RequestData(request, inputs, outputs);
  if (vtkPolyData* first = vtkPolyData::GetData(inputs[0], 0))
  {
    vtkPolyData::GetData(outputs)->GetFieldData()->ShallowCopy(first->GetFieldData());
  }
  return result;
}
