#ifndef vrtl_Common_Arrays_h
#define vrtl_Common_Arrays_h

#include <vtkDataArray.h>
#include <vtkSmartPointer.h>

#include <cstdint>

namespace vrtl
{

/// With undefined values. Throws std::bad_alloc.
vtkSmartPointer<vtkDataArray> NewArray(int type, int components, std::uint64_t tuples);

}

#endif
