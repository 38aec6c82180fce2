#include "TubeProxies.h"

#include "Common/AutomaticRadius.h"
#include "vtkVoxelRayTracedLinesRepresentation.h"

#include <vtkPVDataInformation.h>
#include <vtkSMProperty.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMSourceProxy.h>

#include <string>

namespace vrtl
{

vtkSMProxy* TubesOf(vtkSMProxy* display)
{
  vtkSMProperty* exposed = display ? display->GetProperty("TubeRadius") : nullptr;
  const bool isChosen = exposed && display->GetProperty("Representation") &&
    std::string("Voxel Ray Traced Lines") ==
      vtkSMPropertyHelper(display, "Representation").GetAsString();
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

vtkBoundingBox InputBounds(vtkSMProxy* consumer)
{
  const vtkSMPropertyHelper input(consumer, "Input");
  auto* source = vtkSMSourceProxy::SafeDownCast(input.GetAsProxy());
  return source ? vtkBoundingBox(source->GetDataInformation(input.GetOutputPort())->GetBounds())
                : vtkBoundingBox();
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

}
