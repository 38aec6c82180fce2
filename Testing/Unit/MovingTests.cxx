// Large sets: their thinned occupancy, and their counts, which follow the culling while they move.

#include "Testing/Support/Reference.h"
#include "Testing/Support/Shapes.h"

#include <vtkPlane.h>

namespace vrtl::test
{
namespace
{

constexpr int Paper = Mapper::THINNING_FEATURE | Mapper::LATE_COUNTS_FEATURE;

class Moving : public testing::Test
{
protected:
  Moving()
  {
    tubes.mapper->SetVoxelResolution(48);
    view.Frame();
  }

  /// All but the first lines, which are straight and hold the bounds.
  void Shift(const Vec3& way) const { ShiftPoints(data, way, 4); }

  void GetUnderWay()
  {
    for (int frame = 0; frame < 3; ++frame)
    {
      Shift({ 0.01, 0, 0 });
      view.window->Render();
    }
  }

  void ShadeWhite() const { tubes.Shade().mapper->ScalarVisibilityOff(); }
  double Statistic(const char* name) const { return tubes.mapper->GetFrameStatistic(name); }

  static constexpr double Radius = 0.1;
  Data data = MakeLines(Crowd(9000).lines);
  TestView view{ 200, 150 };
  Tubes tubes = view.Add(data, Radius);
};

TEST_F(Moving, LinesAreCountedOnlyWhereTheyAreSeenAndStayExact)
{
  GetUnderWay();
  for (int frame = 0; frame < 3; ++frame)
  {
    // Far enough that nothing of the last frame's lists would do.
    view.Camera()->Azimuth(70);
    view.Camera()->Zoom(1.5);
    Shift({ 0.3, -0.2, 0.4 });
    EXPECT_TRUE(Match(view.Render(), Expected(view, data, Radius)));
    const double listed = Statistic("ListEntries");
    const auto fragments = tubes.mapper->GetNumberOfFragments();
    EXPECT_LT(listed, 0.7 * static_cast<double>(fragments));
  }
  GetUnderWay();
  EXPECT_EQ(Statistic("BlockingReads"), 1);
  EXPECT_NE(tubes.mapper->GetFramePlan().find("counts: after the culling"), std::string::npos);
  tubes.mapper->SetDisabledFeatures(Paper);
  GetUnderWay();
  EXPECT_EQ(Statistic("BlockingReads"), 2);
}

TEST_F(Moving, ThickLinesAreCountedLateAndStayExact)
{
  for (const double radius : { 0.4, 0.9 })
  {
    tubes.mapper->SetRadius(radius);
    view.Camera()->Zoom(1.5);
    GetUnderWay();
    EXPECT_NE(tubes.mapper->GetFramePlan().find("after the culling"), std::string::npos) << radius;
    EXPECT_TRUE(Match(view.Pixels(), Expected(view, data, radius))) << radius;
  }
}

TEST_F(Moving, LinesAreCountedLateNearTheMemoryLimitAndStayWithinIt)
{
  // The second leaves no room for all lists at once.
  for (const int mebibytes : { 20, 12 })
  {
    tubes.mapper->SetVoxelMemoryLimit(mebibytes);
    GetUnderWay();
    EXPECT_EQ(Statistic("BlockingReads") == 1, mebibytes == 20);
    EXPECT_LE(tubes.mapper->GetDeviceBytes(), mebibytes << 20);
    EXPECT_TRUE(Match(view.Pixels(), Expected(view, data, Radius)));
    view.Camera()->Azimuth(100);
    EXPECT_TRUE(Match(view.Render(), Expected(view, data, Radius)));
  }
}

TEST_F(Moving, LateCountsChangeNeitherThePictureNorTheTotals)
{
  ShadeWhite();
  GetUnderWay();
  const Image late = view.Pixels();
  const vtkIdType fragments = tubes.mapper->GetNumberOfFragments();
  tubes.mapper->SetDisabledFeatures(Mapper::LATE_COUNTS_FEATURE);
  data->GetPoints()->Modified();
  EXPECT_TRUE(Same(view.Render(), late));
  EXPECT_EQ(tubes.mapper->GetNumberOfFragments(), fragments);
}

TEST_F(Moving, LinesThatStopAreExactFromEverySideWhateverComesNext)
{
  GetUnderWay();
  view.Camera()->Azimuth(170);
  EXPECT_TRUE(Match(view.Render(), Expected(view, data, Radius)));
  GetUnderWay();
  tubes.actor->GetProperty()->SetOpacity(0.4);
  EXPECT_TRUE(Match(view.Render(), Expected(view, data, Radius, 0.4)));
  tubes.actor->GetProperty()->SetOpacity(1);
  GetUnderWay();
  const Data small = MakeLines(RandomWalks(32, 5));
  view.Add(small, 0.3);
  EXPECT_TRUE(
    Match(view.Render(), Reference(view).Add({ data, Radius }).Add({ small, 0.3 }).Render()));
}

TEST_F(Moving, LinesAreExactWhereAPlaneCutsThemOpenAndFromWithin)
{
  vtkNew<vtkPlane> plane;
  plane->SetNormal(view.Camera()->GetDirectionOfProjection());
  tubes.mapper->AddClippingPlane(plane);
  GetUnderWay();
  const Vec4 kept = ToVec4(ToVec3(plane->GetNormal()), 0);
  EXPECT_TRUE(
    Match(view.Pixels(), Reference(view).Add({ data, Radius, 1, {}, {}, { kept } }).Render()));
  tubes.mapper->RemoveAllClippingPlanes();
  view.Look({ 1, 2, 0.5 }, { 5, 0, 0 }, 60);
  view.Camera()->SetClippingRange(0.5, 100);
  GetUnderWay();
  EXPECT_TRUE(Match(view.Pixels(), Expected(view, data, Radius)));
}

TEST_F(Moving, ThinnedLightIsCloseToThatOfAllSegments)
{
  ShadeWhite();
  for (const double opacity : { 1.0, 0.2 })
  {
    tubes.actor->GetProperty()->SetOpacity(opacity);
    tubes.mapper->SetDisabledFeatures(0);
    const Image thinned = view.Render();
    tubes.mapper->SetDisabledFeatures(Paper);
    const double gap = MeanGap(view.Render(), thinned);
    std::cout << "mean gap " << gap << " / 255\n";
    EXPECT_GT(gap, 0);
    EXPECT_LT(gap, 2);
  }
}

TEST_F(Moving, ThinnedLightFlickersNoMoreThanThatOfAllSegments)
{
  ShadeWhite();
  // The camera follows the lines through the grid, so that only the light changes.
  const auto flicker = [&](int disabled, const Vec3& step)
  {
    tubes.mapper->SetDisabledFeatures(disabled);
    Image last = view.Render();
    double most = 0;
    for (int frame = 0; frame < 6; ++frame)
    {
      Shift(step);
      view.Camera()->SetPosition((ToVec3(view.Camera()->GetPosition()) + step).data());
      view.Camera()->SetFocalPoint((ToVec3(view.Camera()->GetFocalPoint()) + step).data());
      const Image next = view.Render();
      most = std::max(most, MeanGap(next, std::exchange(last, next)));
    }
    return most;
  };
  const Vec3 step = { 0.03, 0.02, 0.01 };
  const double thinned = flicker(0, step);
  const double whole = flicker(Paper, -1.0 * step);
  std::cout << "from frame to frame " << thinned << " and " << whole << " / 255\n";
  EXPECT_LT(thinned, whole + 0.2);
}

TEST_F(Moving, ThinnedLightAfterAPlaneHasMovedIsThatOfANewView)
{
  ShadeWhite();
  vtkNew<vtkPlane> plane;
  plane->SetNormal(1, 0, 0);
  tubes.mapper->AddClippingPlane(plane);
  for (int frame = 0; frame < 4; ++frame)
  {
    plane->Push(0.2);
    view.window->Render();
  }
  EXPECT_LT(Statistic("SegmentsVoxelized"), 0.5 * static_cast<double>(data->GetNumberOfPoints()));
  const Image edited = view.Pixels();
  tubes.mapper->ReleaseGraphicsResources(view.window);
  EXPECT_TRUE(Same(view.Render(), edited));
}

TEST_F(Moving, ThinnedLightIsTheSameInTilesAndAfterEdits)
{
  ShadeWhite();
  const Image alone = view.Render();
  EXPECT_TRUE(Match(view.RenderInTiles(2), alone, 0.995, 2));
  const Tubes small = view.Add(MakeLines(RandomWalks(32, 5)), Radius).Shade();
  view.Render();
  small.actor->VisibilityOff();
  EXPECT_TRUE(Same(view.Render(), alone));
  EXPECT_LT(Statistic("SegmentsVoxelized"), 1000);
}

}
}
