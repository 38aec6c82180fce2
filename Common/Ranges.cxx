#include "Ranges.h"

#include "Arrays.h"

#include <vtkFieldData.h>
#include <vtkInformation.h>
#include <vtkInformationDoubleVectorKey.h>
#include <vtkInformationInformationVectorKey.h>
#include <vtkInformationVector.h>
#include <vtkNew.h>
#include <vtkPointSet.h>
#include <vtkPoints.h>
#include <vtkVersionMacros.h>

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

  /// As in VTK, component -1 is the magnitude.
  double* Of(int component)
  {
    return component < 0 ? magnitude.data() : &components[2 * static_cast<std::size_t>(component)];
  }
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

/// The ranges that the array's information holds, if it has them all. VTK drops them when the array
/// is modified.
std::optional<Ranges> KeptRanges(vtkDataArray* array)
{
  vtkInformation* cache = array->GetInformation();
  const int components = array->GetNumberOfComponents();
  if (!cache->Has(vtkAbstractArray::PER_FINITE_COMPONENT()) || (components != 1 && components != 3))
  {
    return std::nullopt;
  }
  std::array<Ranges, 2> both;
  for (int component = components > 1 ? -1 : 0; component < components; ++component)
  {
    array->GetRange(both[0].Of(component), component);
    array->GetFiniteRange(both[1].Of(component), component);
  }
  const bool isFinite =
    both[0].components == both[1].components && both[0].magnitude == both[1].magnitude;
  return isFinite && both[0].components[0] <= both[0].components[1] ? std::optional(both[0])
                                                                    : std::nullopt;
}

/// Nothing if the array has its ranges already.
std::optional<Ranges> CacheRangesOf(vtkDataArray* array)
{
  if (!array || array->GetInformation()->Has(vtkAbstractArray::PER_FINITE_COMPONENT()))
  {
    return std::nullopt;
  }
  std::optional<Ranges> ranges = MeasureIfPacked(array);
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
      each->GetInformationObject(component)->Set(
        vtkDataArray::COMPONENT_RANGE(), ranges->Of(component), 2);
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

/// From 5.12 ParaView asks the field data, which keeps ranges of its own in each shallow copy, and
/// has no setter for them.
class CachedFieldRanges : public vtkFieldData
{
public:
  static void Set([[maybe_unused]] vtkFieldData* field, [[maybe_unused]] int index,
    [[maybe_unused]] const vrtl::Ranges& ranges)
  {
#if VTK_VERSION_NUMBER >= VTK_VERSION_CHECK(9, 2, 0)
    vtkDataArray* array = field->GetArray(index);
    const double* first = ranges.components.data();
    const auto count = std::size_t{ 2 } * array->GetNumberOfComponents();
    for (auto cache : { &CachedFieldRanges::Ranges, &CachedFieldRanges::FiniteRanges })
    {
      auto& [ofMagnitude, ofComponents] = (field->*cache).at(index);
      ofMagnitude = { array->GetMTime(), 0, { ranges.magnitude.begin(), ranges.magnitude.end() } };
      ofComponents = { array->GetMTime(), 0, { first, first + count } };
    }
#endif
  }
};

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
  for (const int association : { vtkDataObject::POINT, vtkDataObject::CELL })
  {
    vtkFieldData* field = data->GetAttributesAsFieldData(association);
    for (int index = 0; index < field->GetNumberOfArrays(); ++index)
    {
      vtkDataArray* array = field->GetArray(index);
      CacheRangesOf(array);
      // The field data's ranges leave ghosts out.
      const std::optional<Ranges> ranges =
        array && !data->GetGhostArray(association) ? KeptRanges(array) : std::nullopt;
      if (ranges)
      {
        CachedFieldRanges::Set(field, index, *ranges);
      }
    }
  }
}

}
