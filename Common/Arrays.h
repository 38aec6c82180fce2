#ifndef vrtl_Common_Arrays_h
#define vrtl_Common_Arrays_h

#include <vtkAOSDataArrayTemplate.h>
#include <vtkBoundingBox.h>
#include <vtkDataArrayRange.h>
#include <vtkSmartPointer.h>

#include <cstdint>
#include <string>

namespace vrtl
{

/// With undefined values. Throws std::bad_alloc.
vtkSmartPointer<vtkDataArray> NewArray(int type, int components, std::uint64_t tuples);

/// The array itself if it holds values of this type side by side, and else a copy that does.
vtkSmartPointer<vtkDataArray> PackedAs(int type, vtkDataArray* array);

/// All of `source`, for which `target` has room.
void CopyInto(vtkDataArray* target, vtkIdType firstTuple, vtkDataArray* source);

/// Of an array of three components, without its NaNs.
vtkBoundingBox BoundsOf(vtkDataArray* coordinates);

/// Whether two arrays have the same values. The second may be null.
bool AreEqual(vtkAbstractArray* first, vtkAbstractArray* second);

/// NaN does not count.
bool HasOnlyWholeNumbers(vtkDataArray* array);
bool HasIntegersBeyondFloats(vtkDataArray* array);

/// The end of a sentence for the user, also for std::bad_alloc.
std::string CauseOf(const std::exception& error);

/// The values of an array that holds them side by side as this type; null for any other array.
template <typename Value>
Value* PackedValues(vtkDataArray* array)
{
  auto* packed = vtkAOSDataArrayTemplate<Value>::FastDownCast(array);
  return packed ? packed->GetPointer(0) : nullptr;
}

/// Calls `use` with an iterator over the values of an array of ids, however it is stored.
template <typename Use>
void WithIds(vtkDataArray* array, const Use& use)
{
  if (const auto* wide = PackedValues<vtkTypeInt64>(array))
  {
    use(wide);
  }
  else if (const auto* narrow = PackedValues<vtkTypeInt32>(array))
  {
    use(narrow);
  }
  else
  {
    use(vtk::DataArrayValueRange<1>(array).cbegin());
  }
}

}

#endif
