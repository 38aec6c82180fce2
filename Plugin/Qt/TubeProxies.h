#ifndef vrtl_Plugin_TubeProxies_h
#define vrtl_Plugin_TubeProxies_h

#include <vtkSMProperty.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMProxy.h>

#include <string>

namespace vrtl
{

/// The proxy of the tubes within a display, if they are what it shows; else null.
inline vtkSMProxy* ShownTubesOf(vtkSMProxy* display)
{
  vtkSMProperty* exposed = display ? display->GetProperty("TubeRadius") : nullptr;
  vtkSMProxy* tubes = exposed ? exposed->GetParent() : nullptr;
  const bool shown = tubes && vtkSMPropertyHelper(display, "Visibility").GetAsInt() != 0 &&
    std::string("Voxel Ray Traced Lines") ==
      vtkSMPropertyHelper(display, "Representation").GetAsString();
  return shown ? tubes : nullptr;
}

}

#endif
