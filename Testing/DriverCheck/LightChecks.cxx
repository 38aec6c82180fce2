// Both kinds of light, on tubes and on a floor, against rays that test every segment.
#include "Cases.h"
#include "Testing/Support/Light.h"
#include "Testing/Support/Reference.h"
#include "Testing/Support/Shapes.h"

#include <vtkLight.h>
#include <vtkPlaneSource.h>

namespace vrtl::test
{
namespace
{

constexpr double FloorHeight = -9;
/// Of the key light, in radians.
constexpr double LightRadius = 0.07;

enum class Effect
{
  Occlusion,
  Shadow
};

/// White tubes under one light, perhaps over a white floor.
class LitView : public ShapeView
{
public:
  LitView(Shape shown, int lighting, bool withFloor)
    : ShapeView(shown, 48, 120, 90)
    , shape(std::move(shown))
    , hasFloor(withFloor)
  {
    vtkNew<vtkLight> sun;
    sun->SetPosition(toLight.data());
    renderer->AddLight(sun);
    tubes.mapper->ScalarVisibilityOff();
    tubes.mapper->SetLighting(lighting);
    tubes.mapper->SetShadowsOnSurfaces(hasFloor);
    tubes.mapper->SetSamples(lighting == Mapper::RAY_TRACED_LIGHTING ? 16 : 1);
    if (hasFloor)
    {
      vtkActor* floor = AddSurface(vtkNew<vtkPlaneSource>(), { 1, 1, 1 });
      floor->SetScale(400);
      floor->SetPosition(0, 0, FloorHeight);
    }
  }

  /// Over the tubes or, if there is one, over the floor.
  void Compare(Findings& findings, const std::string& what, Effect effect, double levels)
  {
    tubes.mapper->SetAmbientOcclusion(effect == Effect::Occlusion ? 1 : 0);
    tubes.mapper->SetShadows(effect == Effect::Shadow ? 1 : 0);
    tubes.actor->GetProperty()->SetAmbient(effect == Effect::Occlusion ? 1 : 0);
    tubes.actor->GetProperty()->SetDiffuse(effect == Effect::Shadow ? 1 : 0);
    Image drawn = Render();
    Image expected = drawn;
    const auto entries = Reference(*this).Add({ data, shape.radius }).Entries();
    const auto lineAt = [&](int pixel)
    {
      const std::vector<Reference::Entry>& met =
        entries[std::clamp<int>(pixel, 0, entries.size() - 1)];
      return met.empty() ? -1 : met.front().cell;
    };
    const std::vector<PixelRay> rays = PixelRays(*this);
    for (int pixel = 0; pixel < static_cast<int>(rays.size()); ++pixel)
    {
      // Several samples blur a silhouette, so only the pixels count that one surface fills.
      const vtkIdType line = lineAt(pixel);
      const bool counts = (line < 0) == hasFloor && line == lineAt(pixel - 1) &&
        line == lineAt(pixel + 1) && line == lineAt(pixel - drawn.width) &&
        line == lineAt(pixel + drawn.width);
      // Black is for those that do not count.
      const auto grey = [](double level) { return std::max(level, 1.0 / 255) * Vec3{ 1, 1, 1 }; };
      expected.pixels[pixel] = counts ? grey(LightAt(rays[pixel], entries[pixel], effect)) : Vec3{};
      drawn.pixels[pixel] = counts ? grey(drawn.pixels[pixel][0]) : Vec3{};
    }
    findings.CompareMeans(what, drawn, expected, levels);
  }

private:
  double LightAt(const PixelRay& ray, const std::vector<Reference::Entry>& met, Effect effect) const
  {
    const Vec3 point =
      ray.At(met.empty() ? (FloorHeight - ray.origin[2]) / ray.direction[2] : met.front().t);
    const Vec3 normal = met.empty()
      ? Vec3{ 0, 0, 1 }
      : Normalized(AwayFromLine(shape.lines[met.front().cell], point));
    const auto isBlocked = [&, origin = point + 0.01 * shape.radius * normal](const Vec3& way)
    { return MeetsTubes(shape.lines, shape.radius, origin, way); };
    if (effect == Effect::Occlusion)
    {
      return OpenSky(normal, 64, isBlocked);
    }
    // The light is a disc, for which the outline of a sphere stands.
    Dice dice(1);
    double open = 0;
    for (int count = 0; count < 32; ++count)
    {
      open +=
        isBlocked(Normalized(toLight + LightRadius * Normalized(dice.InCube(1)))) ? 0 : 1.0 / 32;
    }
    // The floor is unlit, and so loses nothing by its slant.
    return met.empty() ? open : open * std::max(Dot(normal, toLight), 0.0);
  }

  Shape shape;
  bool hasFloor;
  Vec3 toLight = Normalized({ -0.6, -0.7, 1 });
};

Shape Tangle()
{
  return { RandomWalks(1, 30, 6, 2.5), 0.9, { -22, 18, 34 }, { 0, 0, -3 } };
}

// Voxel light only approximates brute force, and rays are noisy. With no occlusion or shadow at
// all, the tubes would be 59 and 35 levels off, and the floor 32 and 45.

void CheckVoxelLight(Findings& findings)
{
  LitView view(Tangle(), Mapper::VOXEL_LIGHTING, false);
  view.Compare(findings, "shadows", Effect::Shadow, 16);
  view.Compare(findings, "occlusion", Effect::Occlusion, 38);
}

void CheckTracedLight(Findings& findings)
{
  LitView view(Tangle(), Mapper::RAY_TRACED_LIGHTING, false);
  view.Compare(findings, "shadows", Effect::Shadow, 13);
  view.Compare(findings, "occlusion", Effect::Occlusion, 12);
}

void CheckSurfaces(Findings& findings)
{
  const Shape thin = { RandomWalks(1, 70, 4, 4), 0.3, Tangle().eye, Tangle().target };
  LitView cones(thin, Mapper::VOXEL_LIGHTING, true);
  cones.Compare(findings, "shadows by cones", Effect::Shadow, 10);
  cones.Compare(findings, "occlusion by cones", Effect::Occlusion, 18);
  LitView rays(thin, Mapper::RAY_TRACED_LIGHTING, true);
  rays.Compare(findings, "occlusion by rays", Effect::Occlusion, 11);
  rays.Compare(findings, "shadows by rays", Effect::Shadow, 7);
}

/// These short cuts have no brute force, but must leave the light as it is.
void CheckShortCuts(Findings& findings)
{
  ShapeView view(Crowd(9000), 48);
  view.tubes.Shade();
  const Image drawn = view.Render();
  view.data->GetPoints()->Modified();
  findings.Compare("late counts", view.Render(), drawn);
  view.tubes.mapper->SetDisabledFeatures(Mapper::SHADING_AFTER_TRACE_FEATURE);
  findings.Compare("shading after the trace", drawn, view.Render());
  view.tubes.mapper->SetDisabledFeatures(Mapper::THINNING_FEATURE);
  const Image whole = view.Render();
  findings.CompareMeans("thinning", drawn, whole, 2);
  findings.Require("some segments are left out", MeanGap(drawn, whole) > 0.05);
}

}

Cases LightChecks()
{
  return { { "voxel-light", "Occlusion and shadows from the voxels", CheckVoxelLight },
    { "thinned-light", "The voxel light of a large set, against that of all its segments",
      CheckShortCuts },
    { "traced-light", "Ray-traced occlusion and shadows", CheckTracedLight },
    { "surface-shade", "Shade on a floor, with both kinds of light", CheckSurfaces } };
}

}
