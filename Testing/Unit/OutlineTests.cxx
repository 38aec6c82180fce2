// The minimum width, the halo, the fill light and the direction key.

#include "Testing/Support/Reference.h"
#include "Testing/Support/Shapes.h"

#include <vtkLightKit.h>

namespace vrtl::test
{
namespace
{

TEST(MinimumWidth, IsExactAtAnyDistanceInBothProjections)
{
  const Data data = MakeLines(RandomWalks(1, 25));
  TestView view(160, 120);
  const Tubes tubes = view.Add(data, 0.002);
  tubes.mapper->SetMinimumWidth(2.5);
  for (const int resolution : { 0, 64 })
  {
    tubes.mapper->SetVoxelResolution(resolution);
    for (const auto& [distance, isParallel, opacity] : { std::tuple{ 20.0, false, 1.0 },
           { 21.0, false, 1.0 }, { 60.0, true, 1.0 }, { 60.0, false, 0.5 }, { 400.0, false, 1.0 } })
    {
      view.Look({ -0.8 * distance, 0.6 * distance, 3 });
      view.Camera()->SetParallelProjection(isParallel);
      view.Camera()->SetParallelScale(15);
      tubes.actor->GetProperty()->SetOpacity(opacity);
      const Image image = view.Render();
      EXPECT_TRUE(Match(image,
        Reference(view).Add({ data, 0, opacity, WidenedRadii(view, data, 0.002, 2.5) }).Render(),
        0.99))
        << distance;
    }
  }
}

TEST(MinimumWidth, HoldsOnEveryShape)
{
  for (const Shape& shape : { Wake(), Clusters(), Pipe(), Corona() })
  {
    // The reference is slow with tapered tubes.
    std::vector<Polyline> some;
    for (std::size_t line = 0; line < shape.lines.size(); line += 3)
    {
      some.push_back(shape.lines[line]);
    }
    const Data data = MakeLines(some);
    TestView view(80, 60);
    const Tubes tubes = view.Add(data, shape.radius / 10);
    tubes.mapper->SetMinimumWidth(1.5);
    shape.Aim(view);
    const Image image = view.Render();
    const std::vector<double> radii = WidenedRadii(view, data, shape.radius / 10, 1.5);
    EXPECT_TRUE(Match(image, Reference(view).Add({ data, 0, 1, radii }).Render(), 0.99));
  }
}

TEST(MinimumWidth, KeepsALineThatPassesTheEyeThinAndUnbrokenInTilesToo)
{
  TestView view(240, 180);
  const Tubes tubes = view.Add(MakeLines({ { { 0.3, -1000, -1 }, { 0.3, 1000, -1 } } }), 1e-4);
  tubes.mapper->SetMinimumWidth(2);
  view.Look({ 0, 0, 0 }, { 0, 10, -1.5 });
  view.Camera()->SetClippingRange(0.5, 2000);
  for (const Image& image : { view.Render(), view.RenderInTiles(3) })
  {
    for (int y = 0; y < 135; ++y)
    {
      const auto row = image.pixels.begin() + static_cast<std::ptrdiff_t>(y) * 240;
      const auto width = 240 - std::count(row, row + 240, Vec3{});
      EXPECT_TRUE(width == 2 || width == 3) << width << " in row " << y;
    }
  }
}

TEST(MinimumWidth, LeavesThickTubesAndTheirLightAlone)
{
  TestView view;
  const Tubes tubes = view.Add(MakeLines(RandomWalks(1, 60)), 0.4).Shade();
  view.Frame();
  const Image plain = view.Render();
  tubes.mapper->SetMinimumWidth(1);
  EXPECT_TRUE(Match(view.Render(), plain));
  view.Camera()->Azimuth(20);
  view.Render();
  EXPECT_EQ(tubes.mapper->GetFrameStatistic("Voxelizations"), 0);
}

TEST(Halo, SurroundsATubeOnceAndHidesOnlyWhatIsBehind)
{
  // At 10 pixels a unit: a red line of many segments along x, over a green one along y.
  Polyline line;
  for (int i = -20; i <= 20; ++i)
  {
    line.push_back({ 0.3 * i, 0, 3 + 0.2 * i * i / 40 });
  }
  TestView view(160, 80);
  const Tubes red = view.Add(MakeLines({ line }), 1);
  const Tubes green = view.Add(MakeLines({ { { 0, -9, 0 }, { 0, 9, 0 } } }), 1);
  red.actor->GetProperty()->SetColor(1, 0, 0);
  green.actor->GetProperty()->SetColor(0, 1, 0);
  red.mapper->ScalarVisibilityOff();
  green.mapper->ScalarVisibilityOff();
  red.mapper->SetHalo(0.5);
  red.mapper->SetHaloColor(0, 0, 1);
  view.Look({ 0, 0, 40 });
  view.Camera()->ParallelProjectionOn();
  view.Camera()->SetParallelScale(4);
  for (const double opacity : { 1.0, 0.4 })
  {
    for (const int resolution : { 0, 32 })
    {
      red.actor->GetProperty()->SetOpacity(opacity);
      red.mapper->SetVoxelResolution(resolution);
      Image expected{ 160, 80, {} };
      for (int pixel = 0; pixel < 160 * 80; ++pixel)
      {
        const std::div_t place = std::div(pixel, 160);
        const double x = 0.1 * (place.rem - 79.5);
        const double apart = std::hypot(std::max(std::abs(x) - 6, 0.0), 0.1 * (place.quot - 39.5));
        const Vec3 behind = { 0, std::abs(x) < 1 ? 1.0 : 0.0, 0 };
        const Vec3 own = apart < 1 ? Vec3{ 1, 0, 0 } : Vec3{ 0, 0, 1 };
        expected.pixels.push_back(apart < 1.5 ? opacity * own + (1 - opacity) * behind : behind);
      }
      EXPECT_TRUE(Match(view.Render(), expected)) << opacity << " " << resolution;
    }
  }
}

TEST(Halo, OfTheBackgroundsColourLeavesTheFrontTubesAsTheyWere)
{
  TestView view;
  const Tubes tubes = view.Add(MakeLines(RandomWalks(3, 30)), 0.3);
  view.Frame();
  const Image plain = view.Render();
  tubes.mapper->SetHalo(0.4);
  const Image outlined = view.Render();
  std::size_t same = 0;
  for (std::size_t pixel = 0; pixel < plain.pixels.size(); ++pixel)
  {
    same += outlined.pixels[pixel] != Vec3{} && outlined.pixels[pixel] == plain.pixels[pixel];
  }
  EXPECT_GE(same + 5, outlined.Covered());
  EXPECT_GT(same, 0.7 * static_cast<double>(plain.Covered()));
  EXPECT_LT(same, 0.97 * static_cast<double>(plain.Covered()));
}

TEST(FillLight, BringsOutBlueFibresInTheShade)
{
  TestView view;
  vtkNew<vtkLightKit>()->AddLightsToRenderer(view.renderer);
  const Tubes tubes = view.Add(MakeLines(RandomWalks(1, 1500)), 0.2).Shade();
  tubes.mapper->ScalarVisibilityOff();
  tubes.actor->GetProperty()->SetColor(0, 0, 1);
  view.Frame();
  const auto darkLuminance = [&]
  {
    std::vector<double> values;
    for (const Vec3& pixel : view.Render().pixels)
    {
      values.resize(
        values.size() + (pixel != Vec3{} ? 1 : 0), Dot(pixel, { 0.2126, 0.7152, 0.0722 }));
    }
    std::sort(values.begin(), values.end());
    return values[values.size() / 4];
  };
  const double before = darkLuminance();
  tubes.mapper->SetFillLight(1);
  EXPECT_GT(darkLuminance(), 2.5 * before);
}

TEST(DirectionKey, TurnsWithTheCameraAndIsWholeInTiles)
{
  TestView view(400, 400);
  const Tubes tubes = view.Add(MakeLines({ { {}, { 0.1, 0, 0 } } }), 0.1);
  view.Look({ 30, 0, 0 });
  const Image without = view.Render();
  tubes.mapper->DirectionKeyOn();
  for (std::size_t axis = 0; axis < 3; ++axis)
  {
    // The axis along which the camera looks has its white letter in the middle, amid its colour.
    Vec3 color{};
    color[axis] = 1;
    for (const double side : { -30.0, 30.0 })
    {
      view.Look(side * color);
      const Image image = view.Render();
      const auto isWhite = [&](int x) { return image.At(x, 360)[(axis + 1) % 3] > 0.5; };
      EXPECT_TRUE(isWhite(side < 0 ? 361 : 360)) << axis;
      EXPECT_EQ(isWhite(356), side < 0) << "the minus of axis " << axis;
      const Vec3 beside = image.At(370, 360);
      EXPECT_GT(beside[axis], beside[(axis + 1) % 3] + beside[(axis + 2) % 3]) << axis;
    }
  }
  const Image whole = view.Render();
  EXPECT_TRUE(Match(view.RenderInTiles(4), whole));
  tubes.actor->VisibilityOff();
  EXPECT_EQ(view.Render().Covered(), 0);
  EXPECT_EQ(without.At(360, 360), Vec3{});
}

}
}
