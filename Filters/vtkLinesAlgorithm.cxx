#include "vtkLinesAlgorithm.h"

#include "Common/Arrays.h"
#include "Common/Pieces.h"

#include <vtkDataObjectTree.h>
#include <vtkDataObjectTreeIterator.h>
#include <vtkFieldData.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkStreamingDemandDrivenPipeline.h>

using Pipeline = vtkStreamingDemandDrivenPipeline;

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
try
{
  vtkSmartPointer<vtkDataObject> input = vtkDataObject::GetData(inputs[0]);
  if (this->JoinCells)
  {
    input = vrtl::Pieces::AskedOf(outputs->GetInformationObject(0)).WithWholeStreamlines(input);
  }
  auto* tree = vtkDataObjectTree::SafeDownCast(input);
  if (!tree)
  {
    fill(vtkDataSet::SafeDownCast(input), vtkPolyData::GetData(outputs));
    return true;
  }
  vtkDataObjectTree* output = vtkDataObjectTree::GetData(outputs);
  output->CopyStructure(tree);
  output->GetFieldData()->ShallowCopy(tree->GetFieldData());
  const auto leaves = vtk::TakeSmartPointer(tree->NewTreeIterator());
  for (leaves->InitTraversal(); !leaves->IsDoneWithTraversal(); leaves->GoToNextItem())
  {
    if (auto* block = vtkDataSet::SafeDownCast(leaves->GetCurrentDataObject()))
    {
      vtkNew<vtkPolyData> filled;
      fill(block, filled);
      output->SetDataSet(leaves, filled);
    }
  }
  return true;
}
catch (const std::exception& error)
{
  vtkDataObject::GetData(outputs)->Initialize();
  vtkErrorMacro("Cannot " << job << ": " << vrtl::CauseOf(error));
  return false;
}

void vtkLinesAlgorithm::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "JoinCells: " << this->JoinCells << "\n";
}
