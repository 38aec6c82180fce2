// Lines that come to rest, against brute force through every one of their points.

#include "Testing/Support/Reference.h"

#include <vtkPointData.h>

namespace vrtl::test
{
namespace
{

constexpr double Radius = 0.3;

/// Each line rests at its start, in its middle or at its end.
std::vector<Polyline> Stalled(int resting, double drift = 1e-5)
{
  std::vector<Polyline> lines = RandomWalks(41, 30);
  Dice dice(42);
  for (std::size_t index = 0; index < lines.size(); ++index)
  {
    Polyline& line = lines[index];
    const auto place = line.begin() + static_cast<int>(index % 3 * (line.size() - 1) / 2);
    Polyline rest(resting);
    std::generate(rest.begin(), rest.end(),
      [&, at = *place]() mutable { return at = at + dice.InCube(drift); });
    line.insert(place + 1, rest.begin(), rest.end());
  }
  return lines;
}

TEST(Stalls, AreExactAndCostNoMoreForMorePoints)
{
  for (const double opacity : { 1.0, 0.5 })
  {
    std::vector<double> tests;
    for (const int resting : { 10, 1000 })
    {
      const Data data = MakeLines(Stalled(resting));
      TestView view;
      const Tubes tubes = view.Add(data, Radius, opacity);
      tubes.mapper->CountRayWorkOn();
      view.Frame();
      EXPECT_TRUE(Match(view.Render(), Expected(view, data, Radius, opacity)));
      EXPECT_EQ(tubes.mapper->GetNumberOfSegments(), 30 * (15 + resting));
      tests.push_back(tubes.mapper->GetFrameStatistic("RayTests"));
    }
    EXPECT_NEAR(tests[1] / tests[0], 1, 0.05);
  }
}

TEST(Stalls, AreFoundAnewForAnotherRadiusAndForPointsThatMoveOn)
{
  const Data data = MakeLines(Stalled(200, 4e-4));
  TestView view;
  const Tubes tubes = view.Add(data, Radius);
  view.Frame();
  view.Render();
  // Close enough, and thin enough, to see the drift.
  const Vec3 place = ToVec3(data->GetPoint(100));
  tubes.mapper->SetRadius(2e-4);
  view.Look(place + Vec3{ 0.03, 0.01, 0.01 }, place);
  view.Camera()->SetClippingRange(0.01, 0.06);
  EXPECT_TRUE(Match(view.Render(), Expected(view, data, 2e-4)));

  tubes.mapper->SetRadius(Radius);
  view.Frame();
  view.Render();
  data->GetPoints()->DeepCopy(MakeLines(Stalled(200, 0.1))->GetPoints());
  data->GetPoints()->Modified();
  EXPECT_TRUE(Match(view.Render(), Expected(view, data, Radius)));
}

TEST(Stalls, RestWhenActorsOfDifferentShapesShareTheMapper)
{
  TestView view;
  const Tubes tubes = view.Add(MakeLines(Stalled(200, 4e-4)), Radius);
  vtkNew<vtkActor> stretched;
  stretched->SetMapper(tubes.mapper);
  stretched->SetScale(8, 1, 1);
  view.renderer->AddActor(stretched);
  view.Frame();
  view.Render();
  view.Render();
  view.Render();
  EXPECT_EQ(tubes.mapper->GetFrameStatistic("UploadedBytes"), 0);
}

TEST(Stalls, KeepTheWidestPlaceOfATubeThatSwellsAtRest)
{
  const Data data = MakeLines(Stalled(100));
  std::vector<double> radii(data->GetNumberOfPoints());
  for (std::size_t point = 0; point < radii.size(); ++point)
  {
    radii[point] = point % 116 == 50 ? 0.8 : Radius;
  }
  AddArray(data->GetPointData(), "radii", radii);
  TestView view;
  const Tubes tubes = view.Add(data, Radius);
  tubes.mapper->SetRadiusArray(OnPoints, "radii");
  tubes.mapper->SetRadiusMode(Mapper::RADIUS_ABSOLUTE);
  view.Frame();
  EXPECT_TRUE(Match(view.Render(), Reference(view).Add({ data, Radius, 1, radii }).Render()));
}

TEST(Stalls, StayWhereAThresholdKeepsOnlyTheirMiddle)
{
  const std::vector<Polyline> lines = Stalled(100);
  const Data data = MakeLines(lines);
  std::vector<double> values(data->GetNumberOfPoints());
  std::vector<Polyline> kept;
  for (std::size_t line = 0; line < lines.size(); ++line)
  {
    values[116 * line + 50] = 1;
    kept.push_back({ lines[line][50], lines[line][51] });
  }
  AddArray(data->GetPointData(), "values", values);
  TestView view;
  const Tubes tubes = view.Add(data, Radius);
  tubes.mapper->SetThresholdArray(OnPoints, "values");
  tubes.mapper->SetThresholdRange(0.5, 2);
  view.Frame();
  EXPECT_TRUE(Match(view.Render(), Expected(view, MakeLines(kept), Radius)));
}

}
}
