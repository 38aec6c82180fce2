#include "FirstLook.h"

#include "Coloring.h"
#include "Common/Tractography.h"
#include "TubeProxies.h"

#include <pqDataRepresentation.h>
#include <vtkDataObject.h>
#include <vtkPVDataInformation.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMTrace.h>

namespace vrtl
{

void LightNewTubes(pqDataRepresentation* display)
{
  vtkSMProxy* proxy = display->getProxy();
  const bool isTractogram =
    InputInformation(proxy)->GetArrayInformation(FormatArray, vtkDataObject::FIELD) != nullptr;
  SM_SCOPED_TRACE(PropertiesModified).arg("proxy", proxy);
  // The user may have saved another value as the default.
  const auto choose = [proxy](const char* name, double value)
  {
    if (vtkSMPropertyHelper property(proxy, name); property.GetAsDouble() == 0)
    {
      property.Set(value);
    }
  };
  choose("TubeFillLight", isTractogram ? 0.6 : 0.4);
  choose("TubeBrightness", isTractogram ? 0.6 : 0.4);
  if (isTractogram)
  {
    vtkSMPropertyHelper(proxy, "TubeDirectionKeyLabels").Set("Anatomical");
    choose("TubeDirectionKey", IsColoredByDirection(proxy) ? 1 : 0);
  }
  proxy->UpdateVTKObjects();
}

bool ChooseFirstRadius(pqDataRepresentation* display)
{
  vtkSMProxy* proxy = display->getProxy();
  if (!ShownTubesOf(proxy) || vtkSMPropertyHelper(proxy, "TubeRadius").GetAsDouble() > 0)
  {
    return false;
  }
  SM_SCOPED_TRACE(PropertiesModified).arg("proxy", proxy);
  vtkSMPropertyHelper(proxy, "TubeRadius").Set(SuggestedRadius({ display }));
  proxy->UpdateVTKObjects();
  return true;
}

}
