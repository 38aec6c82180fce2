#include "TubeProxies.h"

#include "Common/AutomaticRadius.h"
#include "Common/Math.h"
#include "vtkVoxelRayTracedLinesRepresentation.h"

#include <pqDataRepresentation.h>
#include <pqView.h>
#include <vtkPVDataInformation.h>
#include <vtkPVLODActor.h>
#include <vtkSMProperty.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMSourceProxy.h>
#include <vtkSMTrace.h>
#include <vtkSMViewProxy.h>

#include <string>

namespace vrtl
{

vtkSMProxy* TubesOf(vtkSMProxy* display)
{
  vtkSMProperty* exposed = display ? display->GetProperty("TubeRadius") : nullptr;
  const bool isChosen = exposed && display->GetProperty("Representation") &&
    std::string(TubesName) == vtkSMPropertyHelper(display, "Representation").GetAsString();
  return isChosen ? exposed->GetParent() : nullptr;
}

vtkSMProxy* ShownTubesOf(vtkSMProxy* display)
{
  vtkSMProxy* tubes = TubesOf(display);
  return tubes && vtkSMPropertyHelper(display, "Visibility").GetAsInt() != 0 ? tubes : nullptr;
}

vtkVoxelRayTracedLinesRepresentation* OnClient(vtkSMProxy* tubes)
{
  return vtkVoxelRayTracedLinesRepresentation::SafeDownCast(tubes->GetClientSideObject());
}

vtkPVDataInformation* InputInformation(vtkSMProxy* consumer)
{
  const vtkSMPropertyHelper input(consumer, "Input");
  auto* source = vtkSMSourceProxy::SafeDownCast(input.GetAsProxy());
  return source ? source->GetDataInformation(input.GetOutputPort()) : nullptr;
}

vtkBoundingBox InputBounds(vtkSMProxy* consumer)
{
  vtkPVDataInformation* information = InputInformation(consumer);
  return information ? vtkBoundingBox(information->GetBounds()) : vtkBoundingBox();
}

vtkBoundingBox BoundsInView(vtkSMProxy* display)
{
  return TransformBox(
    ToMatrix(OnClient(TubesOf(display))->GetActor()->GetMatrix()), InputBounds(display));
}

double AutomaticRadius(vtkSMProxy* display)
{
  vtkSMProxy* tubes = TubesOf(display);
  // The last frame knows best, wherever it was drawn: it leaves out stray points and other cells.
  double radius = tubes ? OnClient(tubes)->GetAutomaticRadius() : 0;
  if (tubes && radius == 0)
  {
    Ask(tubes, vtkPVSession::RENDER_SERVER_ROOT, "GetAutomaticRadius").GetArgument(0, 0, &radius);
  }
  return radius > 0 ? radius : AutomaticRadiusFor(InputBounds(display));
}

double RadiusInUse(vtkSMProxy* display)
{
  const double given = vtkSMPropertyHelper(display, "TubeRadius").GetAsDouble();
  return given > 0 ? given : AutomaticRadius(display);
}

void HoldRadius(pqDataRepresentation* display)
{
  vtkSMProxy* proxy = display->getProxy();
  if (!ShownTubesOf(proxy) || vtkSMPropertyHelper(proxy, "TubeRadius").GetAsDouble() > 0 ||
    !(InputBounds(proxy).IsValid() && InputBounds(proxy).GetMaxLength() > 0))
  {
    return;
  }
  if (display->getView()->getViewProxy()->GetNeedsUpdate())
  {
    display->getView()->forceRender();
  }
  SM_SCOPED_TRACE(PropertiesModified).arg("proxy", proxy);
  vtkSMPropertyHelper(proxy, "TubeRadius").Set(AutomaticRadius(proxy));
  proxy->UpdateVTKObjects();
}

}
