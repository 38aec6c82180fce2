#include "LineArrays.h"

#include "Shaders/constants.h"

#include <vtkCellData.h>
#include <vtkPointData.h>

#include <algorithm>
#include <limits>

namespace vrtl
{
namespace
{

constexpr float Hidden = std::numeric_limits<float>::quiet_NaN();
/// The difference of two values up to this does not overflow a float.
constexpr double LargestThreshold = 1e38;

/// A share from 0 to 1 in 65,535ths. NaN is 0.
std::uint16_t InSteps(double share)
{
  return share > 0 ? static_cast<std::uint16_t>(std::lround(65535 * std::min(share, 1.0))) : 0;
}

void ReadThreshold(LineSet& set, vtkDataArray* array, bool onCells)
{
  ThresholdValues& threshold = set.threshold;
  threshold.offset = OffsetFor(array);
  threshold.values.resize(set.VertexCount());
  ForValues(set, array, onCells,
    [&](std::size_t vertex, double value)
    {
      if (std::isnan(value))
      {
        set.widths.resize(set.VertexCount(), 1.0F);
        set.widths[vertex] = Hidden;
        return;
      }
      value = std::clamp(value - threshold.offset, -LargestThreshold, LargestThreshold);
      threshold.values[vertex] = static_cast<float>(value);
      threshold.areExact = threshold.areExact && threshold.values[vertex] == value;
    });
}

/// Rounds a limit to a float that keeps every value which the double keeps and, if possible, no
/// other.
float LimitFor(const ThresholdValues& threshold, double limit, bool isUpper)
{
  const double beyond = (isUpper ? -2 : 2) * LargestThreshold;
  limit = std::isnan(limit)
    ? beyond
    : std::clamp(limit - threshold.offset, -LargestThreshold, LargestThreshold);
  const auto rounded = static_cast<float>(limit);
  const bool isWider = isUpper ? rounded > limit : rounded < limit;
  return threshold.areExact && isWider ? std::nextafter(rounded, static_cast<float>(beyond))
                                       : rounded;
}

}

vtkDataArray* ArrayChoice::FindIn(vtkPolyData* data) const
{
  if (name.empty())
  {
    return nullptr;
  }
  vtkDataArray* array = IsOnCells() ? data->GetCellData()->GetArray(name.c_str())
                                    : data->GetPointData()->GetArray(name.c_str());
  const vtkIdType needed = IsOnCells() ? data->GetNumberOfCells() : data->GetNumberOfPoints();
  return array && array->GetNumberOfTuples() >= needed ? array : nullptr;
}

double OffsetFor(vtkDataArray* array)
{
  std::array<double, 2> range{};
  array->GetFiniteRange(range.data(), -1);
  const double span = range[1] - range[0];
  return span >= 0 && std::abs(range[0]) > 2 * span ? range[0] : 0;
}

void UpdateWidths(LineSet& set, const LineArrays& arrays)
{
  vtkDataArray* radii = arrays.radius.FindIn(set.Data());
  vtkDataArray* filter = arrays.threshold.FindIn(set.Data());
  if (!set.widthsRevision.Update(Signature().Add(set.TopologyRevision(), TimeOf(radii),
        arrays.radius.association, arrays.ignoresSign, radii && arrays.hasMinimumWidth,
        TimeOf(filter), arrays.threshold.association)))
  {
    return;
  }

  set.widths = std::vector<float>(radii ? set.VertexCount() : 0, 1.0F);
  set.radii = RADII_UNIFORM;
  set.largestWidth = 1;
  if (radii)
  {
    set.radii = arrays.radius.IsOnCells() ? RADII_PER_VERTEX : RADII_TAPERED;
    set.largestWidth = 0;
    // The device draws nothing of no width, and widens anything else.
    const double least = arrays.hasMinimumWidth ? 1e-20 : 0;
    double thinnest = INFINITY;
    ForValues(set, radii, arrays.radius.IsOnCells(),
      [&](std::size_t vertex, double value)
      {
        value = arrays.ignoresSign ? std::abs(value) : value;
        const bool usable = value <= std::numeric_limits<float>::max();
        set.widths[vertex] = usable ? static_cast<float>(std::max(value, least)) : Hidden;
        set.largestWidth = usable ? std::max(set.largestWidth, value) : set.largestWidth;
        thinnest = usable && value > 0 ? std::min(thinnest, value) : thinnest;
      });
    // A missing value hides no line.
    const auto isMissing = [](float width) { return std::isnan(width); };
    if (std::any_of(set.widths.begin(), set.widths.end(), isMissing))
    {
      thinnest = std::isinf(thinnest) ? 1 : thinnest;
      std::replace_if(
        set.widths.begin(), set.widths.end(), isMissing, static_cast<float>(thinnest));
      set.largestWidth = std::max(set.largestWidth, thinnest);
    }
  }
  set.threshold = {};
  if (filter)
  {
    ReadThreshold(set, filter, arrays.threshold.IsOnCells());
  }
}

void UpdateThresholdLimits(LineSet& set, const LineArrays& arrays)
{
  // A set with no array has values of zero.
  set.thresholdLimits = {};
  if (!set.threshold.values.empty())
  {
    set.thresholdLimits = { LimitFor(set.threshold, arrays.thresholdRange[0], false),
      LimitFor(set.threshold, arrays.thresholdRange[1], true) };
  }
}

void UpdateImportances(LineSet& set, const LineArrays& arrays)
{
  vtkDataArray* array = arrays.importance.FindIn(set.Data());
  if (!set.importancesRevision.Update(array
          ? Signature().Add(set.TopologyRevision(), TimeOf(array), arrays.importance.association,
              arrays.importanceRange)
          : Signature()))
  {
    return;
  }
  Importances& found = set.importances = {};
  if (!array)
  {
    return;
  }
  found.values.resize(set.VertexCount());
  std::vector<bool> isTaken(65536);
  const double low = arrays.importanceRange[0];
  const double span = arrays.importanceRange[1] - low;
  ForValues(set, array, arrays.importance.IsOnCells(),
    [&](std::size_t vertex, double value)
    {
      const double share = span != 0 ? (value - low) / span : value >= low ? 1 : 0;
      found.values[vertex] = InSteps(share);
      isTaken[found.values[vertex]] = true;
    });
  // Enough distinct values to tell whether there are more than a scene has levels.
  constexpr std::size_t Few = 6;
  for (std::size_t value = 0; value < isTaken.size(); ++value)
  {
    found.greatest = isTaken[value] ? value : found.greatest;
    if (isTaken[value] && found.least.size() < Few)
    {
      found.least.insert(value);
    }
  }
}

Signature OpacitySignature(const LineSet& set, const LineArrays& arrays)
{
  vtkDataArray* array = arrays.opacity.FindIn(set.Data());
  return Signature().Add(
    TimeOf(array), arrays.opacity.association, array ? TimeOf(arrays.opacityFunction) : 0);
}

std::vector<std::uint16_t> MapOpacities(const LineSet& set, const LineArrays& arrays)
{
  vtkDataArray* array = arrays.opacity.FindIn(set.Data());
  std::vector<std::uint16_t> opacities(array ? set.VertexCount() : 0);
  if (array)
  {
    ForValues(set, array, arrays.opacity.IsOnCells(),
      [&](std::size_t vertex, double value)
      {
        // A missing value hides no line.
        opacities[vertex] = InSteps(std::isnan(value) ? 1
            : arrays.opacityFunction                  ? arrays.opacityFunction->GetValue(value)
                                                      : value);
      });
  }
  return opacities;
}

}
