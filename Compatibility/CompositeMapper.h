#ifndef vrtl_Compatibility_CompositeMapper_h
#define vrtl_Compatibility_CompositeMapper_h

// VTK 9.3 (ParaView 5.12) rewrote vtkCompositePolyDataMapper to take the place of Mapper2.
#if __has_include(<vtkCompositePolyDataMapperDelegator.h>)
#include <vtkCompositePolyDataMapper.h>
namespace vrtl
{
using CompositeMapper = vtkCompositePolyDataMapper;
}
#else
#include <vtkCompositePolyDataMapper2.h>
namespace vrtl
{
using CompositeMapper = vtkCompositePolyDataMapper2;
}
#endif

#endif
