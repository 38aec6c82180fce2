#include "SelectionSphere.h"

#include "Common/Math.h"
#include "TubeProxies.h"

#include <pqPipelineSource.h>
#include <vtkSMProperty.h>
#include <vtkSMPropertyGroup.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMProxyListDomain.h>

namespace vrtl
{
namespace
{

vtkSMProxy* SphereOf(pqPipelineSource* source)
{
  vtkSMProxy* proxy = source->getProxy();
  vtkSMProperty* region = proxy->GetProperty("Region");
  return region && QString(proxy->GetXMLName()) == "SelectLines"
    ? region->FindDomain<vtkSMProxyListDomain>()->FindProxy("implicit_functions", "Sphere")
    : nullptr;
}

}

void NameSphere(pqPipelineSource* source)
{
  vtkSMProxy* sphere = SphereOf(source);
  if (sphere && sphere->GetNumberOfPropertyGroups() > 0)
  {
    sphere->GetPropertyGroup(0)->SetXMLLabel("Sphere Parameters");
  }
}

void PlaceSphere(pqPipelineSource* filter)
{
  vtkSMProxy* sphere = SphereOf(filter);
  const vtkBoundingBox bounds = sphere ? InputBounds(filter->getProxy()) : vtkBoundingBox();
  if (!bounds.IsValid() || !std::isnormal(bounds.GetMaxLength()))
  {
    return;
  }
  Vec3 centre{};
  if (Ask(filter->getProxy(), vtkPVSession::DATA_SERVER_ROOT, "FindCentralPoint")
        .GetArgument(0, 0, centre.data(), 3) &&
    IsFinite(centre))
  {
    vtkSMPropertyHelper(sphere, "Center").Set(centre.data(), 3);
  }
  vtkSMPropertyHelper(sphere, "Radius").Set(bounds.GetMaxLength() / 20);
  sphere->UpdateVTKObjects();
}

}
