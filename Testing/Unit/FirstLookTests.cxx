// The suggested radius, and the brightness.

#include "Testing/Support/Shapes.h"

#include <vtkLightKit.h>

namespace vrtl::test
{
namespace
{

/// Straight lines 100 long, in rows and columns so far apart.
std::vector<Polyline> Lattice(int across, double spacing, int points = 2)
{
  std::vector<Polyline> lines;
  for (int index = 0; index < across * across; ++index)
  {
    const std::div_t place = std::div(index, across);
    Polyline& line = lines.emplace_back();
    for (int point = 0; point < points; ++point)
    {
      line.push_back({ 100.0 * point / (points - 1), spacing * place.quot, spacing * place.rem });
    }
  }
  return lines;
}

double Suggested(const std::vector<Polyline>& lines, double size = 0)
{
  vtkNew<Mapper> mapper;
  mapper->SetInputData(MakeLines(lines, VTK_DOUBLE));
  return mapper->SuggestRadius(size);
}

TEST(FirstRadius, FollowsTheSpacingBetweenItsLimits)
{
  for (const double spacing : { 0.2, 0.5, 1.3 })
  {
    EXPECT_NEAR(Suggested(Lattice(12, spacing)), 0.35 * spacing, 1e-6);
    EXPECT_NEAR(Suggested(Lattice(12, spacing, 300)), 0.35 * spacing, 1e-6);
  }
  EXPECT_EQ(Suggested(Lattice(12, 0.01)), 100.0 / 1600);
  EXPECT_EQ(Suggested(Lattice(12, 5)), 100.0 / 200);
  EXPECT_EQ(Suggested(Lattice(1, 5)), 100.0 / 200);
  EXPECT_EQ(Suggested(Lattice(12, 0.01), 800), 0.5);
  EXPECT_EQ(Suggested({}), 0);
  EXPECT_EQ(Suggested({ { { 1, 2, 3 } } }), 0);
}

TEST(FirstRadius, DoesNotDependOnPlaceCopiesOrStrayPoints)
{
  const std::vector<Polyline> lines = Lattice(20, 0.5, 20);
  EXPECT_NEAR(Suggested(Placed(lines, { 4e6, -2e7, 0 }, 0.01)), 0.00175, 1e-7);
  EXPECT_NEAR(Suggested(Joined(lines, lines)), 0.175, 1e-6);
  EXPECT_NEAR(
    Suggested(Joined(lines, { { { 0, 0, 0 }, { 1e8, 0, 0 }, { vtkMath::Nan(), 0, 0 } } })), 0.175,
    1e-6);
}

TEST(FirstRadius, TakesTheTurnsOfOneLineForNeighbours)
{
  Polyline helix;
  for (int point = 0; point < 3000; ++point)
  {
    const double angle = 2 * vtkMath::Pi() * point / 100;
    helix.push_back({ 50 * std::cos(angle), 50 * std::sin(angle), 0.6 * point / 100 });
  }
  EXPECT_NEAR(Suggested({ helix }), 0.35 * 0.6, 1e-3);
}

TEST(FirstRadius, IsAboutTheSameFromAPartOfVeryManyLines)
{
  Dice dice(4);
  std::vector<Polyline> few;
  std::vector<Polyline> many;
  for (const Polyline& line : Lattice(100, 0, 220))
  {
    many.push_back(Placed({ line }, { 0, dice.Real(0, 90), dice.Real(0, 90) }).front());
    few.push_back({ many.back().front(), many.back().back() });
  }
  // The median distance to the nearest of random points is the root of ln 2 / (pi density).
  const double expected = 0.35 * std::sqrt(std::log(2) * 90 * 90 / (vtkMath::Pi() * 1e4));
  EXPECT_NEAR(Suggested(few), expected, 0.15 * expected);
  EXPECT_NEAR(Suggested(many), expected, 0.15 * expected);
}

TEST(Brightness, LiftsBlueAndBurnsNothing)
{
  TestView view;
  const Tubes tubes = view.Add(MakeLines({ { { 0, 0, -5 }, { 0, 0, 5 } } }), 2).Shade();
  tubes.mapper->ScalarVisibilityOff();
  tubes.mapper->SetTubeColorMode(Mapper::COLOR_BY_DIRECTION);
  vtkNew<vtkLightKit>()->AddLightsToRenderer(view.renderer);
  view.Look({ 30, 0, 0 });
  const auto middle = [&](double brightness)
  {
    tubes.mapper->SetBrightness(brightness);
    return view.Render().At(120, 90);
  };
  const Vec3 eye = { 0.2126, 0.7152, 0.0722 };
  EXPECT_GT(Dot(middle(0.7), eye), 3 * Dot(middle(0), eye));
  EXPECT_GT(middle(0.7)[2], 3 * middle(0.7)[1]) << "still blue";

  tubes.mapper->SetTubeColorMode(Mapper::COLOR_BY_SOLID);
  tubes.actor->GetProperty()->SetColor(1, 0.8, 0.6);
  tubes.actor->GetProperty()->SetAmbient(1);
  EXPECT_GT(middle(0)[2], 0.95);
  EXPECT_NEAR(middle(0.5)[2], 0.6, 0.05);
  tubes.actor->GetProperty()->LightingOff();
  EXPECT_EQ(middle(1), middle(0)) << "unlit";
}

}
}
