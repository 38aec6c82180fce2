#include "RegionHandle.h"

#include "Common/Math.h"
#include "RegionPlacing.h"
#include "TubeProxies.h"

#include <pqApplicationCore.h>
#include <pqPipelineSource.h>
#include <pqServerManagerModel.h>
#include <pqView.h>
#include <vtkCommand.h>
#include <vtkSMNewWidgetRepresentationProxy.h>
#include <vtkSMParaViewPipelineController.h>
#include <vtkSMProperty.h>
#include <vtkSMPropertyGroup.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMSessionProxyManager.h>
#include <vtkSMTrace.h>
#include <vtkSMUncheckedPropertyHelper.h>

#include <map>

namespace vrtl
{
namespace
{

vtkSMProxy* ChosenRegionOf(pqPipelineSource* filter)
{
  return vtkSMPropertyHelper(filter->getProxy(), "Region").GetAsProxy();
}

}

RegionHandle::RegionHandle(pqPipelineSource* source, pqView* shownIn)
  : filter(source)
  , view(shownIn)
  , region(ChosenRegionOf(source))
{
  SCOPED_UNDO_EXCLUDE();
  const std::string shape = region->GetXMLName();
  const std::string name = (shape == "Plane" ? "ImplicitPlane" : shape) + "WidgetRepresentation";
  widget = vtk::TakeSmartPointer(vtkSMNewWidgetRepresentationProxy::SafeDownCast(
    region->GetSessionProxyManager()->NewProxy("representations", name.c_str())));
  vtkNew<vtkSMParaViewPipelineController>()->InitializeProxy(widget);
  // Nothing that happens to a prototype is recorded for Undo.
  widget->PrototypeOn();
  if (shape == "Box")
  {
    vtkSMPropertyHelper(widget, "PlaceWidget")
      .Set(std::array<double, 6>{ 0, 1, 0, 1, 0, 1 }.data(), 6);
  }
  else if (std::array<double, 6> bounds{}; shape == "Plane")
  {
    TransformBox(DisplayMatrixOf(source), InputBounds(source->getProxy())).GetBounds(bounds.data());
    vtkSMPropertyHelper(widget, "WidgetBounds").Set(bounds.data(), 6);
    vtkSMPropertyHelper(widget, "DrawPlane").Set(0);
  }
  widget->UpdateVTKObjects();
  widget->LinkProperties(region, region->GetPropertyGroup(0));
  vtkSMPropertyHelper(view->getProxy(), "HiddenRepresentations").Add(widget);
  view->getProxy()->UpdateVTKObjects();
  vtkSMPropertyHelper(widget, "Visibility").Set(1);
  vtkSMPropertyHelper(widget, "Enabled").Set(1);
  widget->UpdateVTKObjects();

  timer.setSingleShot(true);
  QObject::connect(&timer, &QTimer::timeout, [this] { Apply(); });
  widget->AddObserver(vtkCommand::InteractionEvent, this, &RegionHandle::Move);
  widget->AddObserver(vtkCommand::EndInteractionEvent, this, &RegionHandle::Drop);
}

RegionHandle::~RegionHandle()
{
  SCOPED_UNDO_EXCLUDE();
  widget->RemoveObservers(vtkCommand::InteractionEvent);
  widget->RemoveObservers(vtkCommand::EndInteractionEvent);
  widget->UnlinkProperties(region);
  vtkSMPropertyHelper(widget, "Enabled").Set(0);
  widget->UpdateVTKObjects();
  if (view)
  {
    vtkSMPropertyHelper(view->getProxy(), "HiddenRepresentations").Remove(widget);
    view->getProxy()->UpdateVTKObjects();
  }
}

bool RegionHandle::IsOf(pqPipelineSource* source) const
{
  return source == filter && ChosenRegionOf(source) == region;
}

void RegionHandle::Move()
{
  drag.Begin("Move Region");
  timer.start(0);
}

void RegionHandle::Drop()
{
  if (timer.isActive())
  {
    timer.stop();
    Apply();
  }
  drag.End();
}

void RegionHandle::Apply()
{
  {
    SM_SCOPED_TRACE(PropertiesModified).arg("proxy", filter->getProxy());
    // The widget has set the values that a panel would show until Apply is pressed.
    vtkSMPropertyGroup* group = region->GetPropertyGroup(0);
    for (unsigned int index = 0; index < group->GetNumberOfProperties(); ++index)
    {
      vtkSMProperty* property = group->GetProperty(index);
      if (property->IsA("vtkSMDoubleVectorProperty"))
      {
        const std::vector<double> values = vtkSMUncheckedPropertyHelper(property).GetDoubleArray();
        vtkSMPropertyHelper(property).Set(values.data(), values.size());
      }
    }
    region->UpdateVTKObjects();
  }
  pqApplicationCore::instance()->render();
}

void ColorByRole(vtkSMNewWidgetRepresentationProxy* widget, pqPipelineSource* filter)
{
  const auto isOn = [filter](const char* name)
  { return vtkSMUncheckedPropertyHelper(filter->getProxy(), name).GetAsInt() != 0; };
  const Vec3 color = isOn("Mode") == isOn("Invert") ? Vec3{ 0.2, 1, 0.3 } : Vec3{ 1, 0.15, 0.1 };
  static const std::multimap<std::string, const char*> Parts = { { "SphereRepresentation",
                                                                   "GetSphereProperty" },
    { "BoxRepresentation", "GetOutlineProperty" }, { "BoxRepresentation", "GetHandleProperty" },
    { "ImplicitPlaneRepresentation", "GetEdgesProperty" },
    { "ImplicitPlaneRepresentation", "GetNormalProperty" } };
  // No property of ParaView 5.11's widgets sets a colour.
  vtkSMProxy* shape = widget->GetRepresentationProxy();
  vtkClientServerStream stream;
  for (auto [part, end] = Parts.equal_range(shape->GetXMLName()); part != end; ++part)
  {
    const auto call = [&, getter = part->second](const char* method, auto... values)
    {
      stream << vtkClientServerStream::Invoke << VTKOBJECT(shape) << getter
             << vtkClientServerStream::End;
      ((stream << vtkClientServerStream::Invoke << vtkClientServerStream::LastResult << method)
        << ... << values)
        << vtkClientServerStream::End;
    };
    call("SetColor", color[0], color[1], color[2]);
    call("SetAmbient", 1.0);
    call("SetDiffuse", 0.0);
  }
  shape->GetSession()->ExecuteStream(shape->GetLocation(), stream);
}

}
