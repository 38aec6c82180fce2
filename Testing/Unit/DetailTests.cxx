// The level of detail of translucent lines that a moving camera gets, against the exact picture.

#include "Compatibility/OpenGL.h"
#include "Testing/Support/Overrides.h"
#include "Testing/Support/Reference.h"
#include "Testing/Support/Shapes.h"

namespace vrtl::test
{
namespace
{

/// Along x, in the plane of that y.
std::vector<Polyline> Level(double y, const std::vector<double>& heights)
{
  std::vector<Polyline> lines(heights.size());
  std::transform(heights.begin(), heights.end(), lines.begin(),
    [y](double z) {
      return Polyline{ { -10, y, z }, { 0, y, z }, { 10, y, z } };
    });
  return lines;
}

TEST(Detail, InMotionIsCloseToTheStillPictureWhichIsExact)
{
  for (const Shape& shape : { Core(), Wake() })
  {
    const Data data = MakeLines(shape.lines);
    TestView view(320, 240);
    const Tubes tubes = view.Add(data, shape.radius, 0.1);
    tubes.mapper->SetVoxelResolution(24);
    shape.Aim(view);
    const Image moving = view.RenderInMotion();
    EXPECT_EQ(tubes.mapper->GetFrameStatistic("PixelStride"), 2);
    const Image still = view.Render();
    EXPECT_TRUE(Match(still, Expected(view, data, shape.radius, 0.1)));
    EXPECT_LT(MeanGap(Blurred(moving), Blurred(still)), 6);
    EXPECT_NEAR(moving.Brightness() / still.Brightness(), 1, 0.05);
  }
}

TEST(Detail, OfRealBundlesIsWithinSixLevelsWhenBlurred)
{
  const Data data = BundlesSmall();
  if (!data)
  {
    GTEST_SKIP() << "Bundles Small is absent.";
  }
  TestView view(960, 544);
  const Tubes tubes = view.Add(data, 0.2, 0.1).Shade();
  tubes.mapper->ScalarVisibilityOff();
  tubes.mapper->SetTubeColorMode(Mapper::COLOR_BY_DIRECTION);
  view.Look({ -200, 170, 60 });
  const Image moving = Blurred(view.RenderInMotion());
  const Image still = Blurred(view.Render());
  double sum = 0;
  for (std::size_t square = 0; square < still.pixels.size(); ++square)
  {
    const Vec3 gap = moving.pixels[square] - still.pixels[square];
    sum += 255 * (std::abs(gap[0]) + std::abs(gap[1]) + std::abs(gap[2])) / 3;
  }
  std::cout << "mean gap " << sum / static_cast<double>(still.Covered()) << " / 255\n";
  EXPECT_LT(sum / static_cast<double>(still.Covered()), 6);
}

TEST(Detail, ThinsACrowdAndLosesNoLineOfASparseBundleBeforeIt)
{
  Dice dice(52);
  std::vector<double> crowd(2000);
  std::generate(crowd.begin(), crowd.end(), [&] { return dice.Real(-10, 10); });
  std::vector<double> sparse(30);
  std::generate(sparse.begin(), sparse.end(), [z = -7.75]() mutable { return z += 0.5; });
  TestView view(64, 400);
  const Tubes behind = view.Add(MakeLines(Level(5, crowd)), 0.08, 0.04);
  const Tubes before = view.Add(MakeLines(Level(-5, sparse)), 0.1, 0.2);
  for (const Tubes& tubes : { behind, before })
  {
    tubes.mapper->ScalarVisibilityOff();
    tubes.mapper->SetVoxelResolution(32);
  }
  behind.actor->GetProperty()->SetColor(0, 0, 1);
  before.actor->GetProperty()->SetColor(1, 0, 0);
  view.Look({ 0, -60, 0 });
  view.Camera()->ParallelProjectionOn();
  view.Camera()->SetParallelScale(8);
  const Image moving = view.RenderInMotion();
  int redLines = 0;
  double faintestBlue = 1;
  for (int y = 1; y < moving.height; ++y)
  {
    redLines += moving.At(32, y)[0] > 0.15 && moving.At(32, y - 1)[0] < 0.05;
    faintestBlue = std::min(faintestBlue, moving.At(32, y)[2] > 0 ? moving.At(32, y)[2] : 1);
  }
  EXPECT_EQ(redLines, 30);
  // Each of the crowd that is left stands for many.
  EXPECT_GT(faintestBlue, 5 * 0.04);
  EXPECT_LT(faintestBlue, 1);
  EXPECT_NEAR(moving.Brightness() / view.Render().Brightness(), 1, 0.15);
}

TEST(Detail, IsTheSameInShortSubmissionsAndLeavesEditsExact)
{
  const Data data = MakeLines(Core().lines);
  const auto pictureWith = [&](const std::string& steps)
  {
    const Variable limit("VRTL_SUBMISSION_STEPS", steps);
    TestView view(120, 90);
    view.Add(data, 0.3, 0.01).mapper->SetVoxelResolution(64);
    view.Frame();
    Image moving = view.RenderInMotion();
    const Data small = MakeLines(RandomWalks(53, 3));
    const Tubes tubes = view.Add(MakeLines(RandomWalks(54, 3)), 0.3, 0.5);
    view.RenderInMotion();
    tubes.mapper->SetInputData(small);
    EXPECT_TRUE(Match(
      view.Render(), Reference(view).Add({ data, 0.3, 0.01 }).Add({ small, 0.3, 0.5 }).Render()));
    return moving;
  };
  EXPECT_TRUE(Match(pictureWith("131072"), pictureWith(""), 0.995, 2));
}

TEST(Detail, KeepsFourPixelsARayWhileThatTakesASixthOfTheStillPicture)
{
  static double lap = 0;
  const auto strideAfter = [](double reducedSeconds)
  {
    TestView view(32, 24);
    const Tubes tubes = view.Add(MakeLines(RandomWalks(1, 20)), 0.3, 0.5);
    view.Frame();
    view.window->Render();
    view.Camera()->Azimuth(1);
    view.window->Render();
    // A device that takes `lap` seconds between any two timestamps.
    const Hook slow(glGetQueryObjectui64v,
      static_cast<decltype(glGetQueryObjectui64v)>(
        [](GLuint, GLenum, GLuint64* time)
        {
          static GLuint64 now = 0;
          *time = now += static_cast<GLuint64>(1e9 * lap);
        }));
    view.window->SetDesiredUpdateRate(1);
    // Each frame reads the time of the last: of none, of a whole one, and of a reduced one.
    for (const double seconds : { 0.0, 10.0, reducedSeconds })
    {
      lap = seconds;
      view.Camera()->Azimuth(1);
      view.window->Render();
    }
    return tubes.mapper->GetFrameStatistic("PixelStride");
  };
  EXPECT_EQ(strideAfter(0.1), 1);
  EXPECT_EQ(strideAfter(1.6), 2);
  EXPECT_EQ(strideAfter(3), 3);
}

}
}
