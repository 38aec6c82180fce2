#include "TubeProxies.h"

#include "Common/AutomaticRadius.h"
#include "Common/Math.h"
#include "vtkVoxelRayTracedLinesRepresentation.h"

#include <pqDataRepresentation.h>
#include <pqServer.h>
#include <pqView.h>
#include <vtkPVDataInformation.h>
#include <vtkPVLODActor.h>
#include <vtkSMProperty.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMSourceProxy.h>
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
  return TransformBox(MatrixOf(display), InputBounds(display));
}

Matrix4 MatrixOf(vtkSMProxy* display)
{
  vtkSMProperty* exposed = display->GetProperty("TubeRadius");
  return exposed ? ToMatrix(OnClient(exposed->GetParent())->GetActor()->GetMatrix()) : Identity;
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

double SuggestedRadius(const std::vector<pqDataRepresentation*>& displays)
{
  vtkBoundingBox bounds;
  for (pqDataRepresentation* display : displays)
  {
    bounds.AddBox(InputBounds(display->getProxy()));
  }
  double least = 0;
  for (pqDataRepresentation* display : displays)
  {
    vtkSMProxy* tubes = ShownTubesOf(display->getProxy());
    if (!tubes || !bounds.IsValid())
    {
      continue;
    }
    display->getView()->getViewProxy()->Update();
    // One process that has all the lines knows their size best, since it leaves out stray points.
    const bool knowsSize =
      displays.size() == 1 && display->getServer()->getNumberOfPartitions() == 1;
    double radius = 0;
    Ask(
      tubes, vtkPVSession::DATA_SERVER_ROOT, "SuggestRadius", knowsSize ? 0 : bounds.GetMaxLength())
      .GetArgument(0, 0, &radius);
    least = least == 0 || (radius > 0 && radius < least) ? radius : least;
  }
  // The first process may have none of the lines.
  return least > 0 || !bounds.IsValid() || bounds.GetMaxLength() == 0 ? least
                                                                      : AutomaticRadiusFor(bounds);
}

}
