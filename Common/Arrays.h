#ifndef vrtl_Common_Arrays_h
#define vrtl_Common_Arrays_h

#include <vtkAOSDataArrayTemplate.h>
#include <vtkDataArrayRange.h>
#include <vtkSmartPointer.h>

#include <cstdint>

namespace vrtl
{

/// With undefined values. Throws std::bad_alloc.
vtkSmartPointer<vtkDataArray> NewArray(int type, int components, std::uint64_t tuples);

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
