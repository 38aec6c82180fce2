#include "vtkSelectLinesFilter.h"

#include "Common/LineCells.h"
#include "Regions.h"

#include <vtkDataSetAttributes.h>
#include <vtkImageData.h>
#include <vtkImplicitFunction.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkObjectFactory.h>
#include <vtkStreamingDemandDrivenPipeline.h>

#include <algorithm>
#include <stdexcept>

using Pipeline = vtkStreamingDemandDrivenPipeline;

namespace
{

using Line = std::vector<vrtl::Vec3>;

bool Passes(const Line& line, const vrtl::Region& region, int test)
{
  if (line.empty())
  {
    return false;
  }
  switch (test)
  {
    case vtkSelectLinesFilter::EITHER_END_INSIDE:
      return region.Contains(line.front()) || region.Contains(line.back());
    case vtkSelectLinesFilter::BOTH_ENDS_INSIDE:
      return region.Contains(line.front()) && region.Contains(line.back());
    default:
      return region.Meets(line.front(), line.front()) ||
        std::adjacent_find(line.begin(), line.end(),
          [&](const auto& start, const auto& end)
          { return region.Meets(start, end); }) != line.end();
  }
}

double LengthOf(const Line& line)
{
  double total = 0;
  for (std::size_t i = 1; i < line.size(); ++i)
  {
    const double length = vrtl::Length(vrtl::operator-(line[i], line[i - 1]));
    total += std::isfinite(length) ? length : 0;
  }
  return total;
}

}

vtkStandardNewMacro(vtkSelectLinesFilter);

vtkSelectLinesFilter::vtkSelectLinesFilter()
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

vtkMTimeType vtkSelectLinesFilter::GetMTime()
{
  return std::max(this->Superclass::GetMTime(), this->Region ? this->Region->GetMTime() : 0);
}

int vtkSelectLinesFilter::FillInputPortInformation(int port, vtkInformation* info)
{
  info->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), port == 0 ? "vtkPolyData" : "vtkImageData");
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
  std::vector<std::unique_ptr<vrtl::Region>> regions;
  if (this->Region && this->Test != ANYWHERE)
  {
    regions.push_back(vrtl::RegionOf(this->Region));
  }
  vtkImageData* image = vtkImageData::GetData(inputs[1]);
  if (image && this->Test != ANYWHERE)
  {
    int association = 0;
    vtkDataArray* values = this->GetInputArrayToProcess(0, image, association);
    if (!values)
    {
      throw std::runtime_error("The label image has no array of labels.");
    }
    regions.push_back(vrtl::RegionOf(
      image, values, association == vtkDataObject::FIELD_ASSOCIATION_CELLS, this->Labels));
  }

  vtkPolyData* input = vtkPolyData::GetData(inputs[0]);
  const bool byLength = this->MinimumLength > 0 || this->MaximumLength > 0;
  std::vector<bool> keep(input->GetNumberOfLines());
  Line line;
  vrtl::ForLines(input,
    [&](vtkIdType index, vtkIdType count, const vtkIdType* ids)
    {
      line.resize(count);
      for (vtkIdType i = 0; i < count; ++i)
      {
        input->GetPoint(ids[i], line[i].data());
      }
      const double length = byLength ? LengthOf(line) : 0;
      const bool matches = !(length < this->MinimumLength) &&
        !(this->MaximumLength > 0 && length > this->MaximumLength) &&
        std::all_of(regions.begin(), regions.end(),
          [&](const auto& region) { return Passes(line, *region, this->Test); });
      keep[index] = matches != this->Invert;
    });
  vrtl::ExtractLines(input, keep, vtkPolyData::GetData(outputs));
  return 1;
}
catch (const std::exception& error)
{
  vtkErrorMacro(<< error.what());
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
