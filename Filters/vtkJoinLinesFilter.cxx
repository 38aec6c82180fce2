#include "vtkJoinLinesFilter.h"

#include "Common/LineIdentity.h"
#include "Common/Polylines.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkJoinLinesFilter);

int vtkJoinLinesFilter::RequestData(
  vtkInformation*, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  return this->FillBlocks(inputs, outputs, "join lines",
    [this](vtkDataSet* block, vtkPolyData* output)
    {
      output->ShallowCopy(vrtl::Polylines::Of(block, this->GetJoinCells()).lines);
      vrtl::Identify(output, false);
    });
}
