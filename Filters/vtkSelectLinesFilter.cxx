#include "vtkSelectLinesFilter.h"

#include "ChosenArray.h"
#include "Common/LineCells.h"
#include "Common/Tractography.h"
#include "ImageSpace.h"
#include "Placing.h"
#include "SelectionInput.h"
#include "Tally.h"

#include <vtkDataSetAttributes.h>
#include <vtkImageData.h>
#include <vtkImplicitFunction.h>
#include <vtkInformationVector.h>
#include <vtkObjectFactory.h>

#include <algorithm>
#include <optional>
#include <stdexcept>

namespace
{

using Filter = vtkSelectLinesFilter;
using Regions = std::vector<std::unique_ptr<vrtl::Region>>;

vrtl::Matrix4 DisplayMatrixOf(Filter* filter)
{
  vrtl::Matrix4 matrix{};
  filter->GetDisplayMatrix(matrix.data());
  return matrix;
}

Regions RegionsOf(Filter* filter, vtkImageData* image, const std::vector<double>& labels,
  vtkDataSet* lines, std::string& doubt)
{
  Regions regions;
  if (filter->GetRegion() && filter->GetTest() != Filter::ANYWHERE)
  {
    regions.push_back(vrtl::RegionOf(filter->GetRegion(), DisplayMatrixOf(filter)));
  }
  if (image && filter->GetTest() != Filter::ANYWHERE)
  {
    const vrtl::ChosenArray chosen(filter, image);
    if (!chosen.values)
    {
      throw std::runtime_error(chosen.Lack("the label image"));
    }
    const vrtl::PlacedImage placed(image, filter->GetInputAlgorithm(1, 0), lines);
    doubt = placed.doubt;
    regions.push_back(vrtl::RegionOf(
      placed.image, chosen.values, chosen.isOnCells, labels, filter->GetMaskThreshold()));
  }
  return regions;
}

/// For each line.
std::vector<bool> Kept(Filter* filter, vrtl::SelectionInput& input, const Regions& regions)
{
  std::vector<bool> keep(input.Lines().Count(), true);
  for (const auto& region : regions)
  {
    const std::vector<bool> passes = filter->GetTest() == Filter::PASSES_THROUGH
      ? input.Meeting(*region)
      : input.EndingIn(*region, filter->GetTest() == Filter::BOTH_ENDS_INSIDE);
    std::transform(keep.begin(), keep.end(), passes.begin(), keep.begin(), std::logical_and<>());
  }
  if (filter->GetMode() == Filter::EXCLUDE && !regions.empty())
  {
    keep.flip();
  }
  const double least = filter->GetMinimumLength();
  const double most = filter->GetMaximumLength();
  for (vtkIdType line = 0; (least > 0 || most > 0) && line < input.Lines().Count(); ++line)
  {
    keep[line] =
      keep[line] && !(input.LengthOf(line) < least) && !(most > 0 && input.LengthOf(line) > most);
  }
  if (filter->GetInvert())
  {
    keep.flip();
  }
  return keep;
}

}

/// One for each block.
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

vtkDataObject* vtkSelectLinesFilter::GetLinesIfAny()
{
  return this->GetNumberOfInputConnections(0) > 0 ? this->GetInput() : nullptr;
}

double* vtkSelectLinesFilter::FindCentralPoint()
{
  std::copy_n(
    vrtl::TransformAffine(DisplayMatrixOf(this), vrtl::CentralPointOf(this->GetLinesIfAny()))
      .begin(),
    3, this->FoundPoint);
  return this->FoundPoint;
}

double* vtkSelectLinesFilter::FindPointOnSight(
  const double start[3], const double end[3], double radius)
{
  std::copy_n(vrtl::PointOnSight(this->GetLinesIfAny(), vrtl::ToVec3(start), vrtl::ToVec3(end),
                radius, DisplayMatrixOf(this))
                .begin(),
    3, this->FoundPoint);
  return this->FoundPoint;
}

vtkMTimeType vtkSelectLinesFilter::GetMTime()
{
  return std::max(this->Superclass::GetMTime(), this->Region ? this->Region->GetMTime() : 0);
}

int vtkSelectLinesFilter::RequestData(
  vtkInformation*, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  vtkImageData* image = vtkImageData::GetData(inputs[1]);
  // For lines in RAS, and in LPS.
  std::array<std::optional<Regions>, 2> bySpace;
  vrtl::Tally kept;
  double offered = 0;
  std::string doubt;
  const bool succeeded = this->FillBlocks(inputs, outputs, "select lines",
    [&](vtkDataSet* block, vtkPolyData* output)
    {
      std::optional<Regions>& regions = bySpace[vrtl::SaysLPS(block) ? 1 : 0];
      if (!regions)
      {
        regions = RegionsOf(this, image, this->Labels, block, doubt);
      }
      auto& input = vrtl::SelectionInput::Of(block, this->GetJoinCells(), this->Known->inputs);
      const vrtl::JoinedLines& lines = input.Lines();
      const std::vector<bool> keep = Kept(this, input, *regions);
      input.EndRun();
      vrtl::ExtractLines(lines.Data(), lines.ForCells(keep), output,
        lines.HasJoints() ? vrtl::Sharing::Kept : vrtl::Sharing::Copied);
      const bool hasGhosts = lines.Data()->GetCellGhostArray() != nullptr;
      for (vtkIdType line = 0; line < lines.Count(); ++line)
      {
        const bool counts = !hasGhosts || !lines.IsGhost(line);
        offered += counts ? 1 : 0;
        kept.Add(counts && keep[line] ? input.LengthOf(line) : NAN);
      }
    });

  const auto pieces = vrtl::Pieces::AskedOf(outputs->GetInformationObject(0));
  kept = vrtl::OfAll({ kept }, pieces).front();
  this->Summary = vrtl::SummaryOf(kept, pieces.Sum(offered));
  if (!doubt.empty() && pieces.IsFirst())
  {
    vtkWarningMacro("The label image " << doubt);
  }
  return succeeded;
}

void vtkSelectLinesFilter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "Region: " << (this->Region ? this->Region->GetClassName() : "none") << "\n"
     << indent << "Labels: " << this->Labels.size() << "\n"
     << indent << "MaskThreshold: " << this->MaskThreshold << "\n"
     << indent << "Mode: " << this->Mode << "\n"
     << indent << "Test: " << this->Test << "\n"
     << indent << "MinimumLength: " << this->MinimumLength << "\n"
     << indent << "MaximumLength: " << this->MaximumLength << "\n"
     << indent << "Invert: " << this->Invert << "\n";
}
