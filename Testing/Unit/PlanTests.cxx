// The plans of named scenes. Nothing here uses OpenGL: the tests say what a device would report.

#include "Rendering/Changes/RangeAllocator.h"
#include "Rendering/Frame/BoxFitter.h"
#include "Rendering/Frame/MemoryBudget.h"
#include "Rendering/Plan/Policy.h"
#include "Testing/Support/Shapes.h"

#include <vtkMatrix4x4.h>
#include <vtkPointData.h>

#include <deque>

namespace vrtl::test
{
namespace
{

/// Plans frames as Pipeline does, and keeps the books of an imagined device.
class PlannedScene
{
public:
  explicit PlannedScene(const Shape& shape)
  {
    Add(shape);
    vtkNew<vtkCamera> camera;
    camera->SetPosition(shape.eye.data());
    camera->SetFocalPoint(shape.target.data());
    camera->SetViewUp(0, 0, 1);
    camera->SetClippingRange(10 * shape.radius, 1e4);
    view = { ToMatrix(camera->GetModelViewTransformMatrix()),
      ToMatrix(camera->GetProjectionTransformMatrix(4.0 / 3, -1, 1)), { 320, 240 }, {},
      shape.target };
    rays.rect = view.Whole();
  }

  Source& Add(const Shape& shape)
  {
    data.push_back(MakeLines(shape.lines));
    inputs.push_back(std::make_shared<LineInput>());
    Source& source = sources.emplace_back();
    source.ReadActor(vtkNew<vtkActor>(), nullptr);
    source.input = inputs.back();
    source.radius.radius = shape.radius;
    source.material.occlusion = 1;
    source.settings.memoryLimit = std::size_t{ 4096 } << 20U;
    return source;
  }

  /// Moves the points of a source, but not those that hold its bounds.
  PlannedScene& Move(std::size_t source = 0)
  {
    ShiftPoints(data[source], { 0.01, 0, 0 }, 4);
    return *this;
  }

  std::string Frame()
  {
    for (std::size_t index = 0; index < sources.size(); ++index)
    {
      inputs[index]->UpdateShapes(
        { { data[index], 1, {} } }, arrays, sources[index].radius, Identity);
      inputs[index]->UpdateColors(mapper, ColorMode::Solid, arrays);
    }
    scene = Scene({ sources.begin(), sources.end() });
    ranges.Apply(scene, true);
    fitter.Update(scene, view, changes.OfBoxes(scene), { Pixels, MaxTexels }, widening, hierarchy);
    plan = { PlanVoxels(GetFacts(), changes.Find(scene, hierarchy, widening, true)), {}, {} };
    RunVoxels();
    for (const int layer : { LAYER_OPAQUE, LAYER_TRANSLUCENT })
    {
      rays.layer = layer;
      rays.isOneOfSeveral = layer == LAYER_OPAQUE && scene.Blends();
      while ((layer == LAYER_OPAQUE ? scene.HasLayer(layer) : scene.Blends()) && !RunTrace())
      {
      }
    }
    return plan.Text();
  }

  static constexpr std::size_t Pixels = std::size_t{ 320 } * 240;
  static constexpr std::size_t MaxTexels = std::size_t{ 1 } << 27U;

  std::deque<Source> sources;
  std::vector<Data> data;
  LineArrays arrays;
  Scene scene;
  RayRequest rays;
  FramePlan plan;
  /// What the device reports.
  ListTotals totals = { 1000000, 100000, 200 };
  TraceOutcome outcome = { 200000, {}, false };

private:
  Facts GetFacts() const
  {
    return { scene, hierarchy, recent, held,
      MemoryBudget(scene, Pixels).Left(hierarchy.Storage(), held.totals.fragments, MaxTexels) };
  }

  void RunVoxels()
  {
    recent.Note(plan.voxels);
    held.hasPyramid = held.hasSums = plan.voxels.sumsOccupancy;
    held.totals = totals;
    held.clearingGrid = scene.clearing ? ClearingGrid::Fit(scene) : ClearingGrid();
    if (plan.voxels.update.value == VoxelUpdate::All)
    {
      held.lists = plan.voxels.countsLate.value ? ListState::Uncounted : ListState::Counted;
    }
  }

  /// False if the trace is to be planned again.
  bool RunTrace()
  {
    const bool isNew = plan.voxels.update.value != VoxelUpdate::None;
    const TracePlan& trace = plan.traces.emplace_back(
      PlanTrace(GetFacts(), view, rays, isNew ? StaleLight::All : StaleLight::None));
    if (trace.countsAllFirst.value)
    {
      held.lists = ListState::Counted;
      return false;
    }
    held.format = trace.format;
    held.lists = trace.lists.value == ListedCells::All ? ListState::Complete : held.lists;
    recent.Note(trace, view, outcome);
    return !std::exchange(outcome.tilesOverflowed, false);
  }

  vtkNew<Mapper> mapper;
  std::vector<std::shared_ptr<LineInput>> inputs;
  View view;
  RangeAllocator ranges;
  Changes changes;
  BoxFitter fitter;
  Widening widening;
  Hierarchy hierarchy;
  RecentFrames recent;
  Holdings held;
};

testing::AssertionResult Says(const std::string& plan, std::initializer_list<const char*> parts)
{
  for (const char* part : parts)
  {
    if (plan.find(part) == std::string::npos)
    {
      return testing::AssertionFailure() << "\"" << part << "\" is not in:\n" << plan;
    }
  }
  return testing::AssertionSuccess();
}

Shape Dense()
{
  return Crowd(9000);
}

Shape Small()
{
  return { Placed(RandomWalks(3, 2), {}, 0.3), Dense().radius, {} };
}

TEST(Plans, OfDenseLinesThatAppearRestMoveAndStop)
{
  PlannedScene dense(Dense());
  EXPECT_EQ(dense.Frame(),
    "voxels: all anew, since the boxes are new\n"
    "  counts: of all cells, since no move just before was culled\n"
    "trace: opaque tubes\n"
    "  boxes: marched\n"
    "  lists: visible cells\n"
    "  sketches: yes\n"
    "  shading: cells round the hits\n");
  EXPECT_EQ(dense.plan.traces.back().visibleCapacity, 0U);
  EXPECT_TRUE(
    Says(dense.Frame(), { "voxels: kept\n", "lists: all cells, since the lines are still" }));
  EXPECT_TRUE(Says(dense.Frame(), { "lists: all cells\n", "shading: occupied cells" }));

  EXPECT_TRUE(Says(dense.Move().Frame(), { "counts: after the culling", "lists: visible cells" }));
  EXPECT_TRUE(dense.plan.traces.back().countsLate);
  EXPECT_NEAR(dense.plan.traces.back().visibleCapacity, 300000, 5000);
  EXPECT_TRUE(Says(dense.Frame(), { "counts: completed, since the lines are still", "all cells" }));
}

TEST(Plans, OfMovingLinesSayWhyTheyAreNotCountedLate)
{
  const auto planWith = [](const std::function<void(PlannedScene&)>& change)
  {
    PlannedScene dense(Dense());
    change(dense);
    dense.Frame();
    return dense.Move().Frame();
  };
  EXPECT_TRUE(Says(planWith([](PlannedScene& dense) { dense.sources[0].settings.culling = false; }),
    { "counts: of all cells, since VoxelCulling is off", "all cells, since VoxelCulling is off" }));
  EXPECT_TRUE(Says(planWith([](PlannedScene& dense) { dense.outcome.requestedEntries = 900000; }),
    { "since most fragments are visible", "lists: visible cells" }));
  EXPECT_TRUE(Says(planWith(
                     [](PlannedScene& dense)
                     {
                       AddArray(dense.data[0]->GetPointData(), "Age",
                         std::vector<double>(dense.data[0]->GetNumberOfPoints(), 0.5));
                       dense.arrays.threshold = { vtkDataObject::FIELD_ASSOCIATION_POINTS, "Age" };
                       dense.arrays.thresholdRange = { 0, 1 };
                     }),
    { "since most lines are not thinned" }));
  EXPECT_TRUE(Says(planWith([](PlannedScene& dense) { dense.Add(Small()).material.opacity = 0.5; }),
    { "all cells, since the frame traces several layers" }));
}

TEST(Plans, OfMovingLinesDoNotDependOnTheirRadius)
{
  for (const double factor : { 0.1, 0.3, 4.0 })
  {
    PlannedScene dense(Dense());
    dense.sources[0].radius.radius *= factor;
    dense.Frame();
    EXPECT_TRUE(Says(dense.Move().Frame(), { "after the culling", "visible cells" })) << factor;
  }
}

TEST(Plans, OfEdits)
{
  PlannedScene dense(Dense());
  dense.Frame();
  dense.Add(Small());
  EXPECT_TRUE(
    Says(dense.Frame(), { "voxels: edited", "filled anew, since they were not complete" }));
  EXPECT_TRUE(Says(dense.Move(1).Frame(), { "edited in place", "cells round the hits" }));
  dense.sources[0].material.opacity = 0.5;
  EXPECT_TRUE(Says(dense.Frame(), { "voxels: occupancy anew" }));
  EXPECT_TRUE(Says(dense.Move().Frame(), { "all anew, since many lines changed" }));

  dense.totals.longestList = 40000;
  dense.Frame();
  EXPECT_TRUE(Says(dense.Move(1).Frame(), { "filled anew, since one is too long" }));
  dense.totals.fragments = 300000000;
  dense.Frame();
  EXPECT_TRUE(Says(dense.Move(1).Frame(), { "all anew, since the scene takes too much" }));
}

TEST(Plans, OfSparseLinesUseTilesUnlessTheseOverflow)
{
  PlannedScene few(Few());
  few.rays.wantsTracedLight = true;
  EXPECT_TRUE(Says(few.Frame(), { "boxes: tiled", "all cells", "light: ray-traced" }));
  few.rays.wantsTracedLight = false;
  EXPECT_TRUE(Says(few.Frame(), { "boxes: tiled", "lists: no cells" }));
  few.outcome.tilesOverflowed = true;
  EXPECT_TRUE(
    Says(few.Move().Frame(), { "marched, since the tile lists overflowed", "all cells" }));
  EXPECT_EQ(few.plan.traces.size(), 2U);
  few.sources[0].settings.resolution = 32;
  EXPECT_TRUE(Says(few.Frame(), { "marched, since VoxelResolution is set" }));
}

TEST(Plans, OfADenseCoreMarchItsBoxAndTileTheOuterOne)
{
  Shape wake = Dense();
  wake.lines.insert(wake.lines.end(), { { {}, { 500, 0, 0 } }, { {}, { -300, 400, 200 } } });
  PlannedScene planned(wake);
  EXPECT_TRUE(Says(planned.Frame(),
    { "boxes: marched, tiled", "all cells, since the scene has several boxes", "sketches: no" }));
  // Only its light rays march the outer box.
  planned.rays.wantsTracedLight = true;
  EXPECT_TRUE(Says(planned.Frame(), { "boxes: marched, tiled", "light: ray-traced" }));
}

TEST(Plans, OfSparseLinesMarchIfTheyHaveFarMoreSegmentsThanTheyCostTests)
{
  const auto planWith = [](int points)
  {
    Shape rod = { { {} }, 0.1, { 0, -40, 0 } };
    for (int point = 0; point < points; ++point)
    {
      rod.lines[0].push_back({ 20.0 * point / points - 10, 0, 0 });
    }
    return PlannedScene(rod).Frame();
  };
  EXPECT_TRUE(Says(planWith(100), { "boxes: tiled" }));
  EXPECT_TRUE(Says(planWith(400000), { "boxes: marched" }));
}

TEST(Plans, OfAFewOpaqueLinesAmongTranslucentOnesKeepOneFormatForBoth)
{
  PlannedScene dense(Dense());
  dense.sources[0].material.opacity = 0.1;
  dense.Add(Small());
  EXPECT_TRUE(Says(dense.Frame(),
    { "opaque tubes\n  boxes: tiled\n",
      "translucent tubes\n  boxes: marched\n  lists: all cells" }));
  EXPECT_GT(dense.plan.traces[0].format.tileCapacity, 0U);
  EXPECT_EQ(dense.plan.traces[1].format.tileCapacity, dense.plan.traces[0].format.tileCapacity);
}

TEST(Plans, OfRayTracedLightNeedAllLists)
{
  PlannedScene dense(Dense());
  dense.rays.wantsTracedLight = true;
  EXPECT_TRUE(Says(dense.Frame(), { "all cells, since light rays leave the view", "ray-traced" }));
  dense.totals.fragments = 2000000000;
  EXPECT_TRUE(Says(dense.Frame(),
    { "visible cells, since not all fit", "from the voxels, since not all cells have lists" }));
  dense.sources[0].settings.culling = false;
  EXPECT_TRUE(Says(dense.Frame(), { "lists: nearest cells" }));
}

TEST(Plans, OfClearingSkipWhatHasFadedIfTheGridKnowsAllImportantTubes)
{
  PlannedScene dense(Dense());
  dense.sources[0].material.clearing = 1;
  dense.Add(Small()).material.importance = 1;
  dense.rays.wantsClearing = true;
  EXPECT_TRUE(Says(dense.Frame(), { "cleared stretches: skipped" }));
  dense.sources[0].material.minimumWidth = 20;
  EXPECT_TRUE(Says(dense.Frame(), { "cleared stretches: marched, since tubes are drawn much" }));
  dense.sources[0].material.minimumWidth = 0;
  Shape stray = Dense();
  stray.lines[0][0] = { 1e5, 0, 0 };
  dense.Add(stray).material.importance = 1;
  EXPECT_TRUE(Says(dense.Frame(), { "cleared stretches: marched, since important lines stray" }));
}

TEST(Plans, QueueTheRetriesThatRecentFramesNeeded)
{
  PlannedScene dense(Dense());
  dense.outcome.retries[CameraRays] = { 0.1, 2 };
  dense.Frame();
  EXPECT_EQ(dense.plan.traces[0].retries[CameraRays].launches, 1);
  dense.Move().Frame();
  const auto& [camera, sky, shadow] = dense.plan.traces[0].retries;
  EXPECT_EQ(camera.launches, 3);
  EXPECT_GT(camera.threads, PlannedScene::Pixels / 5);
  EXPECT_TRUE(camera.refills);
  EXPECT_LT(sky.threads + shadow.threads, PlannedScene::Pixels / 5);
}

TEST(Plans, OfAMovingCameraGiveUpSamplesThenPixelsAndFaintLines)
{
  PlannedScene dense(Dense());
  dense.sources[0].settings.samples = 4;
  dense.Frame();
  const auto planFor = [&](double allowed, const RaySeconds& recent)
  {
    const SamplingPlan plan = PlanSampling(dense.scene, allowed, recent);
    return std::tuple(plan.takesOneSample, plan.stride, plan.wantsLevelOfDetail);
  };
  EXPECT_EQ(planFor(0, { 5, 0 }), std::tuple(false, 1, false));
  EXPECT_EQ(planFor(1, { 0.1, 0 }), std::tuple(false, 1, false));
  EXPECT_EQ(planFor(1, { 0.5, 0 }), std::tuple(true, 1, false));
  EXPECT_EQ(planFor(1, { 10, 0 }), std::tuple(true, 4, false));
  dense.sources[0].material.opacity = 0.1;
  dense.Frame();
  EXPECT_EQ(planFor(1, { 10, 0.5 }), std::tuple(true, 1, true));
  EXPECT_EQ(planFor(1, { 10, 6 }), std::tuple(true, 2, true));
}

}
}
