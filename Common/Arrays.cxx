#include "Arrays.h"

#include <array>
#include <cstdlib>
#include <limits>
#include <memory>
#include <stdexcept>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace vrtl
{
namespace
{

/// Filling a large new array otherwise spends most of its time in page faults.
void PreferHugePages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes)
{
#ifdef __linux__
  constexpr std::size_t HugePage = std::size_t{ 2 } << 20U;
  if (std::align(HugePage, HugePage, start, bytes))
  {
    madvise(start, bytes / HugePage * HugePage, MADV_HUGEPAGE);
  }
#endif
}

/// Shaped so that compilers use vector instructions.
template <typename Values>
vtkBoundingBox BoundsOfValues(const Values& values, std::size_t count)
{
  using Value = std::conditional_t<std::is_same_v<Values, float*>, float, double>;
  constexpr std::size_t Lanes = 24;
  std::array<Value, Lanes> low{};
  std::array<Value, Lanes> high{};
  low.fill(std::numeric_limits<Value>::max());
  high.fill(std::numeric_limits<Value>::lowest());
  const auto take = [&](std::size_t first, std::size_t lanes)
  {
    for (std::size_t lane = 0; lane < lanes; ++lane)
    {
      const Value value = values[first + lane];
      low[lane] = value < low[lane] ? value : low[lane];
      high[lane] = value > high[lane] ? value : high[lane];
    }
  };
  const std::size_t whole = count / Lanes * Lanes;
  for (std::size_t first = 0; first < whole; first += Lanes)
  {
    take(first, Lanes);
  }
  take(whole, count - whole);
  for (std::size_t lane = 3; lane < Lanes; ++lane)
  {
    low[lane % 3] = std::min(low[lane % 3], low[lane]);
    high[lane % 3] = std::max(high[lane % 3], high[lane]);
  }
  return { low[0], high[0], low[1], high[1], low[2], high[2] };
}

}

vtkSmartPointer<vtkDataArray> NewArray(int type, int components, std::uint64_t tuples)
{
  auto array = vtk::TakeSmartPointer(vtkDataArray::CreateDataArray(type));
  array->SetNumberOfComponents(components);
  if (tuples == 0)
  {
    return array;
  }
  // VTK's own allocation ends the program when it fails, in builds with assertions.
  const std::size_t tupleBytes = components * std::max<std::size_t>(array->GetDataTypeSize(), 1);
  void* values = tuples <= PTRDIFF_MAX / tupleBytes ? std::malloc(tuples * tupleBytes) : nullptr;
  if (!values)
  {
    throw std::bad_alloc();
  }
  PreferHugePages(values, tuples * tupleBytes);
  array->SetVoidArray(
    values, static_cast<vtkIdType>(tuples) * components, 0, vtkAbstractArray::VTK_DATA_ARRAY_FREE);
  return array;
}

vtkSmartPointer<vtkDataArray> PackedAs(int type, vtkDataArray* array)
{
  if (array->GetDataType() == type && array->HasStandardMemoryLayout())
  {
    return array;
  }
  auto copy = NewArray(type, array->GetNumberOfComponents(), array->GetNumberOfTuples());
  copy->SetName(array->GetName());
  CopyInto(copy, 0, array);
  return copy;
}

void CopyInto(vtkDataArray* target, vtkIdType firstTuple, vtkDataArray* source)
{
  if (source->GetNumberOfTuples() > 0)
  {
    target->InsertTuples(firstTuple, source->GetNumberOfTuples(), 0, source);
  }
}

vtkBoundingBox BoundsOf(vtkDataArray* coordinates)
{
  auto* packed = PackedValues<float>(coordinates);
  return packed
    ? BoundsOfValues(packed, coordinates->GetNumberOfValues())
    : BoundsOfValues(vtk::DataArrayValueRange<3>(coordinates), coordinates->GetNumberOfValues());
}

bool AreEqual(vtkAbstractArray* first, vtkAbstractArray* second)
{
  bool equal = second && first->GetNumberOfValues() == second->GetNumberOfValues();
  const bool areNumbers = equal && first->IsNumeric() && second->IsNumeric();
  for (vtkIdType index = 0; equal && index < first->GetNumberOfValues(); ++index)
  {
    const vtkVariant one = first->GetVariantValue(index);
    const vtkVariant other = second->GetVariantValue(index);
    equal = areNumbers ? one.ToDouble() == other.ToDouble() ||
        (std::isnan(one.ToDouble()) && std::isnan(other.ToDouble()))
                       : one.ToString() == other.ToString();
  }
  return equal;
}

bool HasOnlyWholeNumbers(vtkDataArray* array)
{
  const auto values = vtk::DataArrayValueRange(array);
  return (array->GetDataType() != VTK_FLOAT && array->GetDataType() != VTK_DOUBLE) ||
    std::none_of(
      values.begin(), values.end(), [](double value) { return value > std::floor(value); });
}

bool HasIntegersBeyondFloats(vtkDataArray* array)
{
  const auto values = vtk::DataArrayValueRange(array);
  return array->GetDataType() != VTK_FLOAT && array->GetDataType() != VTK_DOUBLE &&
    std::any_of(values.begin(), values.end(),
      [](double value) { return static_cast<float>(value) != value; });
}

std::string CauseOf(const std::exception& error)
{
  const bool noMemory = dynamic_cast<const std::bad_alloc*>(&error) != nullptr ||
    dynamic_cast<const std::length_error*>(&error) != nullptr;
  return noMemory ? "there is not enough memory." : error.what();
}

}
