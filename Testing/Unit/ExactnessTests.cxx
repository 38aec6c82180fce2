// Pictures against references that have no voxels.
#include "Testing/Support/EmbreeScene.h"
#include "Testing/Support/Reference.h"
#include "Testing/Support/Shapes.h"
#include "vtkLineSetSource.h"

#include <vtkFloatArray.h>
#include <vtkLightKit.h>

namespace vrtl::test
{
namespace
{

class Exact : public testing::TestWithParam<bool>
{
protected:
  void SetUp() override
  {
    data = GetParam() ? BundlesSmall() : Generated(vtkLineSetSource::TURBULENCE, 1500, 2);
    if (!data)
    {
      GTEST_SKIP() << "Bundles Small is absent";
    }
    tubes = view.Add(data, Radius);
    view.Look({ -200, 170, 60 });
  }

  void ExpectReference()
  {
    const auto entries = Reference(view).Add({ data, Radius }).Entries();
    for (const double opacity : { 1.0, 0.5, 0.1 })
    {
      tubes.actor->GetProperty()->SetOpacity(opacity);
      const Image actual = view.Render();
      const Image expected = Reference::Blend(view, entries, opacity);
      EXPECT_TRUE(Match(actual, expected)) << "opacity " << opacity;
      std::cout << "opacity " << opacity << ": " << Match(actual, expected).message() << "\n";
    }
  }

  static constexpr double Radius = 0.2;
  TestView view{ 320, 200 };
  Data data;
  Tubes tubes;
};

TEST_P(Exact, FromOutside)
{
  ExpectReference();
}

TEST_P(Exact, FromInside)
{
  view.Look({ -22, -12, 14 }, { 20, 0, 0 }, 70);
  view.Camera()->SetClippingRange(1.5, 300);
  view.window->SetSize(200, 120);
  ExpectReference();
}

TEST_P(Exact, InParallelProjectionWithPeeling)
{
  view.Camera()->ParallelProjectionOn();
  view.Camera()->SetParallelScale(60);
  view.Peel();
  ExpectReference();
}

TEST_P(Exact, DepthIsEmbreesFirstHit)
{
  view.Render();
  vtkNew<vtkFloatArray> depths;
  view.window->GetZbufferData(0, 0, 319, 199, depths);
  const EmbreeScene embree(data, Radius);
  const double near = view.Camera()->GetClippingRange()[0];
  const double far = view.Camera()->GetClippingRange()[1];
  const std::vector<PixelRay> rays = PixelRays(view);
  double hits = 0;
  double close = 0;
  for (std::size_t pixel = 0; pixel < rays.size(); ++pixel)
  {
    const double expected = embree.FirstHit(rays[pixel].origin, Normalized(rays[pixel].direction));
    const double depth = depths->GetValue(static_cast<vtkIdType>(pixel));
    const double t = (near * far / (far - depth * (far - near)) - near) / (far - near);
    hits += expected >= 0 || depth < 1;
    close +=
      expected >= 0 && std::abs(t * Length(rays[pixel].direction) - expected) < 0.05 * Radius;
  }
  EXPECT_GT(hits, 10000);
  EXPECT_GT(close / hits, 0.998);
  std::cout << 100 * close / hits << "% of depths agree\n";
}

TEST_P(Exact, ResolutionAndVoxelizerLeaveTheUnshadedPicture)
{
  for (const double opacity : { 1.0, 0.3 })
  {
    tubes.actor->GetProperty()->SetOpacity(opacity);
    tubes.mapper->SetVoxelResolution(0);
    const Image expected = view.Render();
    for (const int resolution : { 45, 200 })
    {
      tubes.mapper->SetVoxelResolution(resolution);
      tubes.mapper->SetVoxelTraversal(resolution < 100 ? Mapper::AABB : Mapper::CAPSULE);
      // Another grid rounds the points differently, which moves a few silhouettes.
      EXPECT_TRUE(Match(view.Render(), expected, 0.998, 2)) << opacity << " " << resolution;
    }
  }
}

TEST_P(Exact, CullingLeavesThePictureShadedOrNot)
{
  const vtkNew<vtkLightKit> lights;
  lights->AddLightsToRenderer(view.renderer);
  tubes.mapper->SetRadius(0.5);
  tubes.mapper->SetVoxelResolution(128);
  for (const bool shaded : { false, true })
  {
    if (shaded)
    {
      tubes.Shade();
    }
    for (const double opacity : { 0.6, 1.0 })
    {
      tubes.actor->GetProperty()->SetOpacity(opacity);
      tubes.mapper->VoxelCullingOff();
      const Image expected = view.Render();
      tubes.mapper->VoxelCullingOn();
      data->GetPoints()->Modified();
      EXPECT_TRUE(Same(view.Render(), expected)) << shaded << " " << opacity;
      EXPECT_LT(tubes.mapper->GetNumberOfVisibleVoxels(), tubes.mapper->GetNumberOfOccupiedVoxels())
        << shaded << " " << opacity;
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Generated, Exact, testing::Values(false));
INSTANTIATE_TEST_SUITE_P(BundlesSmall, Exact, testing::Values(true));

TEST(Culling, RaysThroughAHoleGetTheListsThatWereCulled)
{
  const Data data = MakeLines(SlittedWall().lines);
  TestView view;
  const Tubes tubes = view.Add(data, 0.17);
  tubes.mapper->SetVoxelResolution(48);
  view.Look({ 0, 0, 80 });
  view.Camera()->ParallelProjectionOn();
  view.Camera()->SetParallelScale(9.1);
  EXPECT_TRUE(Match(view.Render(), Expected(view, data, 0.17)));
  EXPECT_EQ(tubes.mapper->GetFrameStatistic("ListBuilds"), 2);

  tubes.Shade();
  data->GetPoints()->Modified();
  const Image repaired = view.Render();
  tubes.mapper->VoxelCullingOff();
  data->GetPoints()->Modified();
  EXPECT_TRUE(Same(repaired, view.Render()));
}

TEST(Culling, DDALeavesHolesAsItsHelpSays)
{
  const Data data = MakeLines(RandomWalks(1, 30));
  TestView view;
  view.Add(data, 0.3).mapper->SetVoxelTraversal(Mapper::DDA);
  view.Frame();
  const double share = 1.0 * static_cast<double>(view.Render().Covered()) /
    static_cast<double>(Expected(view, data, 0.3).Covered());
  EXPECT_GT(share, 0.02);
  EXPECT_LT(share, 0.9);
}

}
}
