// A change costs what changed. The counts are the same on any machine.

#include "Testing/Support/Reference.h"
#include "Testing/Support/Shapes.h"

#include <vtkCompositeDataDisplayAttributes.h>
#include <vtkLight.h>
#include <vtkMultiBlockDataSet.h>
#include <vtkPlane.h>
#include <vtkPointData.h>
#include <vtkTransform.h>
#include <vtkTransformPolyDataFilter.h>

namespace vrtl::test
{
namespace
{

void Shift(const Data& data, const Vec3& step)
{
  for (vtkIdType point = 0; point < data->GetNumberOfPoints(); ++point)
  {
    data->GetPoints()->SetPoint(point, (ToVec3(data->GetPoint(point)) + step).data());
  }
  data->GetPoints()->Modified();
}

class Edits : public testing::Test
{
protected:
  static constexpr double Radius = 0.08;

  Edits()
  {
    large.Shade().mapper->SetVoxelResolution(48);
    view.Frame();
  }

  /// So many of the large source's lines, halfway to its middle.
  Data Some(int first, int count) const
  {
    return MakeLines(Placed({ lines.begin() + first, lines.begin() + first + count }, {}, 0.5));
  }

  void Settle()
  {
    for (int frame = 0; frame < 2; ++frame)
    {
      view.Camera()->Azimuth(1);
      view.window->Render();
    }
  }

  double Count(const char* name) const { return large.mapper->GetFrameStatistic(name); }

  /// Renders a frame, which must voxelize some segments but no more than these, and send no more.
  void ExpectCost(double segments, double bytes)
  {
    view.window->Render();
    EXPECT_GT(Count("SegmentsVoxelized"), 0);
    EXPECT_LE(Count("SegmentsVoxelized"), segments);
    EXPECT_LE(Count("UploadedBytes"), bytes);
    EXPECT_EQ(Count("ListBuilds"), 0);
    // One for the totals, and one for each layer that is traced.
    EXPECT_LE(Count("BlockingReads"), large.actor->GetProperty()->GetOpacity() < 1 ? 3 : 2);
  }

  double RebuildsInZoom(double factor, bool movesCamera)
  {
    constexpr int Frames = 16;
    const double step = std::pow(factor, 1.0 / Frames);
    double rebuilds = 0;
    for (int frame = 0; frame < Frames; ++frame)
    {
      movesCamera ? view.Camera()->Dolly(step) : view.Camera()->Zoom(step);
      view.renderer->ResetCameraClippingRange();
      view.window->Render();
      rebuilds += Count("Voxelizations");
    }
    return rebuilds;
  }

  /// Those of the style table, when the number of sets changes.
  static constexpr double TableBytes = 1024;
  std::vector<Polyline> lines = RandomWalks(41, 2000, 25, 0.4);
  Data data = MakeLines(lines);
  TestView view{ 96, 72 };
  Tubes large = view.Add(data, Radius);
};

TEST_F(Edits, OfASmallSourceCostItsOwnPoints)
{
  const Data small = Some(0, 10);
  constexpr double Points = 250;
  // Before the large one among the actors, and thicker.
  view.renderer->RemoveActor(large.actor);
  const Tubes tubes = view.Add(small, 2 * Radius).Shade();
  view.renderer->AddActor(large.actor);
  Settle();
  for (int frame = 0; frame < 4; ++frame)
  {
    Shift(small, { 0.1, 0, 0 });
    // What arrived last is taken out again without a walk.
    ExpectCost(frame == 0 ? 2 * Points : Points, 12 * Points + TableBytes);
  }
  for (const int count : { 30, 5, 60, 10 })
  {
    tubes.mapper->SetInputData(Some(100, count));
    ExpectCost(25 * count, 17 * 25 * count + TableBytes);
  }
  for (int round = 0; round < 2; ++round)
  {
    tubes.actor->VisibilityOff();
    view.window->Render();
    EXPECT_EQ(Count("SegmentsVoxelized") + Count("ListBuilds"), 0);
    EXPECT_LE(Count("UploadedBytes"), TableBytes);
    tubes.actor->VisibilityOn();
    ExpectCost(Points, 17 * Points + TableBytes);
  }
  tubes.actor->SetPosition(0.5, 0, 0);
  ExpectCost(Points, 12 * Points + TableBytes);
}

TEST_F(Edits, AmongManyEqualSourcesOrBlocksCostOneOfThem)
{
  vtkNew<vtkMultiBlockDataSet> tree;
  std::vector<Data> parts;
  for (int part = 0; part < 20; ++part)
  {
    parts.push_back(Some(100 * part, 100));
    tree->SetBlock(part, parts.back());
  }
  vtkNew<vtkCompositeDataDisplayAttributes> attributes;
  large.mapper->SetInputDataObject(tree);
  large.mapper->SetCompositeDataDisplayAttributes(attributes);
  // These hold the others within their bounds.
  tree->SetBlock(20, MakeLines({ { { -9, -9, -9 }, { 9, 9, 9 } } }));
  Settle();
  for (const bool isVisible : { false, true })
  {
    attributes->SetBlockVisibility(parts[7], isVisible);
    attributes->Modified();
    view.window->Render();
    EXPECT_EQ(Count("SegmentsVoxelized"), 2400);
  }

  large.mapper->SetInputDataObject(parts.front());
  for (std::size_t part = 1; part < parts.size(); ++part)
  {
    view.Add(parts[part], Radius).Shade();
  }
  Settle();
  int rebuilds = 0;
  for (const Data& part : parts)
  {
    Shift(part, { 0.02, -0.02, 0.02 });
    view.window->Render();
    rebuilds += Count("SegmentsVoxelized") > 5000;
  }
  EXPECT_LE(rebuilds, 1);
}

TEST_F(Edits, OfTheActorCostNothing)
{
  const Tubes small = view.Add(Some(0, 10), Radius).Shade();
  Settle();
  for (int frame = 1; frame < 4; ++frame)
  {
    for (vtkActor* actor : { large.actor.Get(), small.actor.Get() })
    {
      actor->SetPosition(frame, 0.3 * frame, 0);
      actor->SetOrientation(10 * frame, 20, -5 * frame);
      actor->SetScale(1 + 0.1 * frame);
    }
    view.window->Render();
    EXPECT_EQ(Count("Voxelizations") + Count("ListBuilds") + Count("UploadedBytes"), 0);
  }
  // Now the small one moves against the rest.
  large.actor->AddPosition(0.3, 0, 0);
  ExpectCost(500, 12 * 250 + TableBytes);

  small.actor->VisibilityOff();
  large.actor->SetScale(1, 2, 1);
  Settle();
  large.actor->AddPosition(1, 2, 3);
  view.window->Render();
  EXPECT_EQ(Count("Voxelizations") + Count("UploadedBytes"), 0);
}

TEST_F(Edits, OfTheActorLeaveColorsLightsAndPlanesInTheWorld)
{
  vtkNew<vtkLight> lamp;
  lamp->SetPositional(true);
  lamp->SetPosition(-30, 20, 30);
  lamp->SetConeAngle(12);
  lamp->SetAttenuationValues(0.5, 0.01, 1e-4);
  view.renderer->AddLight(lamp);
  vtkNew<vtkPlane> plane;
  plane->SetOrigin(1, 2, 3);
  large.mapper->AddClippingPlane(plane);
  large.mapper->ScalarVisibilityOff();
  large.mapper->SetTubeColorMode(Mapper::COLOR_BY_DIRECTION);
  large.mapper->SetAmbientOcclusion(0);
  large.mapper->SetShadows(0);
  vtkNew<vtkTransform> transform;
  transform->Translate(1, -2, 0.5);
  transform->RotateWXYZ(50, 1, 2, 3);
  transform->Scale(1.5, 1.5, -1.5);
  large.actor->SetUserTransform(transform);
  view.renderer->ResetCameraClippingRange();
  const Image byActor = view.Render();

  vtkNew<vtkTransformPolyDataFilter> moved;
  moved->SetInputData(data);
  moved->SetTransform(transform);
  large.mapper->SetInputConnection(moved->GetOutputPort());
  large.mapper->SetRadius(1.5 * Radius);
  large.actor->SetUserTransform(nullptr);
  EXPECT_TRUE(Match(byActor, view.Render()));
}

TEST_F(Edits, OfAThresholdOrASlabCostWhatTheyPassOver)
{
  std::vector<double> heights(data->GetNumberOfPoints());
  for (vtkIdType point = 0; point < data->GetNumberOfPoints(); ++point)
  {
    heights[point] = data->GetPoint(point)[2];
  }
  AddArray(data->GetPointData(), "Height", heights);
  const auto segmentsWithin = [&](std::size_t axis, double low, double high)
  {
    double count = 0;
    for (const Polyline& line : lines)
    {
      for (std::size_t end = 1; end < line.size(); ++end)
      {
        const auto [least, most] = std::minmax(line[end - 1][axis], line[end][axis]);
        count += least <= high && most >= low;
      }
    }
    return count;
  };
  vtkNew<vtkPlane> plane;
  plane->SetNormal(1, 0, 0);
  plane->SetOrigin(-3, 0, 0);
  large.mapper->AddClippingPlane(plane);
  large.mapper->SetThresholdArray(OnPoints, "Height");
  large.mapper->SetThresholdRange(-99, 3);
  Settle();
  double before = 3;
  for (const double limit : { 2.75, 3.25, 3.5 })
  {
    large.mapper->SetThresholdRange(-99, limit);
    const double passed = segmentsWithin(2, std::min(before, limit), std::max(before, limit));
    ExpectCost(2 * passed, 8);
    EXPECT_EQ(Count("SegmentsVoxelized"), 2 * passed);
    before = limit;
  }
  plane->SetOrigin(-3.25, 0, 0);
  ExpectCost(2 * segmentsWithin(0, -3.25 - 1.2 * Radius, -3 + 1.2 * Radius), 32);
}

TEST_F(Edits, OfASlabThatSweepsOnSeldomCopyAllLists)
{
  large.mapper->SetVoxelResolution(24);
  std::array<vtkNew<vtkPlane>, 2> sides;
  sides[0]->SetNormal(1, 0, 0);
  sides[1]->SetNormal(-1, 0, 0);
  const auto moveTo = [&](double low)
  {
    sides[0]->SetOrigin(low, 0, 0);
    sides[1]->SetOrigin(low + 8, 0, 0);
  };
  large.mapper->AddClippingPlane(sides[0]);
  large.mapper->AddClippingPlane(sides[1]);
  moveTo(-7);
  Settle();
  int copies = 0;
  for (int step = 1; step <= 16; ++step)
  {
    moveTo(-7 + 0.35 * step);
    view.window->Render();
    EXPECT_EQ(Count("ListBuilds"), 0);
    copies += Count("Allocations") > 0;
  }
  EXPECT_LE(copies, 5);
}

TEST_F(Edits, AFewOpaqueLinesAmongTranslucentOnesAddNoSteps)
{
  large.mapper->SetVoxelResolution(0);
  large.mapper->CountRayWorkOn();
  // The second is this grid's first edit, which voxelizes everything.
  for (const double opacity : { 0.1, 0.05 })
  {
    large.actor->GetProperty()->SetOpacity(opacity);
    Settle();
  }
  const double alone = Count("RaySteps");
  const Data small = Some(0, 10);
  view.Add(small, 2 * Radius).Shade();
  view.window->Render();
  EXPECT_LE(Count("RaySteps"), alone);
  Shift(small, { 0.1, 0, 0 });
  ExpectCost(250, 12 * 250 + TableBytes);
}

TEST_F(Edits, OfTheOpacityKeepTheLists)
{
  large.actor->GetProperty()->SetOpacity(0.5);
  Settle();
  large.actor->GetProperty()->SetOpacity(0.4);
  view.window->Render();
  EXPECT_EQ(Count("Voxelizations"), 1);
  EXPECT_EQ(Count("ListBuilds"), 0);
}

TEST_F(Edits, LeaveNoTraceOfAHundredThousandLinesInOneCell)
{
  large.mapper->SetInputData(MakeLines(RandomWalks(42, 30000, 25, 0.4)));
  view.window->SetSize(48, 36);
  const Image alone = view.Render();
  const Tubes crowd = view.Add(MakeLines({ 100000, { { 0, 0, 0 }, { 0.1, 0, 0 } } }), Radius);
  for (int round = 0; round < 2; ++round)
  {
    crowd.actor->VisibilityOn();
    view.window->Render();
    EXPECT_EQ(Count("SegmentsVoxelized"), 100000);
    crowd.actor->VisibilityOff();
    EXPECT_TRUE(Same(view.Render(), alone));
  }
}

TEST_F(Edits, ByTheThousandLeaveTheMemoryWhereItWas)
{
  view.window->SetSize(32, 24);
  large.mapper->SetVoxelResolution(20);
  const Tubes tubes = view.Add(Some(0, 10), Radius).Shade();
  Settle();
  const Image first = view.Render();
  const auto unedited = static_cast<double>(large.mapper->GetDeviceBytes());
  Dice dice(43);
  std::vector<double> bytes;
  for (int hundred = 0; hundred < 10; ++hundred)
  {
    for (int edit = 0; edit < 99; ++edit)
    {
      tubes.actor->SetVisibility(dice.Below(5) > 0);
      tubes.mapper->SetInputData(Some(dice.Below(1900), 1 + dice.Below(40)));
      view.window->Render();
    }
    tubes.actor->VisibilityOn();
    tubes.mapper->SetInputData(Some(0, 10));
    EXPECT_TRUE(Same(view.Render(), first));
    bytes.push_back(static_cast<double>(large.mapper->GetDeviceBytes()));
  }
  EXPECT_NEAR(bytes.back() / bytes.front(), 1, 0.02);
  EXPECT_LT(*std::max_element(bytes.begin(), bytes.end()), 1.2 * unedited);
}

TEST_F(Edits, InAGridOfMostlyEmptyCellsAreCheapFromTheFirstOn)
{
  large.mapper->SetInputData(MakeLines({ lines.begin(), lines.begin() + 100 }));
  large.mapper->SetVoxelResolution(96);
  const Tubes small = view.Add(Some(0, 2), Radius).Shade();
  Settle();
  const Image first = view.Render();

  small.mapper->SetInputData(Some(2, 2));
  ExpectCost(100, 17 * 50 + TableBytes);
  small.mapper->SetInputData(Some(0, 2));
  ExpectCost(100, 17 * 50 + TableBytes);
  EXPECT_TRUE(Same(view.Render(), first));
}

TEST_F(Edits, ResumeOnceTheMemoryLimitAllowsThem)
{
  large.mapper->SetVoxelResolution(96);
  const Tubes small = view.Add(Some(0, 2), Radius).Shade();
  Settle();
  const Image first = view.Render();
  // Enough for this grid, with less than half to spare.
  large.mapper->SetVoxelMemoryLimit(40);
  view.window->Render();
  for (const int line : { 2, 0 })
  {
    small.mapper->SetInputData(Some(line, 2));
    view.window->Render();
    EXPECT_NE(large.mapper->GetFramePlan().find("VoxelMemoryLimit"), std::string::npos);
  }
  EXPECT_TRUE(Same(view.Pixels(), first));

  large.mapper->SetVoxelMemoryLimit(4096);
  small.mapper->SetInputData(Some(2, 2));
  view.window->Render();
  small.mapper->SetInputData(Some(0, 2));
  ExpectCost(100, 17 * 50 + TableBytes);
  EXPECT_TRUE(Same(view.Render(), first));
}

TEST_F(Edits, WithAMinimumWidthAZoomByTenRebuildsAtMostFourTimes)
{
  large.mapper->SetInputData(Some(0, 200));
  large.mapper->SetVoxelResolution(24);
  large.mapper->SetMinimumWidth(2);
  view.window->SetSize(48, 36);
  Dice dice(44);
  for (int trial = 0; trial < 6; ++trial)
  {
    large.mapper->SetRadius(std::pow(10, dice.Real(-3, -1)));
    view.Camera()->SetParallelProjection(trial % 3 == 0);
    view.Look(dice.Real(8, 40) * Normalized(dice.InCube(1)), {}, dice.Real(2, 6));
    view.Camera()->SetParallelScale(dice.Real(1, 8));
    view.window->Render();
    for (const double factor : { 0.1, 10.0, 0.1 })
    {
      EXPECT_LE(RebuildsInZoom(factor, trial % 3 == 1), 4) << trial << " " << factor;
    }
  }
}

TEST_F(Edits, WithAMinimumWidthAllBoxesStepTogether)
{
  view.window->SetSize(64, 48);
  large.mapper->SetMinimumWidth(1);
  large.mapper->SetVoxelResolution(0);
  large.mapper->SetAmbientOcclusion(0);
  large.mapper->SetShadows(0);
  for (const Shape& shape : { Clusters(), Pipe(), Corona() })
  {
    large.mapper->SetInputData(MakeLines(shape.lines));
    large.mapper->SetRadius(shape.radius / 10);
    for (const std::string way : { "scale", "distance", "angle" })
    {
      shape.Aim(view);
      view.Camera()->SetViewAngle(way == "angle" ? 6 : 30);
      view.Camera()->SetParallelProjection(way == "scale");
      view.Camera()->SetParallelScale(0.1 * view.Camera()->GetDistance());
      view.Camera()->Dolly(way == "angle" ? 0.5 : 4);
      view.renderer->ResetCameraClippingRange();
      view.window->Render();
      EXPECT_GT(Count("Boxes"), 2);
      EXPECT_LE(RebuildsInZoom(0.1, way == "distance"), 4) << way << " " << Count("Boxes");
    }
    // Out and back at a slant, so that other boxes come from behind the camera and go there again.
    shape.Aim(view);
    view.Camera()->Azimuth(50);
    view.renderer->ResetCameraClippingRange();
    view.window->Render();
    for (const double factor : { 0.1, 10.0 })
    {
      EXPECT_LE(RebuildsInZoom(factor, true), 4) << factor << " " << Count("Boxes");
    }
  }
}

}
}
