// Ray-traced light and the shade on other surfaces, against Embree and closed forms.

#include "Testing/Support/EmbreeScene.h"
#include "Testing/Support/Light.h"
#include "Testing/Support/Messages.h"
#include "Testing/Support/Reference.h"
#include "Testing/Support/Shapes.h"

#include <vtkLight.h>
#include <vtkPlane.h>
#include <vtkPlaneSource.h>

#include <iostream>
#include <numeric>

namespace vrtl::test
{
namespace
{

/// White tubes that show the open share of the sky.
Tubes AddOccluded(TestView& view, const Data& data, double radius, int samples)
{
  Tubes tubes = view.Add(data, radius);
  tubes.mapper->ScalarVisibilityOff();
  tubes.mapper->SetAmbientOcclusion(1);
  tubes.mapper->SetLighting(Mapper::RAY_TRACED_LIGHTING);
  tubes.mapper->SetSamples(samples);
  return tubes;
}

/// The mean gap to Embree, over the pixels that one tube fills.
double OcclusionError(const Shape& shape)
{
  const Data data = MakeLines(shape.lines);
  TestView view(96, 72);
  AddOccluded(view, data, shape.radius, 64);
  shape.Aim(view);
  // Six pixels across a tube.
  view.Camera()->SetViewAngle(
    std::min(30.0, 57.3 * 24 * shape.radius / Length(shape.eye - shape.target)));
  const Image picture = view.Render();
  const auto entries = Reference(view).Add({ data, shape.radius }).Entries();
  const std::vector<PixelRay> rays = PixelRays(view);
  const EmbreeScene embree(data, shape.radius);
  const auto lineAt = [&](std::size_t pixel)
  { return entries[pixel].empty() ? -1 : entries[pixel].front().cell; };
  std::vector<double> gaps;
  for (std::size_t pixel = 97; pixel + 97 < rays.size(); ++pixel)
  {
    const vtkIdType line = lineAt(pixel);
    if (line >= 0 && line == lineAt(pixel - 1) && line == lineAt(pixel + 1) &&
      line == lineAt(pixel - 96) && line == lineAt(pixel + 96))
    {
      const Vec3 point = rays[pixel].At(entries[pixel].front().t);
      const Vec3 normal = Normalized(AwayFromLine(shape.lines[line], point));
      const Vec3 origin = point + 0.01 * shape.radius * normal;
      const double open =
        OpenSky(normal, 400, [&](const Vec3& way) { return embree.FirstHit(origin, way) >= 0; });
      gaps.push_back(std::abs(picture.pixels[pixel][0] - open));
    }
  }
  EXPECT_GT(gaps.size(), 100);
  return std::accumulate(gaps.begin(), gaps.end(), 0.0) / static_cast<double>(gaps.size());
}

TEST(TracedLight, OcclusionIsEmbreesOnEveryShape)
{
  for (const auto& [name, shape] :
    { std::pair{ "Core", Core() }, std::pair{ "Few", Few() }, std::pair{ "Wake", Wake() },
      std::pair{ "Pipe", Pipe() }, std::pair{ "Corona", Corona() } })
  {
    const double error = OcclusionError(shape);
    std::cout << name << ": mean error " << error << "\n";
    EXPECT_LT(error, 0.04) << name;
  }
}

/// A rod along y, over a floor at z = 0 that is seen from above at 10 pixels a unit. The light
/// comes from -x at 45 degrees, so the rod's shadow is centred on x = 0 and is 2.83 wide.
class OnSurfaces : public testing::TestWithParam<int>
{
protected:
  OnSurfaces()
  {
    vtkNew<vtkLight> light;
    light->SetPosition(-1, 0, 1);
    view.renderer->AddLight(light);
    floor->SetScale(200);
    rod.mapper->SetShadows(1);
    rod.mapper->SetLighting(GetParam());
    rod.mapper->SetSamples(16);
    rod.mapper->ShadowsOnSurfacesOn();
    rod.mapper->ScalarVisibilityOff();
    rod.actor->GetProperty()->SetColor(1, 0, 0);
    view.Look({ 0, 0, 40 });
    view.Camera()->ParallelProjectionOn();
    view.Camera()->SetParallelScale(1.6);
    view.Camera()->SetClippingRange(5, 45);
  }

  static Polyline Rod(double x, double z, int segments = 60)
  {
    Polyline line;
    for (int i = 0; i <= segments; ++i)
    {
      line.push_back({ x, 40.0 * i / segments - 20, z });
    }
    return line;
  }

  static double LightAt(const Image& image, double x)
  {
    return image.At(static_cast<int>(80 + 10 * x), 16)[1];
  }
  static bool IsTraced() { return GetParam() == Mapper::RAY_TRACED_LIGHTING; }

  TestView view{ 160, 32 };
  vtkActor* floor = view.AddSurface(vtkNew<vtkPlaneSource>(), { 1, 1, 1 });
  Tubes rod = view.Add(MakeLines({ Rod(-4, 4) }), 1);
};

TEST_P(OnSurfaces, ShadowLiesWhereGeometryPutsIt)
{
  const Image image = view.Render();
  EXPECT_LT(LightAt(image, 0), IsTraced() ? 0.01 : 0.35);
  EXPECT_GT(LightAt(image, 5), 0.98);
  EXPECT_GT(LightAt(image, -7), 0.98);
  for (const double side : { -1, 1 })
  {
    const double reach = IsTraced() ? 0.15 : 0.9;
    EXPECT_LT(LightAt(image, side * (std::sqrt(2.0) - reach)), 0.5);
    EXPECT_GT(LightAt(image, side * (std::sqrt(2.0) + reach)), 0.5);
  }
  rod.mapper->ShadowsOnSurfacesOff();
  EXPECT_EQ(LightAt(view.Render(), 0), 1);
}

TEST_P(OnSurfaces, OcclusionIsThatOfALongCylinder)
{
  rod.mapper->SetShadows(0);
  rod.mapper->SetAmbientOcclusion(1);
  const Image image = view.Render();
  for (const double x : { -7.0, -2.0, 0.0, 6.0 })
  {
    // Its form factor is radius times height over the square of the distance.
    EXPECT_NEAR(LightAt(image, x), 1 - 4 / (16 + (x + 4) * (x + 4)), IsTraced() ? 0.02 : 0.12) << x;
  }
}

TEST_P(OnSurfaces, TubesOutOfSightAndTilesChangeNothing)
{
  const Image whole = view.Render();
  EXPECT_TRUE(Match(view.RenderInTiles(2), whole, 0.98, 8));
  // High enough for VTK to cull it.
  rod.mapper->SetInputData(MakeLines({ { { -30, -3, 30 }, { -30, 3, 30 } } }));
  EXPECT_LT(LightAt(view.Render(), 0), 0.8);
}

TEST_P(OnSurfaces, EdgesAndTranslucentTubesBlendOverTheShade)
{
  // A second rod, right over the shadow of the first.
  rod.mapper->SetInputData(MakeLines({ Rod(-4, 4), Rod(-0.77, 15) }));
  for (const bool peels : { false, true })
  {
    view.renderer->SetUseDepthPeeling(peels);
    rod.actor->GetProperty()->SetOpacity(1);
    const Image opaque = view.Render();
    EXPECT_LE(LightAt(opaque, 0.2), LightAt(opaque, 0.4) + 0.02) << peels;
    rod.actor->GetProperty()->SetOpacity(0.5);
    const Image translucent = view.Render();
    EXPECT_NEAR(LightAt(translucent, 0.4), 0.5, IsTraced() ? 0.02 : 0.3) << peels;
    EXPECT_NEAR(LightAt(translucent, 0.1), 0.5 * LightAt(translucent, 0.4), 0.03) << peels;
    EXPECT_NEAR(translucent.At(81, 16)[0] - LightAt(translucent, 0.1), 0.5, 0.03) << peels;
  }
}

TEST_P(OnSurfaces, WhatIsCutAwayCastsNothing)
{
  vtkNew<vtkPlane> plane;
  plane->SetNormal(0, 1, 0);
  plane->SetOrigin(0, 8, 0);
  rod.mapper->AddClippingPlane(plane);
  EXPECT_GT(LightAt(view.Render(), 0), 0.98);
}

INSTANTIATE_TEST_SUITE_P(
  TracedLight, OnSurfaces, testing::Values(Mapper::VOXEL_LIGHTING, Mapper::RAY_TRACED_LIGHTING));

TEST(TracedLight, OneTubeShadowsTheNextThroughTranslucency)
{
  TestView view(64, 64);
  vtkNew<vtkLight> light;
  light->SetPosition(0, -1, 1);
  view.renderer->AddLight(light);
  const Tubes below = view.Add(MakeLines({ { { 0, -20, 0 }, { 0, 20, 0 } } }), 1).Shade();
  const Tubes above = view.Add(MakeLines({ { { -20, -4, 5 }, { 0, -4, 5 }, { 20, -4, 5 } } }), 1);
  below.mapper->ScalarVisibilityOff();
  below.mapper->SetAmbientOcclusion(0);
  below.mapper->SetShadows(1);
  below.mapper->SetLighting(Mapper::RAY_TRACED_LIGHTING);
  below.mapper->SetSamples(16);
  view.Look({ 0, 0, 40 });
  view.Camera()->ParallelProjectionOn();
  view.Camera()->SetParallelScale(3.2);
  for (const double own : { 1.0, 0.6 })
  {
    for (const double opacity : { 1.0, 0.3 })
    {
      below.actor->GetProperty()->SetOpacity(own);
      above.actor->GetProperty()->SetOpacity(opacity);
      const Image image = view.Render();
      EXPECT_NEAR(image.At(32, 60)[0], own * std::sqrt(0.5), 0.02);
      EXPECT_NEAR(image.At(32, 32)[0], own * std::sqrt(0.5) * (1 - opacity), 0.02);
    }
  }
}

TEST(TracedLight, RefinesToItsSamplesAndGivesWayWhileTheCameraMoves)
{
  TestView view(96, 72);
  const Tubes tubes = AddOccluded(view, MakeLines(RandomWalks(1, 60)), 0.5, 8);
  view.Frame();
  const Image sampled = view.Render();
  tubes.mapper->SetSamples(1);
  view.Render();
  tubes.mapper->RefineOn();
  for (int sample = 1; sample < 8; ++sample)
  {
    // Every other sample in the thinnest strips.
    while (sample % 2 == 0 && !tubes.mapper->RefineFor(0))
    {
    }
    view.Render();
  }
  EXPECT_TRUE(Same(view.Pixels(), sampled));

  tubes.mapper->RefineOff();
  view.window->SetDesiredUpdateRate(0.15);
  view.Camera()->Azimuth(5);
  const Image moving = view.Render();
  tubes.mapper->SetLighting(Mapper::VOXEL_LIGHTING);
  EXPECT_TRUE(Same(view.Render(), moving));
}

TEST(TracedLight, WithoutRoomForAllListsIsVoxelLightAndOneWarning)
{
  TestView view(64, 48);
  const Tubes tubes = AddOccluded(view, MakeLines(RandomWalks(1, 2000)), 0.6, 1);
  tubes.mapper->SetVoxelResolution(48);
  tubes.mapper->SetVoxelMemoryLimit(6);
  view.Frame();
  view.Render();
  const Image shown = view.Render();
  EXPECT_TRUE(OneMessageWith("Raise VoxelMemoryLimit"));
  tubes.mapper->SetLighting(Mapper::VOXEL_LIGHTING);
  EXPECT_TRUE(Match(view.Render(), shown));
}

}
}
