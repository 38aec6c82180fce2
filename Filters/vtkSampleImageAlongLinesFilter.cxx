#include "vtkSampleImageAlongLinesFilter.h"

#include "ChosenArray.h"
#include "Common/LineCells.h"
#include "Common/Pieces.h"
#include "Common/Pipelines.h"
#include "Common/Tractography.h"
#include "ImageSampler.h"
#include "ImageSpace.h"
#include "Paths.h"

#include <vtkCellData.h>
#include <vtkImageData.h>
#include <vtkImageReader2.h>
#include <vtkInformationVector.h>
#include <vtkObjectFactory.h>
#include <vtkPointData.h>
#include <vtkSMPTools.h>
#include <vtkXMLReader.h>

#include <map>
#include <optional>
#include <sstream>

namespace
{

/// Each point counts by half of its two segments. The points of a line of no length count alike.
struct WeightedMean
{
  /// `steps` are the lengths before each point, and one after the last.
  template <typename Value>
  void Add(const std::vector<vtkIdType>& ids, const std::vector<double>& steps, const Value* values,
    int stride)
  {
    for (std::size_t next = 0; next < ids.size(); ++next)
    {
      if (const double value = values[ids[next] * stride]; !std::isnan(value))
      {
        weighted += (steps[next] + steps[next + 1]) * value;
        weights += steps[next] + steps[next + 1];
        sum += value;
        ++count;
      }
    }
  }

  double Result() const { return weights > 0 ? weighted / weights : count > 0 ? sum / count : NAN; }

  double weighted = 0;
  double weights = 0;
  double sum = 0;
  double count = 0;
};

/// The label that stands for the greatest length, since a mean of labels is none.
struct LongestLabel
{
  template <typename Value>
  void Add(const std::vector<vtkIdType>& ids, const std::vector<double>& steps, const Value* values,
    int stride)
  {
    for (std::size_t next = 0; next < ids.size(); ++next)
    {
      if (const double label = values[ids[next] * stride]; !std::isnan(label))
      {
        lengths[label] += steps[next] + steps[next + 1];
      }
    }
  }

  double Result() const
  {
    const auto longest = std::max_element(lengths.begin(), lengths.end(),
      [](const auto& a, const auto& b) { return a.second < b.second; });
    return longest == lengths.end() ? NAN : longest->first;
  }

  std::map<double, double> lengths;
};

template <typename Summary, typename Value>
void Summarise(const vrtl::JoinedLines& lines, const Value* values, int components, Value* results)
{
  const vrtl::Positions positions(lines.Data());
  vtkSMPTools::For(0, lines.Count(),
    [&](vtkIdType begin, vtkIdType end)
    {
      vrtl::JoinedLines::Path path;
      std::vector<double> steps;
      std::vector<Summary> ofLine;
      for (vtkIdType line = begin; line < end; ++line)
      {
        ofLine.assign(components, {});
        lines.ForPaths(line, path,
          [&](const vrtl::JoinedLines::Path& read)
          {
            const std::vector<vtkIdType>& ids = read.pointIds;
            steps.assign(ids.size() + 1, 0);
            for (std::size_t next = 1; next < ids.size(); ++next)
            {
              steps[next] = positions.Between(ids[next - 1], ids[next]);
            }
            for (int component = 0; component < components; ++component)
            {
              // The sums of a copy stay in registers.
              Summary summary = std::move(ofLine[component]);
              summary.Add(ids, steps, values + component, components);
              ofLine[component] = std::move(summary);
            }
          });
        for (int component = 0; component < components; ++component)
        {
          results[line * components + component] = static_cast<Value>(ofLine[component].Result());
        }
      }
    });
}

template <typename Summary>
vtkSmartPointer<vtkDataArray> Summaries(const vrtl::JoinedLines& lines, vtkDataArray* values)
{
  const int components = values->GetNumberOfComponents();
  auto results = vrtl::NewArray(values->GetDataType(), components, lines.Count());
  results->SetName(values->GetName());
  if (values->GetDataType() == VTK_FLOAT)
  {
    Summarise<Summary>(
      lines, vrtl::PackedValues<float>(values), components, vrtl::PackedValues<float>(results));
  }
  else
  {
    Summarise<Summary>(
      lines, vrtl::PackedValues<double>(values), components, vrtl::PackedValues<double>(results));
  }
  return vrtl::OnCells(lines, results);
}

std::string Span(const vtkBoundingBox& box)
{
  std::ostringstream text;
  text.precision(4);
  for (const int corner : { 0, 7 })
  {
    const vrtl::Vec3 point = vrtl::Corner(box, corner);
    text << (corner == 0 ? "from (" : " to (") << point[0] << ", " << point[1] << ", " << point[2]
         << ")";
  }
  return text.str();
}

vtkBoundingBox OfAll(const vtkBoundingBox& own, const vrtl::Pieces& pieces)
{
  std::vector<double> bounds(6);
  own.GetBounds(bounds.data());
  vtkBoundingBox all;
  for (const std::vector<double>& other : pieces.OfAll(bounds))
  {
    all.AddBox(vtkBoundingBox(other.data()));
  }
  return all;
}

}

vtkStandardNewMacro(vtkSampleImageAlongLinesFilter);

vtkSampleImageAlongLinesFilter::vtkSampleImageAlongLinesFilter()
{
  this->SetNumberOfInputPorts(2);
  this->SetInputArrayToProcess(
    0, 1, 0, vtkDataObject::FIELD_ASSOCIATION_POINTS_THEN_CELLS, vtkDataSetAttributes::SCALARS);
}

void vtkSampleImageAlongLinesFilter::SetImageConnection(vtkAlgorithmOutput* image)
{
  this->SetInputConnection(1, image);
}

void vtkSampleImageAlongLinesFilter::SetImageData(vtkImageData* image)
{
  this->SetInputData(1, image);
}

std::string vtkSampleImageAlongLinesFilter::FileNameOf(vtkAlgorithm* reader)
{
  auto* ofImages = vtkImageReader2::SafeDownCast(reader);
  auto* ofXML = vtkXMLReader::SafeDownCast(reader);
  const char* name = ofImages ? ofImages->GetFileName() : ofXML ? ofXML->GetFileName() : nullptr;
  return name ? name : "";
}

std::string vtkSampleImageAlongLinesFilter::NameFor(vtkImageData* image, vtkDataArray* values)
{
  if (!this->ResultArrayName.empty())
  {
    return this->ResultArrayName;
  }
  const std::string own = values->GetName() ? values->GetName() : "Image";
  const std::string file = this->FileNameOf(vrtl::BeforePostFilter(this->GetInputAlgorithm(1, 0)));
  const std::vector<std::string> noted = vrtl::TextsOf(image, vrtl::ImageFileArray);
  if (!file.empty())
  {
    return vrtl::StemOf(std::filesystem::u8path(file));
  }
  // The note passes through filters, which may have added arrays of their own.
  return noted.size() == 2 && noted[1] == own ? noted[0] : own;
}

int vtkSampleImageAlongLinesFilter::RequestData(
  vtkInformation*, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  vtkImageData* image = vtkImageData::GetData(inputs[1]);
  // For lines in RAS, and in LPS.
  std::array<std::optional<vrtl::ImageSampler>, 2> samplers;
  std::string name;
  std::string doubt;
  bool takesLabels = false;
  const auto prepare = [&](vtkDataSet* block)
  {
    if (!image || image->GetNumberOfPoints() == 0)
    {
      throw std::runtime_error(image ? "the image is empty." : "no image is given.");
    }
    const vrtl::ChosenArray chosen(this, image);
    if (!chosen.values)
    {
      throw std::runtime_error(chosen.Lack("the image"));
    }
    // A filter that smooths passes the note on too.
    takesLabels = this->Interpolation != LINEAR &&
      image->GetFieldData()->HasArray(vrtl::LabelsArray) &&
      vrtl::HasOnlyWholeNumbers(chosen.values);
    const vrtl::PlacedImage placed(image, this->GetInputAlgorithm(1, 0), block);
    doubt = placed.doubt;
    name = this->NameFor(image, chosen.values);
    return vrtl::ImageSampler(
      placed.image, chosen.values, chosen.isOnCells, takesLabels || this->Interpolation == NEAREST);
  };
  double lineCount = 0;
  double inside = 0;
  vtkBoundingBox bounds;
  const bool succeeded = this->FillBlocks(inputs, outputs, "sample the image along lines",
    [&](vtkDataSet* block, vtkPolyData* output)
    {
      std::optional<vrtl::ImageSampler>& sampler = samplers[vrtl::SaysLPS(block) ? 1 : 0];
      if (!sampler)
      {
        sampler = prepare(block);
      }
      output->ShallowCopy(vrtl::SurfaceOf(block));
      const vrtl::JoinedLines lines(output, this->GetJoinCells());
      const vtkSmartPointer<vtkDataArray> values = sampler->At(output, inside);
      values->SetName(name.c_str());
      output->GetPointData()->AddArray(values);
      if (values->GetNumberOfComponents() == 1)
      {
        output->GetPointData()->SetActiveScalars(name.c_str());
      }
      output->GetCellData()->AddArray(takesLabels ? Summaries<LongestLabel>(lines, values)
                                                  : Summaries<WeightedMean>(lines, values));
      lineCount += static_cast<double>(lines.Count());
      if (inside == 0 && output->GetNumberOfPoints() > 0)
      {
        bounds.AddBox(vrtl::BoundsOf(output->GetPoints()->GetData()));
      }
    });

  const auto pieces = vrtl::Pieces::AskedOf(outputs->GetInformationObject(0));
  lineCount = pieces.Sum(lineCount);
  inside = pieces.Sum(inside);
  bounds = OfAll(bounds, pieces);
  if (!succeeded || !pieces.IsFirst())
  {
    return succeeded;
  }
  if (lineCount == 0)
  {
    vtkWarningMacro("No line is sampled, since " << vrtl::NoLines);
  }
  else if (inside == 0 && bounds.IsValid() && image)
  {
    vtkWarningMacro("All values of "
      << name << " are NaN, since the lines lie outside the image. They reach " << Span(bounds)
      << ", and the image " << Span(vtkBoundingBox(image->GetBounds())) << ".");
  }
  else if (!doubt.empty())
  {
    vtkWarningMacro("The image " << doubt);
  }
  return 1;
}

void vtkSampleImageAlongLinesFilter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "ResultArrayName: " << this->ResultArrayName << "\n"
     << indent << "Interpolation: " << this->Interpolation << "\n";
}
