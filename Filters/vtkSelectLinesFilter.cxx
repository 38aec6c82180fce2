#include "vtkSelectLinesFilter.h"

#include "Common/Arrays.h"
#include "Common/LineCells.h"
#include "Common/Tractography.h"
#include "ImageSpace.h"
#include "SelectionInput.h"

#include <vtkCellData.h>
#include <vtkCompositeDataSet.h>
#include <vtkImageData.h>
#include <vtkImplicitFunction.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkObjectFactory.h>
#include <vtkPointData.h>
#include <vtkStreamingDemandDrivenPipeline.h>

#include <algorithm>
#include <stdexcept>

using Pipeline = vtkStreamingDemandDrivenPipeline;

namespace
{

vtkDataArray* LabelsOf(vtkAlgorithm* filter, vtkImageData* image, int& association)
{
  vtkInformation* choice = filter->GetInputArrayInformation(0);
  const char* name = choice->Get(vtkDataObject::FIELD_NAME());
  // ParaView gives the name 0 if the image had not been read when the filter was made.
  const bool isNamed = name && *name &&
    (name != std::string("0") || image->GetPointData()->HasArray(name) ||
      image->GetCellData()->HasArray(name));
  const bool cellsFirst =
    choice->Get(vtkDataObject::FIELD_ASSOCIATION()) == vtkDataObject::FIELD_ASSOCIATION_CELLS;
  const int attribute = choice->Has(vtkDataObject::FIELD_ATTRIBUTE_TYPE())
    ? choice->Get(vtkDataObject::FIELD_ATTRIBUTE_TYPE())
    : vtkDataSetAttributes::SCALARS;
  for (const bool onCells : { cellsFirst, !cellsFirst })
  {
    association =
      onCells ? vtkDataObject::FIELD_ASSOCIATION_CELLS : vtkDataObject::FIELD_ASSOCIATION_POINTS;
    vtkDataSetAttributes* arrays = image->GetAttributes(association);
    vtkDataArray* values = isNamed ? arrays->GetArray(name) : arrays->GetAttribute(attribute);
    values = values || isNamed || arrays->GetNumberOfArrays() != 1 ? values : arrays->GetArray(0);
    if (values)
    {
      return values;
    }
  }
  throw std::runtime_error("the label image has no array of labels" +
    (isNamed ? " named " + std::string(name) + "." : "."));
}

/// The middle points of the lines, or of the other cells, of some thousands of each block.
std::vector<vrtl::Vec3> SomeMiddles(vtkDataObject* data)
{
  std::vector<vrtl::Vec3> middles;
  vtkNew<vtkIdList> ids;
  for (vtkDataSet* block : vtkCompositeDataSet::GetDataSets(data))
  {
    const vtkIdType cells = block->GetNumberOfCells();
    for (vtkIdType cell = 0; cell < cells; cell += 1 + cells / 4096)
    {
      block->GetCellPoints(cell, ids);
      const vtkIdType count = ids->GetNumberOfIds();
      const vrtl::Vec3 middle =
        count > 0 ? vrtl::ToVec3(block->GetPoint(ids->GetId(count / 2))) : vrtl::Vec3{ NAN };
      if (vrtl::IsFinite(middle))
      {
        middles.push_back(middle);
      }
    }
  }
  return middles;
}

}

/// One for each block, since the pipeline runs the filter for each in turn.
struct vtkSelectLinesFilter::KnownInputs
{
  std::list<vrtl::SelectionInput> inputs;
};

vtkStandardNewMacro(vtkSelectLinesFilter);

vtkSelectLinesFilter::vtkSelectLinesFilter()
  : Known(std::make_unique<KnownInputs>())
{
  this->SetNumberOfInputPorts(2);
  this->SetInputArrayToProcess(
    0, 1, 0, vtkDataObject::FIELD_ASSOCIATION_POINTS_THEN_CELLS, vtkDataSetAttributes::SCALARS);
}

vtkSelectLinesFilter::~vtkSelectLinesFilter() = default;

void vtkSelectLinesFilter::SetRegion(vtkImplicitFunction* region)
{
  if (this->Region != region)
  {
    this->Region = region;
    this->Modified();
  }
}

vtkImplicitFunction* vtkSelectLinesFilter::GetRegion()
{
  return this->Region;
}

void vtkSelectLinesFilter::SetLabelImageConnection(vtkAlgorithmOutput* image)
{
  this->SetInputConnection(1, image);
}

void vtkSelectLinesFilter::AddLabel(double label)
{
  this->Labels.push_back(label);
  this->Modified();
}

void vtkSelectLinesFilter::RemoveAllLabels()
{
  this->Labels.clear();
  this->Modified();
}

double* vtkSelectLinesFilter::FindCentralPoint()
{
  using vrtl::operator-;
  std::fill_n(this->CentralPoint, 3, NAN);
  std::vector<vrtl::Vec3> middles =
    SomeMiddles(this->GetNumberOfInputConnections(0) > 0 ? this->GetInput() : nullptr);
  if (middles.empty())
  {
    return this->CentralPoint;
  }
  vrtl::Vec3 median{};
  const auto half = middles.begin() + static_cast<std::ptrdiff_t>(middles.size() / 2);
  for (std::size_t axis = 0; axis < 3; ++axis)
  {
    std::nth_element(middles.begin(), half, middles.end(),
      [axis](const auto& a, const auto& b) { return a[axis] < b[axis]; });
    median[axis] = (*half)[axis];
  }
  const vrtl::Vec3& nearest = *std::min_element(middles.begin(), middles.end(),
    [&](const auto& a, const auto& b)
    { return vrtl::Length(a - median) < vrtl::Length(b - median); });
  std::copy(nearest.begin(), nearest.end(), this->CentralPoint);
  return this->CentralPoint;
}

vtkMTimeType vtkSelectLinesFilter::GetMTime()
{
  return std::max(this->Superclass::GetMTime(), this->Region ? this->Region->GetMTime() : 0);
}

int vtkSelectLinesFilter::FillInputPortInformation(int port, vtkInformation* info)
{
  info->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), port == 0 ? "vtkDataSet" : "vtkImageData");
  info->Set(vtkAlgorithm::INPUT_IS_OPTIONAL(), port);
  return 1;
}

int vtkSelectLinesFilter::RequestUpdateExtent(
  vtkInformation*, vtkInformationVector** inputs, vtkInformationVector*)
{
  // A process's lines may go anywhere, so each needs the whole image.
  if (vtkInformation* image = inputs[1]->GetInformationObject(0))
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

int vtkSelectLinesFilter::RequestData(
  vtkInformation*, vtkInformationVector** inputs, vtkInformationVector* outputs)
try
{
  vrtl::SelectionInput& known =
    vrtl::SelectionInput::Of(vtkDataSet::GetData(inputs[0]), this->Known->inputs);
  vtkPolyData* input = known.Lines();
  std::vector<std::unique_ptr<vrtl::Region>> regions;
  if (this->Region && this->Test != ANYWHERE)
  {
    regions.push_back(vrtl::RegionOf(this->Region));
  }
  vtkImageData* image = vtkImageData::GetData(inputs[1]);
  if (image && this->Test != ANYWHERE)
  {
    int association = 0;
    vtkDataArray* values = LabelsOf(this, image, association);
    const std::string doubt = vrtl::DoubtAboutSpaceOf(this->GetInputAlgorithm(1, 0));
    if (!doubt.empty() && vrtl::IsTractography(input))
    {
      vtkWarningMacro("The label image may not lie where the lines do, since "
        << doubt << ". Save it as NIfTI, and open that with the NIfTI Anatomy reader.");
    }
    regions.push_back(vrtl::RegionOf(
      image, values, association == vtkDataObject::FIELD_ASSOCIATION_CELLS, this->Labels));
  }

  std::vector<bool> keep(input->GetNumberOfLines(), true);
  if (this->MinimumLength > 0 || this->MaximumLength > 0)
  {
    const std::vector<double>& lengths = known.Lengths();
    std::transform(lengths.begin(), lengths.end(), keep.begin(),
      [this](double length)
      {
        return !(length < this->MinimumLength) &&
          !(this->MaximumLength > 0 && length > this->MaximumLength);
      });
  }
  for (const auto& region : regions)
  {
    const std::vector<bool> passes = this->Test == PASSES_THROUGH
      ? known.Meeting(*region)
      : known.EndingIn(*region, this->Test == BOTH_ENDS_INSIDE);
    std::transform(keep.begin(), keep.end(), passes.begin(), keep.begin(), std::logical_and<>());
  }
  known.EndRun();
  if (this->Invert)
  {
    keep.flip();
  }
  vrtl::ExtractLines(input, keep, vtkPolyData::GetData(outputs));
  return 1;
}
catch (const std::exception& error)
{
  vtkPolyData::GetData(outputs)->Initialize();
  vtkErrorMacro("Cannot select lines: " << vrtl::CauseOf(error));
  return 0;
}

void vtkSelectLinesFilter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "Region: " << (this->Region ? this->Region->GetClassName() : "none") << "\n"
     << indent << "Labels: " << this->Labels.size() << "\n"
     << indent << "Test: " << this->Test << "\n"
     << indent << "MinimumLength: " << this->MinimumLength << "\n"
     << indent << "MaximumLength: " << this->MaximumLength << "\n"
     << indent << "Invert: " << this->Invert << "\n";
}
