#include "Ranges.h"

#include "Arrays.h"

#include <vtkInformation.h>
#include <vtkInformationDoubleVectorKey.h>
#include <vtkInformationInformationVectorKey.h>
#include <vtkInformationVector.h>
#include <vtkNew.h>
#include <vtkPointData.h>
#include <vtkPointSet.h>
#include <vtkPoints.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

namespace vrtl
{
namespace
{

struct Ranges
{
  /// The least and the greatest of each.
  std::array<double, 6> components{};
  std::array<double, 2> magnitude{};
};

/// Nothing if a value is not finite. Shaped so that compilers use vector instructions.
template <std::size_t Components, typename Value>
std::optional<Ranges> Measure(const Value* values, std::size_t tuples)
{
  constexpr std::size_t Block = 16;
  constexpr std::size_t Lanes = Block * Components;
  const auto squareOf = [](const Value* tuple)
  {
    double square = 0;
    for (std::size_t component = 0; component < Components; ++component)
    {
      square += static_cast<double>(tuple[component]) * tuple[component];
    }
    return square;
  };
  std::array<Value, Lanes> low{};
  for (std::size_t lane = 0; lane < Lanes; ++lane)
  {
    low[lane] = values[lane % Components];
  }
  std::array<Value, Lanes> high = low;
  std::array<double, Block> shortest{};
  shortest.fill(squareOf(values));
  std::array<double, Block> longest = shortest;
  std::array<double, Block> sums{};
  const auto take = [&](const Value* block, std::size_t count)
  {
    for (std::size_t lane = 0; lane < count * Components; ++lane)
    {
      low[lane] = block[lane] < low[lane] ? block[lane] : low[lane];
      high[lane] = block[lane] > high[lane] ? block[lane] : high[lane];
    }
    for (std::size_t tuple = 0; tuple < count; ++tuple)
    {
      const double square = squareOf(block + Components * tuple);
      shortest[tuple] = square < shortest[tuple] ? square : shortest[tuple];
      longest[tuple] = square > longest[tuple] ? square : longest[tuple];
      sums[tuple] += square;
    }
  };
  const std::size_t whole = tuples / Block * Block;
  for (std::size_t first = 0; first < whole; first += Block)
  {
    take(values + Components * first, Block);
  }
  take(values + Components * whole, tuples - whole);

  if (!std::all_of(sums.begin(), sums.end(), [](double sum) { return std::isfinite(sum); }))
  {
    return std::nullopt;
  }
  Ranges ranges;
  for (std::size_t lane = 0; lane < Lanes; ++lane)
  {
    const std::size_t component = lane % Components;
    ranges.components[2 * component] = low[component] = std::min(low[component], low[lane]);
    ranges.components[2 * component + 1] = high[component] = std::max(high[component], high[lane]);
  }
  ranges.magnitude = { std::sqrt(*std::min_element(shortest.begin(), shortest.end())),
    std::sqrt(*std::max_element(longest.begin(), longest.end())) };
  return ranges;
}

template <typename Value>
std::optional<Ranges> MeasureAs(vtkDataArray* array)
{
  const Value* values = PackedValues<Value>(array);
  const auto tuples = static_cast<std::size_t>(array->GetNumberOfTuples());
  const int components = values && tuples > 0 ? array->GetNumberOfComponents() : 0;
  if (components == 1)
  {
    return Measure<1>(values, tuples);
  }
  return components == 3 ? Measure<3>(values, tuples) : std::nullopt;
}

std::optional<Ranges> MeasureIfPacked(vtkDataArray* array)
{
  switch (array->GetDataType())
  {
    case VTK_FLOAT:
      return MeasureAs<float>(array);
    case VTK_DOUBLE:
      return MeasureAs<double>(array);
    // ParaView gives each point of a composite its block's index, and its original id.
    case VTK_UNSIGNED_INT:
      return MeasureAs<unsigned int>(array);
    case VTK_ID_TYPE:
      return MeasureAs<vtkIdType>(array);
    default:
      return std::nullopt;
  }
}

/// Nothing if the array has its ranges already. VTK drops them when the array is modified.
std::optional<Ranges> CacheRangesOf(vtkDataArray* array)
{
  if (!array || array->GetInformation()->Has(vtkAbstractArray::PER_FINITE_COMPONENT()))
  {
    return std::nullopt;
  }
  const std::optional<Ranges> ranges = MeasureIfPacked(array);
  if (!ranges)
  {
    return std::nullopt;
  }
  vtkInformation* cache = array->GetInformation();
  const int components = array->GetNumberOfComponents();
  for (auto* key : { vtkAbstractArray::PER_COMPONENT(), vtkAbstractArray::PER_FINITE_COMPONENT() })
  {
    vtkNew<vtkInformationVector> each;
    each->SetNumberOfInformationObjects(components);
    for (int component = 0; component < components; ++component)
    {
      each->GetInformationObject(component)->Set(vtkDataArray::COMPONENT_RANGE(),
        &ranges->components[2 * static_cast<std::size_t>(component)], 2);
    }
    cache->Set(key, each);
  }
  if (components > 1)
  {
    cache->Set(vtkDataArray::L2_NORM_RANGE(), ranges->magnitude.data(), 2);
    cache->Set(vtkDataArray::L2_NORM_FINITE_RANGE(), ranges->magnitude.data(), 2);
  }
  return ranges;
}

/// vtkPoints keeps its bounds apart from its array's ranges, and has no setter for them.
class CachedBounds : public vtkPoints
{
public:
  static void Set(vtkPoints* points, const std::array<double, 6>& bounds)
  {
    std::copy(bounds.begin(), bounds.end(), points->*&CachedBounds::Bounds);
    (points->*&CachedBounds::ComputeTime).Modified();
  }
};

}

void CacheRanges(vtkPointSet* data)
{
  vtkPoints* points = data->GetPoints();
  if (const std::optional<Ranges> ranges = CacheRangesOf(points ? points->GetData() : nullptr))
  {
    CachedBounds::Set(points, ranges->components);
  }
  for (int index = 0; index < data->GetPointData()->GetNumberOfArrays(); ++index)
  {
    CacheRangesOf(data->GetPointData()->GetArray(index));
  }
}

}
