// Lines as fields other than tractography have them: networks, flat ends, and stretched scenes.
#include "Common/Tractography.h"
#include "Testing/Support/Reference.h"

#include <vtkCellData.h>
#include <vtkFloatArray.h>

#include <algorithm>

namespace vrtl::test
{
namespace
{

/// One cell for each segment, shuffled and turned at random, over the same points.
Data AsTwoPointCells(
  const std::vector<Polyline>& lines, std::vector<std::array<vtkIdType, 2>> pairs = {})
{
  vtkIdType first = 0;
  for (const Polyline& line : lines)
  {
    const vtkIdType end = first + static_cast<vtkIdType>(line.size());
    for (vtkIdType id = std::exchange(first, end); id + 1 < end; ++id)
    {
      pairs.push_back({ id, id + 1 });
    }
  }
  Dice dice(1);
  vtkNew<vtkCellArray> cells;
  for (; !pairs.empty(); pairs.pop_back())
  {
    std::swap(pairs.back(), pairs[dice.Below(static_cast<int>(pairs.size()))]);
    const int turned = dice.Below(2);
    cells->InsertNextCell({ pairs.back()[turned], pairs.back()[1 - turned] });
  }
  Data data = MakeLines(lines);
  data->SetLines(cells);
  data->GetCellData()->Initialize();
  return data;
}

Data Plain(const std::vector<Polyline>& lines)
{
  Data data = MakeLines(lines);
  data->GetCellData()->Initialize();
  return data;
}

/// From -10 to 10 along x.
Polyline Straight(int segments)
{
  Polyline line;
  for (int point = 0; point <= segments; ++point)
  {
    line.push_back({ 20.0 * point / segments - 10, 0, 0 });
  }
  return line;
}

/// Five pixels to a unit, looking along y.
struct SideView : TestView
{
  SideView()
    : TestView(200, 100)
  {
    Look({ 0, -100, 0 });
    Camera()->ParallelProjectionOn();
    Camera()->SetParallelScale(10);
  }

  /// Of what is covered along the middle row, and along a column, in units.
  std::array<double, 2> Extent(int column = 100)
  {
    renderer->ResetCameraClippingRange();
    const Image image = Render();
    std::array<double, 2> extent{};
    for (int step = 0; step < 200; ++step)
    {
      extent[0] += image.At(step, 50) != Vec3{} ? 0.2 : 0;
      extent[1] += step < 100 && image.At(column, step) != Vec3{} ? 0.2 : 0;
    }
    return { std::round(extent[0]), std::round(extent[1]) };
  }
};

using Extent = std::array<double, 2>;

TEST(Forms, ChainOfTwoPointCellsHasNoBeads)
{
  for (const int segments : { 5, 60 })
  {
    SideView view;
    view.renderer->SetBackground(1, 1, 1);
    const Tubes tubes = view.Add(AsTwoPointCells({ Straight(segments) }), 1, 0.4);
    tubes.actor->GetProperty()->SetColor(0, 0, 0);
    view.renderer->ResetCameraClippingRange();
    const auto darkest = [&]
    {
      const Image image = view.Render();
      return 255 * (*std::min_element(image.pixels.begin(), image.pixels.end()))[0];
    };
    EXPECT_NEAR(darkest(), 153, 1);
    tubes.mapper->JoinCellsOff();
    EXPECT_LT(darkest(), 93);
  }
}

TEST(Forms, HalvesOfAStreamlineAreOneTube)
{
  const Data halves = Plain({ { { 0, 0, 0 }, { 10, 0, 0 } }, { { 0, 0, 0 }, { -10, 0, 0 } } });
  SideView view;
  view.renderer->SetBackground(1, 1, 1);
  const Tubes tubes = view.Add(halves, 1, 0.4);
  tubes.mapper->SetTubeColorMode(Mapper::COLOR_BY_RANDOM);
  view.renderer->ResetCameraClippingRange();
  const auto isEven = [&]
  {
    const Image image = view.Render();
    return Length(image.At(100, 50) - image.At(70, 50)) < 0.01 &&
      Length(image.At(130, 50) - image.At(70, 50)) < 0.01;
  };
  EXPECT_FALSE(isEven());
  AddArray(halves->GetCellData(), "SeedIds", { 3, 3 });
  EXPECT_TRUE(isEven());
  halves->GetPoints()->SetPoint(2, 0.1, 0, 0);
  halves->GetPoints()->Modified();
  EXPECT_FALSE(isEven());
}

TEST(Forms, RepeatedCellsBlendOnceAndPolylinesThatOnlyTouchTwice)
{
  const Data data = Plain({ Straight(4) });
  vtkNew<vtkCellArray> cells;
  cells->InsertNextCell({ 2, 1, 0 });
  cells->InsertNextCell({ 2, 3, 4 });
  cells->InsertNextCell({ 2, 3, 4 });
  data->SetLines(cells);
  SideView view;
  view.renderer->SetBackground(1, 1, 1);
  view.Add(data, 1, 0.4).actor->GetProperty()->SetColor(0, 0, 0);
  // They go straight on, make a corner, and go straight on again.
  for (const double lift : { 0, 5, 0 })
  {
    data->GetPoints()->SetPoint(1, -5, 0, lift);
    data->GetPoints()->Modified();
    view.renderer->ResetCameraClippingRange();
    const Image image = view.Render();
    EXPECT_NEAR(255 * image.At(135, 50)[0], 153, 1);
    EXPECT_NEAR(255 * image.At(100, 50)[0], lift == 0 ? 153 : 92, 1);
  }
}

TEST(Forms, JoinedCellsAreLitAsThePolyline)
{
  const std::vector<Polyline> lines = RandomWalks(3, 12, 30, 0.5);
  for (const double opacity : { 1.0, 0.5 })
  {
    std::vector<Image> images;
    for (const Data& data : { Plain(lines), AsTwoPointCells(lines) })
    {
      TestView view;
      const Tubes tubes = view.Add(data, 0.6, opacity).Shade();
      tubes.mapper->SetVoxelResolution(40);
      tubes.mapper->SetTubeColorMode(Mapper::COLOR_BY_DIRECTION);
      tubes.mapper->SetEnds(Mapper::FLAT_ENDS);
      view.Frame();
      images.push_back(view.Render());
    }
    EXPECT_TRUE(Match(images[0], images[1])) << opacity;
  }
}

TEST(Forms, TreeIsOneTubeWhoseCellsKeepTheirColours)
{
  const std::vector<Polyline> branches = RandomWalks(4, 8, 10);
  std::vector<std::array<vtkIdType, 2>> links;
  for (vtkIdType branch = 1; branch < 8; ++branch)
  {
    links.push_back({ 10 * branch, 10 * (branch / 2) + 4 });
  }
  const Data tree = AsTwoPointCells(branches, links);
  ColorCells(tree);
  const Data other = MakeLines(RandomWalks(5, 6));
  TestView view;
  view.Add(other, 0.2, 0.5);
  const Tubes tubes = view.Add(tree, 0.15, 0.5);
  view.Frame();
  const auto expected = [&]
  {
    return Reference(view)
      .Add({ other, 0.2, 0.5 })
      .Add({ tree, 0.15, 0.5, {}, {}, {}, true })
      .Render();
  };
  // Round a joint the caps of its cells coincide, and either colour is right.
  EXPECT_TRUE(Match(view.Render(), expected(), 0.97));
  tree->GetCellData()->Initialize();
  for (const int resolution : { 0, 32 })
  {
    tubes.mapper->SetVoxelResolution(resolution);
    EXPECT_TRUE(Match(view.Render(), expected(), 0.998)) << resolution;
  }
}

TEST(Forms, FlatEndsStopAtTheEndPoints)
{
  for (const Data& data :
    { Plain({ Straight(1) }), Plain({ Straight(50) }), AsTwoPointCells({ Straight(50) }) })
  {
    SideView view;
    const Tubes tubes = view.Add(data, 2);
    EXPECT_EQ(view.Extent(), (Extent{ 24, 4 }));
    tubes.mapper->SetEnds(Mapper::FLAT_ENDS);
    EXPECT_EQ(view.Extent(), (Extent{ 20, 4 }));

    view.Camera()->ParallelProjectionOff();
    view.Look({ 40, -20, 9 });
    for (const double opacity : { 1.0, 0.4 })
    {
      tubes.actor->GetProperty()->SetOpacity(opacity);
      const Reference::Set cylinder = { Plain({ Straight(1) }), 2, opacity, {}, {},
        { { 1, 0, 0, 10 }, { -1, 0, 0, 10 } } };
      EXPECT_TRUE(Match(view.Render(), Reference(view).Add(cylinder).Render())) << opacity;
    }
  }
}

TEST(Forms, FlatEndIsLitAsADisc)
{
  SideView view;
  const Tubes tubes = view.Add(Plain({ Straight(50) }), 4);
  tubes.mapper->SetEnds(Mapper::FLAT_ENDS);
  tubes.actor->GetProperty()->SetAmbient(0);
  tubes.actor->GetProperty()->SetDiffuse(1);
  view.Look({ 100, 0, 0 });
  const Image image = view.Render();
  EXPECT_NEAR(image.Brightness() * 200 * 100, static_cast<double>(image.Covered()), 5);
  EXPECT_NEAR(static_cast<double>(image.Covered()), 3.1416 * 20 * 20, 15);
}

TEST(Forms, FactorRadiusHoldsStill)
{
  const Data data = Plain({ { { -15, 0, 0 }, { -9, 0, 0 } }, { { 9, 0, 0 }, { 15, 0, 0 } } });
  SideView view;
  const Tubes tubes = view.Add(data, 1);
  tubes.mapper->SetRadiusArray(vtkDataObject::FIELD_ASSOCIATION_CELLS, "factor");
  tubes.mapper->SetRadiusMode(Mapper::RADIUS_FACTOR);
  for (const double factor : { 1.0, 4.0, -4.0 })
  {
    AddArray(data->GetCellData(), "factor", { 1, factor });
    EXPECT_EQ(view.Extent(40)[1], 2);
    EXPECT_EQ(view.Extent(160)[1], 2 * std::abs(factor));
  }
}

TEST(Forms, StretchedLinesKeepTheMedianScalesRadius)
{
  for (const Vec3& scale : { Vec3{ 1, 1, 50 }, Vec3{ 1, 0.02, 1 }, Vec3{ 0.5, 1, 50 } })
  {
    SideView view;
    const Tubes tubes = view.Add(Plain({ { { 0, 0, -20 }, { 0, 0, 20 } } }), 5);
    tubes.actor->SetScale(scale[0], scale[1], scale[2]);
    view.Render();
    EXPECT_EQ(view.Extent(), (Extent{ 10, 20 })) << scale[1];
    EXPECT_LT(view.Camera()->GetClippingRange()[0], 95);
  }
}

TEST(Forms, FloatsFromZeroTo255AreColours)
{
  const Data data = Plain({ Straight(1) });
  vtkNew<vtkFloatArray> colors;
  colors->SetNumberOfComponents(3);
  colors->InsertNextTuple3(200, 120, 30);
  data->GetCellData()->SetScalars(colors);
  SideView view;
  view.Add(data, 2).mapper->SetColorModeToDirectScalars();
  view.renderer->ResetCameraClippingRange();
  EXPECT_LT(LargestGap(255.0 * view.Render().At(100, 50), { 200, 120, 30 }), 0.6);
  colors->SetTuple3(0, 1, 0.2, 0);
  colors->Modified();
  EXPECT_LT(LargestGap(255.0 * view.Render().At(100, 50), { 255, 51, 0 }), 0.6);
}

TEST(Forms, PickedColourTakesThePlaceOfTheAutomaticOne)
{
  const Data data = Plain({ Straight(1) });
  MarkAsTractography(data, "tck");
  SideView view;
  const Tubes tubes = view.Add(data, 2);
  view.renderer->ResetCameraClippingRange();
  EXPECT_EQ(view.Render().At(100, 50), (Vec3{ 1, 0, 0 }));
  tubes.actor->GetProperty()->SetColor(1, 1, 0);
  EXPECT_EQ(view.Render().At(100, 50), (Vec3{ 1, 1, 0 }));
  tubes.mapper->SetTubeColorMode(Mapper::COLOR_BY_DIRECTION);
  EXPECT_EQ(view.Render().At(100, 50), (Vec3{ 1, 0, 0 }));
}

}
}
