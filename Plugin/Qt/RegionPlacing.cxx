#include "RegionPlacing.h"

#include "Chains.h"
#include "Common/AutomaticRadius.h"
#include "Common/Math.h"
#include "TubeProxies.h"
#include "UserChanges.h"

#include <pqDataRepresentation.h>
#include <pqPipelineSource.h>
#include <pqRenderView.h>
#include <vtkCamera.h>
#include <vtkCommand.h>
#include <vtkRenderer.h>
#include <vtkSMProperty.h>
#include <vtkSMPropertyGroup.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMProxyListDomain.h>
#include <vtkSMRenderViewProxy.h>
#include <vtkSMTrace.h>

#include <QPointF>

namespace vrtl
{
namespace
{

void SetVector(vtkSMProxy* proxy, const char* name, const Vec3& value)
{
  vtkSMPropertyHelper(proxy, name).Set(value.data(), 3);
  proxy->UpdateVTKObjects();
}

Vec3 VectorOf(vtkSMProxy* proxy, const char* name)
{
  Vec3 value{};
  vtkSMPropertyHelper(proxy, name).Get(value.data(), 3);
  return value;
}

/// All regions of a chain start at one size, however few lines are left.
vtkBoundingBox BoundsOfChain(pqPipelineSource* filter)
{
  return TransformBox(
    DisplayMatrixOf(filter), InputBounds(ChainUpTo(filter).value(1, filter)->getProxy()));
}

void TakeDisplayMatrix(pqPipelineSource* filter)
{
  pqDataRepresentation* display = InputOf(filter) ? DisplayOfChain(InputOf(filter)) : nullptr;
  const Matrix4 matrix = display ? MatrixOf(display->getProxy()) : DisplayMatrixOf(filter);
  if (matrix != DisplayMatrixOf(filter))
  {
    SM_SCOPED_TRACE(PropertiesModified).arg("proxy", filter->getProxy());
    vtkSMPropertyHelper(filter->getProxy(), "DisplayMatrix").Set(matrix.data(), matrix.size());
    filter->getProxy()->UpdateVTKObjects();
  }
}

class RegionMoved : public vtkCommand
{
public:
  explicit RegionMoved(pqPipelineSource* owner)
    : filter(owner)
  {
  }

  void Execute(vtkObject*, unsigned long, void*) override
  {
    if (filter && IsUsersChange())
    {
      TakeDisplayMatrix(filter);
    }
  }

private:
  QPointer<pqPipelineSource> filter;
};

/// At the point that the server has replied, or at the other one if it has found no line.
void PlaceRegions(
  pqPipelineSource* filter, const vtkClientServerStream& reply, const Vec3& otherwise)
{
  const vtkBoundingBox bounds = BoundsOfChain(filter);
  if (!bounds.IsValid() || !std::isnormal(bounds.GetMaxLength()))
  {
    return;
  }
  Vec3 centre{};
  centre = reply.GetArgument(0, 0, centre.data(), 3) && IsFinite(centre) ? centre : otherwise;
  const double radius = bounds.GetMaxLength() / 20;
  vtkSMPropertyHelper(RegionOf(filter, "Sphere"), "Radius").Set(radius);
  SetVector(RegionOf(filter, "Sphere"), "Center", centre);
  SetVector(RegionOf(filter, "Box"), "Position", centre - Vec3{ radius, radius, radius });
  SetVector(RegionOf(filter, "Box"), "Length", { 2 * radius, 2 * radius, 2 * radius });
  SetVector(RegionOf(filter, "Plane"), "Origin", centre);
}

/// From the near plane to the far one.
std::array<Vec3, 2> RayOf(pqRenderView* view, double x, double y)
{
  vtkRenderer* renderer = view->getRenderViewProxy()->GetRenderer();
  const Matrix4 worldFromClip =
    Inverse(ToMatrix(renderer->GetActiveCamera()->GetCompositeProjectionTransformMatrix(
      renderer->GetTiledAspectRatio(), -1, 1)));
  return { TransformPoint(worldFromClip, { x, y, -1 }),
    TransformPoint(worldFromClip, { x, y, 1 }) };
}

/// What the slab hides is not in sight.
void ShortenToSlab(std::array<Vec3, 2>& ray, vtkSMProxy* tubes)
{
  const Vec3 normal = Normalized(VectorOf(tubes, "TubeSlabNormal"));
  const double height = Dot(ray[0] - VectorOf(tubes, "TubeSlabOrigin"), normal);
  const double rise = Dot(ray[1] - ray[0], normal);
  const double half = vtkSMPropertyHelper(tubes, "TubeSlabThickness").GetAsDouble() / 2;
  if (vtkSMPropertyHelper(tubes, "TubeSlab").GetAsInt() != 0 && std::isnormal(rise))
  {
    const auto [enter, leave] = std::minmax({ (-half - height) / rise, (half - height) / rise });
    ray = { ray[0] + std::clamp(enter, 0.0, 1.0) * (ray[1] - ray[0]),
      ray[0] + std::clamp(leave, 0.0, 1.0) * (ray[1] - ray[0]) };
  }
}

}

vtkSMProxy* RegionOf(pqPipelineSource* filter, const char* shape)
{
  return IsA(filter, "SelectLines")
    ? filter->getProxy()->GetProperty("Region")->FindDomain<vtkSMProxyListDomain>()->FindProxy(
        "implicit_functions", shape)
    : nullptr;
}

Matrix4 DisplayMatrixOf(pqPipelineSource* filter)
{
  Matrix4 matrix{};
  vtkSMPropertyHelper(filter->getProxy(), "DisplayMatrix").Get(matrix.data(), matrix.size());
  return matrix;
}

void FollowDisplayWhenMoved(pqPipelineSource* source)
{
  for (const char* shape : { "Sphere", "Box", "Plane" })
  {
    if (vtkSMProxy* region = RegionOf(source, shape))
    {
      region->AddObserver(
        vtkCommand::PropertyModifiedEvent, vtk::TakeSmartPointer(new RegionMoved(source)));
    }
  }
}

void NameSphere(pqPipelineSource* source)
{
  vtkSMProxy* sphere = RegionOf(source, "Sphere");
  if (sphere && sphere->GetNumberOfPropertyGroups() > 0)
  {
    sphere->GetPropertyGroup(0)->SetXMLLabel("Sphere Parameters");
  }
}

void PlaceRegionsAmid(pqPipelineSource* filter)
{
  if (IsA(filter, "SelectLines"))
  {
    TakeDisplayMatrix(filter);
    PlaceRegions(filter,
      Ask(filter->getProxy(), vtkPVSession::DATA_SERVER_ROOT, "FindCentralPoint"),
      Centre(BoundsOfChain(filter)));
  }
}

void PlaceRegionsInSight(pqPipelineSource* filter, pqRenderView* view, const QPointF& place)
{
  if (!IsA(filter, "SelectLines"))
  {
    return;
  }
  std::array<Vec3, 2> ray = RayOf(view, place.x(), place.y());
  pqDataRepresentation* input = InputOf(filter)->getRepresentation(0, view);
  vtkSMProxy* tubes = input ? TubesOf(input->getProxy()) : nullptr;
  if (tubes)
  {
    ShortenToSlab(ray, tubes);
  }
  const double radius = MedianScale(DisplayMatrixOf(filter)) *
    (tubes ? RadiusInUse(input->getProxy()) : AutomaticRadiusFor(InputBounds(filter->getProxy())));
  const Vec3 along = Normalized(ray[1] - ray[0]);
  PlaceRegions(filter,
    Ask(filter->getProxy(), vtkPVSession::DATA_SERVER_ROOT, "FindPointOnSight",
      vtkClientServerStream::InsertArray(ray[0].data(), 3),
      vtkClientServerStream::InsertArray(ray[1].data(), 3), radius),
    ray[0] + Dot(Centre(BoundsOfChain(filter)) - ray[0], along) * along);
}

}
