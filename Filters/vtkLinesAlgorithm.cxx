#include "vtkLinesAlgorithm.h"

#include "Common/Arrays.h"
#include "Common/Failures.h"

#include <vtkDataObjectTree.h>
#include <vtkDataObjectTreeIterator.h>
#include <vtkFieldData.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkStreamingDemandDrivenPipeline.h>

using Pipeline = vtkStreamingDemandDrivenPipeline;

namespace
{

void FillLeaves(vtkDataObject* input, vtkDataObject* output,
  const std::function<void(vtkDataSet*, vtkPolyData*)>& fill)
{
  auto* tree = vtkDataObjectTree::SafeDownCast(input);
  if (!tree)
  {
    fill(vtkDataSet::SafeDownCast(input), vtkPolyData::SafeDownCast(output));
    return;
  }
  auto* filledTree = vtkDataObjectTree::SafeDownCast(output);
  filledTree->CopyStructure(tree);
  filledTree->GetFieldData()->ShallowCopy(tree->GetFieldData());
  const auto leaves = vtk::TakeSmartPointer(tree->NewTreeIterator());
  for (leaves->InitTraversal(); !leaves->IsDoneWithTraversal(); leaves->GoToNextItem())
  {
    if (auto* block = vtkDataSet::SafeDownCast(leaves->GetCurrentDataObject()))
    {
      vtkNew<vtkPolyData> filled;
      fill(block, filled);
      filledTree->SetDataSet(leaves, filled);
    }
  }
}

}

vtkTypeBool vtkLinesAlgorithm::ProcessRequest(
  vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  if (!request->Has(Pipeline::REQUEST_DATA_OBJECT()))
  {
    return this->Superclass::ProcessRequest(request, inputs, outputs);
  }
  const vtkNew<vtkPolyData> plain;
  vtkDataObject* model = vtkDataObjectTree::GetData(inputs[0]);
  model = model ? model : plain.Get();
  if (vtkDataObject* output = vtkDataObject::GetData(outputs);
      !output || output->GetDataObjectType() != model->GetDataObjectType())
  {
    outputs->GetInformationObject(0)->Set(
      vtkDataObject::DATA_OBJECT(), vtk::TakeSmartPointer(model->NewInstance()));
  }
  return 1;
}

int vtkLinesAlgorithm::FillInputPortInformation(int port, vtkInformation* info)
{
  info->Set(INPUT_REQUIRED_DATA_TYPE(), port == 0 ? "vtkDataSet" : "vtkImageData");
  if (port == 0)
  {
    info->Append(INPUT_REQUIRED_DATA_TYPE(), "vtkDataObjectTree");
  }
  info->Set(INPUT_IS_OPTIONAL(), port);
  return 1;
}

int vtkLinesAlgorithm::FillOutputPortInformation(int, vtkInformation* info)
{
  info->Set(vtkDataObject::DATA_TYPE_NAME(), "vtkDataObject");
  return 1;
}

int vtkLinesAlgorithm::RequestUpdateExtent(
  vtkInformation*, vtkInformationVector** inputs, vtkInformationVector*)
{
  // A process's lines may go anywhere, so each needs the whole image.
  if (vtkInformation* image =
        this->GetNumberOfInputPorts() > 1 ? inputs[1]->GetInformationObject(0) : nullptr)
  {
    image->Set(Pipeline::UPDATE_PIECE_NUMBER(), 0);
    image->Set(Pipeline::UPDATE_NUMBER_OF_PIECES(), 1);
    if (image->Has(Pipeline::WHOLE_EXTENT()))
    {
      image->Set(Pipeline::UPDATE_EXTENT(), image->Get(Pipeline::WHOLE_EXTENT()), 6);
    }
  }
  return 1;
}

bool vtkLinesAlgorithm::FillBlocks(vtkInformationVector** inputs, vtkInformationVector* outputs,
  const char* job, const std::function<void(vtkDataSet*, vtkPolyData*)>& fill)
{
  const auto pieces = vrtl::Pieces::AskedOf(outputs->GetInformationObject(0));
  bool hasFailed = false;
  try
  {
    vtkSmartPointer<vtkDataObject> input = vtkDataObject::GetData(inputs[0]);
    input = this->JoinCells ? pieces.WithWholeStreamlines(input) : input;
    FillLeaves(input, vtkDataObject::GetData(outputs), fill);
  }
  catch (const std::exception& error)
  {
    hasFailed = true;
    vtkErrorMacro("Cannot " << job << ": " << vrtl::CauseOf(error));
  }
  // Otherwise the next update would run the filter on some processes alone.
  hasFailed = pieces.Sum(hasFailed ? 1 : 0) > 0;
  if (hasFailed)
  {
    vrtl::LeaveNoOutput(outputs);
  }
  return !hasFailed;
}

void vtkLinesAlgorithm::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "JoinCells: " << this->JoinCells << "\n";
}
