#include "Floor.h"

#include "Chains.h"
#include "Common/Math.h"
#include "TubeProxies.h"

#include <pqApplicationCore.h>
#include <pqDataRepresentation.h>
#include <pqObjectBuilder.h>
#include <pqPipelineSource.h>
#include <pqRenderView.h>
#include <pqUndoStack.h>
#include <vtkCamera.h>
#include <vtkSMProperty.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMRenderViewProxy.h>
#include <vtkSMSessionProxyManager.h>
#include <vtkSMSettingsProxy.h>
#include <vtkSMTrace.h>

namespace vrtl
{
namespace
{

/// Returns where they lie in the view.
vtkBoundingBox CastShadowsOfTubes(pqRenderView* view)
{
  vtkBoundingBox bounds;
  for (pqRepresentation* display : view->getRepresentations())
  {
    if (ShownTubesOf(display->getProxy()))
    {
      SM_SCOPED_TRACE(PropertiesModified).arg("proxy", display->getProxy());
      vtkSMPropertyHelper(display->getProxy(), "TubeShadowsOnSurfaces").Set(1);
      display->getProxy()->UpdateVTKObjects();
      bounds.AddBox(Padded(BoundsInView(display->getProxy()), RadiusInUse(display->getProxy())));
    }
  }
  return bounds;
}

void PlaceBelow(vtkSMProxy* plane, const vtkBoundingBox& bounds, const Vec3& up)
{
  SM_SCOPED_TRACE(PropertiesModified).arg("proxy", plane);
  const Vec3 size = Corner(bounds, 7) - Corner(bounds, 0);
  const Vec3 middle = Centre(bounds) - 0.5 * std::abs(Dot(size, up)) * up;
  // Wide enough for the shadow of a low light.
  const double reach = 2 * bounds.GetMaxLength();
  const Vec3 across = reach * Vec3{ up[2], up[0], up[1] };
  const Vec3 along = reach * Vec3{ up[1], up[2], up[0] };
  vtkSMPropertyHelper(plane, "Origin").Set((middle - across - along).data(), 3);
  vtkSMPropertyHelper(plane, "Point1").Set((middle + across - along).data(), 3);
  vtkSMPropertyHelper(plane, "Point2").Set((middle - across + along).data(), 3);
  plane->UpdateVTKObjects();
}

void BlendIntoBackground(vtkSMProxy* display, vtkSMProxy* view)
{
  SM_SCOPED_TRACE(PropertiesModified).arg("proxy", display);
  vtkSMPropertyHelper(display, "Ambient").Set(1);
  vtkSMPropertyHelper(display, "Diffuse").Set(0);
  vtkSMPropertyHelper(display, "Pickable").Set(0);
  auto* palette = vtkSMSettingsProxy::SafeDownCast(
    display->GetSessionProxyManager()->GetProxy("settings", "ColorPalette"));
  const bool followsPalette =
    palette && vtkSMPropertyHelper(view, "UseColorPaletteForBackground").GetAsInt() != 0;
  for (const char* name : { "AmbientColor", "DiffuseColor" })
  {
    if (const char* linked = palette ? palette->GetSourcePropertyName(display, name) : nullptr)
    {
      palette->RemoveLink(std::string(linked).c_str(), display, name);
    }
    display->GetProperty(name)->Copy(
      followsPalette ? palette->GetProperty("BackgroundColor") : view->GetProperty("Background"));
    if (followsPalette)
    {
      palette->AddLink("BackgroundColor", display, name, true);
    }
  }
  display->UpdateVTKObjects();
}

}

void AddFloor(pqRenderView* view)
{
  BEGIN_UNDO_SET("Add Floor");
  if (const vtkBoundingBox bounds = CastShadowsOfTubes(view); bounds.IsValid())
  {
    pqPipelineSource* floor = pqApplicationCore::instance()->getObjectBuilder()->createSource(
      "sources", "PlaneSource", view->getServer());
    RenameActive(floor, "Floor");
    PlaceBelow(floor->getProxy(), bounds,
      NearestAxis(ToVec3(view->getRenderViewProxy()->GetActiveCamera()->GetViewUp())));
    ApplyNow();
    if (pqDataRepresentation* display = floor->getRepresentation(0, view))
    {
      BlendIntoBackground(display->getProxy(), view->getProxy());
    }
  }
  END_UNDO_SET();
  view->render();
}

}
