#ifndef vrtl_Compatibility_GeometryFilter_h
#define vrtl_Compatibility_GeometryFilter_h

// The class of a representation's GeometryFilter, which ParaView takes from VTK since 6.2.
#if __has_include(<vtkGeometryFilterDispatcher.h>)
#include <vtkGeometryFilterDispatcher.h>
namespace vrtl
{
using GeometryFilter = vtkGeometryFilterDispatcher;
}
#else
#include <vtkPVGeometryFilter.h>
namespace vrtl
{
using GeometryFilter = vtkPVGeometryFilter;
}
#endif

#endif
