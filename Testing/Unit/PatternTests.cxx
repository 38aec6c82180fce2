// Stripes and arrows, against their closed form on a straight tube.

#include "Testing/Support/Reference.h"

#include <vtkCellData.h>
#include <vtkPointData.h>

namespace vrtl::test
{
namespace
{

constexpr double Marked = 0.25;

Polyline AlongX(const std::vector<double>& places)
{
  Polyline line;
  for (const double x : places)
  {
    line.push_back({ x, 0, 0 });
  }
  return line;
}

/// A white tube along x. The view spans -12 to 12, at ten pixels to the unit.
class Pattern : public testing::Test
{
protected:
  void SetUp() override
  {
    tubes.mapper->ScalarVisibilityOff();
    tubes.mapper->SetPattern(Mapper::STRIPES);
    tubes.mapper->SetPatternLength(4);
    view.Camera()->ParallelProjectionOn();
    view.Camera()->SetParallelScale(3);
    view.Look({ 0, 0, 30 });
  }

  void Use(const Data& data)
  {
    tubes.mapper->SetInputData(data);
    view.renderer->ResetCameraClippingRange();
  }

  /// Along the row of pixels so far above the axis, and from x = -10 to 10.
  testing::AssertionResult Marks(const std::function<bool(double)>& isMarked, int row = 0)
  {
    const Image picture = view.Render();
    for (int pixel = 20; pixel < 220; ++pixel)
    {
      const double x = (pixel + 0.5) / 10 - 12;
      const double seen = picture.At(pixel, 30 + row)[0];
      if (isMarked(x - 0.25) == isMarked(x + 0.25) && isMarked(x) == isMarked(x + 0.25) &&
        std::abs(seen - (isMarked(x) ? Marked : 1)) > 0.02)
      {
        return testing::AssertionFailure() << "the colour at " << x << " is " << seen;
      }
    }
    return testing::AssertionSuccess();
  }

  /// The first so much of each period is marked.
  testing::AssertionResult Periods(double zero, double period, double share = 0.4, int row = 0)
  {
    return Marks(
      [=](double x) { return (x - zero) / period - std::floor((x - zero) / period) < share; }, row);
  }

  TestView view{ 240, 60 };
  Tubes tubes = view.Add(MakeLines({ AlongX({ -11, 11 }) }), 1);
};

TEST_F(Pattern, KeepsItsPeriodHoweverALineIsSampled)
{
  EXPECT_TRUE(Periods(-11, 4));
  Use(MakeLines({ AlongX({ -11, -10.99, -10.9, -3, -3, -2.95, -2.9, 0, 0.3, 0.31, 11 }) }));
  EXPECT_TRUE(Periods(-11, 4));
  tubes.actor->GetProperty()->SetOpacity(0.999);
  EXPECT_TRUE(Periods(-11, 4)) << "blended";
  tubes.mapper->SetPatternLength(0);
  EXPECT_TRUE(Periods(-11, 16));
  tubes.mapper->SetPattern(Mapper::NO_PATTERN);
  EXPECT_TRUE(Marks([](double) { return false; }));
}

TEST_F(Pattern, RunsOnAcrossCellsInAnyOrderAndIntoABranch)
{
  const Data data = MakeLines({ AlongX({ -11, -6, -1, 2, 7, 11 }), { { -1, 0, -9 } } });
  data->GetCellData()->Initialize();
  data->GetLines()->Reset();
  for (const auto& cell :
    { std::array<vtkIdType, 2>{ 1, 2 }, { 4, 3 }, { 0, 1 }, { 4, 5 }, { 3, 2 } })
  {
    data->GetLines()->InsertNextCell(2, cell.data());
  }
  Use(data);
  EXPECT_TRUE(Periods(-11, 4));
  data->GetLines()->Reset();
  data->GetLines()->InsertNextCell({ 0, 1, 2 });
  data->GetLines()->InsertNextCell({ 2, 6 });
  data->GetLines()->InsertNextCell({ 2, 3, 4, 5 });
  data->GetLines()->Modified();
  EXPECT_TRUE(Periods(-11, 4));
}

TEST_F(Pattern, ArrowsPointDownstreamInBothHalvesOfAStreamline)
{
  // The flow runs towards -x. Both halves start at the seed, as Stream Tracer gives them.
  const Data data = MakeLines({ AlongX({ 2, 5, 11 }), AlongX({ 2, -4, -11 }) });
  AddArray(data->GetPointData(), "IntegrationTime", { 0, -1.5, -4.5, 0, 3, 6.5 });
  AddArray(data->GetCellData(), "SeedIds", { 0, 0 });
  Use(data);
  tubes.mapper->SetPattern(Mapper::ARROWS);
  // An arrow is 0.6 periods long on the axis, and shorter towards the rim.
  EXPECT_TRUE(Periods(11, -4, 0.6 * 0.95));
  EXPECT_TRUE(Periods(11, -4, 0.6 * 0.45, 5));
  tubes.mapper->JoinCellsOff();
  tubes.mapper->SetPatternOffset(0.5);
  EXPECT_TRUE(
    Marks([](double x) { return std::fmod(((x > 2 ? 13 : 4) - x) / 4, 1) < 0.6 * 0.45; }, 5));
  tubes.mapper->SetPatternOffset(0);
  tubes.mapper->SetPatternArray(OnPoints, "IntegrationTime");
  tubes.mapper->SetPatternLength(3);
  EXPECT_TRUE(Periods(2, -6, 0.6 * 0.45, 5));
  tubes.mapper->SetRadius(0.5);
  tubes.mapper->SetPattern(Mapper::STRIPES);
  tubes.mapper->SetPatternLength(0);
  EXPECT_TRUE(Periods(2, -8)) << "16 radii, whatever the speed";
}

TEST_F(Pattern, TakesDatesAndLeavesNaNUnmarked)
{
  constexpr double Date = 1.7e12;
  const Data data = MakeLines({ AlongX({ -11, 1, 11 }) });
  AddArray(data->GetPointData(), "Time", { Date + 1, Date + 13, vtkMath::Nan() });
  Use(data);
  tubes.mapper->SetPatternArray(OnPoints, "Time");
  EXPECT_TRUE(Marks([](double x) { return x < 1 && std::fmod((x + 12) / 4, 1) < 0.4; }));
}

TEST_F(Pattern, AnOffsetMovesItForwardsAndSendsNextToNothing)
{
  view.Render();
  for (const double offset : { 0.25, -0.6, 1e9 + 0.5 })
  {
    tubes.mapper->SetPatternOffset(offset);
    EXPECT_TRUE(Periods(-11 + 4 * std::fmod(offset, 1), 4)) << offset;
    EXPECT_LE(tubes.mapper->GetFrameStatistic("UploadedBytes"), 128);
    for (const char* work : { "Voxelizations", "ListBuilds", "Compilations", "Allocations" })
    {
      EXPECT_EQ(tubes.mapper->GetFrameStatistic(work), 0) << work;
    }
  }
}

TEST_F(Pattern, StaysInPlaceUnderAThresholdAndInTiles)
{
  const Data data = MakeLines({ AlongX({ -30, 30 }) });
  AddArray(data->GetPointData(), "X", { -30, 30 });
  Use(data);
  tubes.mapper->SetThresholdArray(OnPoints, "X");
  tubes.mapper->SetThresholdRange(-11.3, 13);
  EXPECT_TRUE(Periods(-30, 4));
  tubes.mapper->SetPattern(Mapper::ARROWS);
  tubes.mapper->SetPatternLength(0.5);
  EXPECT_TRUE(Match(view.Render(), view.RenderInTiles(3), 0.999, 2));
}

TEST_F(Pattern, FadesOutBeforeItAliases)
{
  const auto contrast = [this]
  {
    const Image picture = view.Render();
    double darkest = 1;
    for (int x = 110; x < 130; ++x)
    {
      darkest = std::min(darkest, picture.At(x, 30)[0]);
    }
    return 1 - darkest;
  };
  for (const int pattern : { Mapper::STRIPES, Mapper::ARROWS })
  {
    tubes.mapper->SetPattern(pattern);
    double before = 1;
    for (const double pixels : { 10.3, 5.3, 3.7, 2.9, 2.1, 1.05, 0.01 })
    {
      tubes.mapper->SetPatternLength(pixels / 10);
      const double now = contrast();
      EXPECT_LE(now, pixels < 3 ? 0 : before) << pixels;
      EXPECT_GE(now, pixels > 10 ? 0.7 : 0) << pixels;
      before = now;
    }
  }
  tubes.mapper->SetPatternLength(1.03);
  view.Camera()->Azimuth(75);
  view.renderer->ResetCameraClippingRange();
  EXPECT_EQ(contrast(), 0) << "foreshortened";
  view.Camera()->ParallelProjectionOff();
  view.Look({ 0, 0, 11 });
  EXPECT_GT(contrast(), 0.7);
  view.Look({ 0, 0, 45 });
  EXPECT_EQ(contrast(), 0) << "far away";
}

}
}
