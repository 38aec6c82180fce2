#include "Arrays.h"

#include <memory>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace vrtl
{
namespace
{

/// Filling a large new array otherwise spends most of its time in page faults.
void PreferHugePages([[maybe_unused]] vtkDataArray* array)
{
#ifdef __linux__
  constexpr std::size_t HugePage = std::size_t{ 2 } << 20U;
  std::size_t bytes = array->GetNumberOfValues() * array->GetDataTypeSize();
  void* start = array->GetVoidPointer(0);
  if (std::align(HugePage, HugePage, start, bytes))
  {
    madvise(start, bytes / HugePage * HugePage, MADV_HUGEPAGE);
  }
#endif
}

}

vtkSmartPointer<vtkDataArray> NewArray(int type, int components, std::uint64_t tuples)
{
  auto array = vtk::TakeSmartPointer(vtkDataArray::CreateDataArray(type));
  array->SetNumberOfComponents(components);
  if (!array->SetNumberOfValues(static_cast<vtkIdType>(tuples) * components))
  {
    throw std::bad_alloc();
  }
  PreferHugePages(array);
  return array;
}

}
