#ifndef vrtl_Compatibility_ColorMaps_h
#define vrtl_Compatibility_ColorMaps_h

// The class whose static methods colour a display.
#if __has_include(<vtkSMColorMapEditorHelper.h>)
#include <vtkSMColorMapEditorHelper.h>
namespace vrtl
{
using ColorMaps = vtkSMColorMapEditorHelper;
}
#else
#include <vtkSMPVRepresentationProxy.h>
namespace vrtl
{
using ColorMaps = vtkSMPVRepresentationProxy;
}
#endif

#endif
