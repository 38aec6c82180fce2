// The light of a dense core must not depend on far lines, on the boxes, or on the view.
#include "Testing/Support/Shapes.h"

#include <vtkLight.h>

#include <numeric>

namespace vrtl::test
{
namespace
{

/// White tubes under a light that stands still in the world.
struct LitView : TestView
{
  explicit LitView(const Shape& shape)
    : tubes(Add(MakeLines(shape.lines), shape.radius).Shade())
  {
    tubes.mapper->ScalarVisibilityOff();
    vtkNew<vtkLight> sun;
    sun->SetPosition(-0.4, 0.1, 1);
    renderer->AddLight(sun);
    shape.Aim(*this);
  }

  Image WithoutOcclusionAndShadows()
  {
    tubes.mapper->SetAmbientOcclusion(0);
    tubes.mapper->SetShadows(0);
    Image image = Render();
    tubes.Shade();
    return image;
  }

  Tubes tubes;
};

TEST(ShapeLight, IsTheSameWithAndWithoutFarLines)
{
  Shape shortPipe = Pipe();
  for (Polyline& line : shortPipe.lines)
  {
    line = { line.begin() + 140, line.end() - 140 };
  }
  for (const auto& [alone, whole] : { std::pair{ Core(), Wake() }, std::pair{ Core(), Clusters() },
         std::pair{ Corona(0), Corona() }, std::pair{ shortPipe, Pipe() } })
  {
    const Image expected = LitView(alone).Render();
    LitView view(whole);
    const double gap = MeanGap(view.Render(), expected);
    std::cout << "mean gap " << gap << " / 255\n";
    EXPECT_LE(gap, 10);
    EXPECT_GT(MeanGap(view.WithoutOcclusionAndShadows(), expected), 2 * gap + 10);
  }
}

TEST(ShapeLight, OfAFunnelDarkensTowardsItsThroatHoweverItIsFound)
{
  LitView view(Funnel());
  view.renderer->RemoveAllLights();
  view.Render();
  // The headlight turns with the camera, and shadows are then found only round the hits.
  view.Camera()->Azimuth(10);
  const Image lit = view.Render();
  view.tubes.mapper->SetSamples(2);
  view.Camera()->Azimuth(10);
  view.Render();
  view.Camera()->Azimuth(-10);
  view.Render();
  view.tubes.mapper->SetSamples(1);
  EXPECT_TRUE(Match(view.Render(), lit, 0.999, 1));

  view.tubes.actor->GetProperty()->SetAmbient(1);
  view.tubes.actor->GetProperty()->SetDiffuse(0);
  const Image occluded = view.Render();
  const auto darkestRound = [&](int column)
  {
    double darkest = 1;
    for (int pixel = 0; pixel < 1600; ++pixel)
    {
      const double level = occluded.At(column - 20 + pixel % 40, 70 + pixel / 40)[0];
      darkest = level > 0 ? std::min(darkest, level) : darkest;
    }
    return darkest;
  };
  EXPECT_LT(darkestRound(120), 0.8 * darkestRound(20));
}

TEST(ShapeLight, AfterTheTraceIsFoundForFewerCells)
{
  LitView view(Funnel());
  view.tubes.mapper->CountRayWorkOn();
  const auto shadedCells = [&]
  {
    view.Render();
    return view.tubes.mapper->GetFrameStatistic("ShadedCells");
  };
  const double after = shadedCells();
  EXPECT_EQ(shadedCells(), 0);
  view.tubes.mapper->SetDisabledFeatures(Mapper::SHADING_AFTER_TRACE_FEATURE);
  EXPECT_GT(after, 0);
  EXPECT_GT(shadedCells(), 2 * after);
}

TEST(ShapeLight, SmallSourceFarAwayLooksAsItDoesOnItsOwn)
{
  Shape small = Core();
  small.lines = Placed(RandomWalks(4, 600), { 3000, 0, 0 }, 0.1);
  small.radius = 0.01;
  small.target = { 3000, 0, 0 };
  small.eye = small.target + 0.1 * small.eye;
  LitView view(small);
  const Image alone = view.Render();
  view.Add(MakeLines(Core().lines), 0.2).Shade();
  EXPECT_TRUE(Match(view.Render(), alone, 0.99, 4));
  EXPECT_EQ(view.tubes.mapper->GetNumberOfSegments(), 600 * 15 + 1500 * 23);
}

TEST(ShapeLight, HasNoSeamAlongAnEvenBundle)
{
  // Straight lines whose points crowd in the middle, which therefore gets finer boxes.
  Shape bundle{ {}, 0.02, { 0, -100, 0 } };
  Dice dice(7);
  for (int line = 0; line < 400; ++line)
  {
    const Vec3 offset = dice.InCube(1);
    bundle.lines.emplace_back();
    for (int point = 0; point <= 100; ++point)
    {
      bundle.lines.back().push_back({ std::sinh(0.12 * point - 6), offset[1], offset[2] });
    }
  }
  LitView view(bundle);
  view.window->SetSize(1200, 60);
  view.Camera()->ParallelProjectionOn();
  view.Camera()->SetParallelScale(1.2);
  const Image image = view.Render();
  EXPECT_GT(view.tubes.mapper->GetFrameStatistic("Boxes"), 2);
  const auto column = [&](int x)
  {
    double sum = 0;
    for (int y = 10; y < 50; ++y)
    {
      sum += image.At(x, y)[0];
    }
    return 255 * sum / 40;
  };
  // Over a quarter of the bundle's width.
  constexpr int Apart = 12;
  double largestStep = 0;
  for (int x = Apart; x < image.width; ++x)
  {
    largestStep = std::max(largestStep, std::abs(column(x) - column(x - Apart)));
  }
  std::cout << "largest step " << largestStep << " / 255\n";
  EXPECT_GT(column(600), 20);
  EXPECT_LT(largestStep, 5);
}

TEST(ShapeLight, HasNoSeamBetweenTheTilesOfAScreenshot)
{
  for (const Shape& shape : { Wake(), Pipe(), Flow() })
  {
    const Image tiled = LitView(shape).RenderInTiles(3);
    EXPECT_TRUE(Match(tiled, LitView(shape).Render(), 0.998, 2));
  }
}

TEST(ShapeLight, DoesNotDependOnTheWayThatTheCameraCame)
{
  for (const Shape& shape : { Clusters(), Pipe(), Flow() })
  {
    const Image expected = LitView(shape).Render();
    LitView view(shape);
    for (const double distance : { 300.0, 30.0, 0.2, 3.0 })
    {
      view.Look(distance * shape.eye, distance * Vec3{ 1, 1, 1 });
      view.Render();
    }
    shape.Aim(view);
    EXPECT_TRUE(Match(view.Render(), expected, 0.998, 2));
  }
}

TEST(ShapeLight, OccupancyShowsTheCoreAmongFarLines)
{
  const auto occupancyOf = [](const Shape& shape)
  {
    LitView view(shape);
    view.tubes.mapper->SetVoxelDisplayMode(Mapper::OCCUPANCY);
    return view.Render();
  };
  const Image alone = occupancyOf(Core());
  EXPECT_GT(alone.Covered(), 10000);
  EXPECT_LT(MeanGap(occupancyOf(Wake()), alone), 10);
  EXPECT_LT(MeanGap(occupancyOf(Clusters()), alone), 2);
}

}
}
