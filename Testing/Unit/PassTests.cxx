// The real shaders' output against brute force.
#include "Rendering/Frame/Pipeline.h"
#include "Rendering/Renderer/RendererState.h"
#include "Testing/Support/Overrides.h"
#include "Testing/Support/Shapes.h"

#include <vtkOpenGLRenderWindow.h>

#include <numeric>
#include <set>

namespace vrtl::test
{
namespace
{

using Cell = std::array<int, 3>;

/// A pipeline on its own, with no mapper round it.
class Rig
{
public:
  Rig(const std::vector<Polyline>& lines, double radius, int resolution)
  {
    const auto input = std::make_shared<LineInput>();
    input->UpdateShapes({ { MakeLines(lines, VTK_DOUBLE), 1, {} } }, {}, { radius }, Identity);
    input->UpdateColors(vtkNew<Mapper>(), ColorMode::Solid, {});
    source.ReadActor(vtkNew<vtkActor>(), nullptr);
    source.input = input;
    source.radius.radius = radius;
    source.material.occlusion = 1;
    source.settings.resolution = resolution;
    source.settings.culling = false;
    source.settings.memoryLimit = std::size_t{ 1 } << 30U;
  }

  void Voxelize()
  {
    scene = Scene({ source });
    view.Look({ 3, 5, 60 });
    view.Camera()->SetClippingRange(1, 200);
    pipeline.BeginFrame(ExpectedViewOf(view.renderer));
    counts = passes.lists.Counts().ReadAll();
  }

  /// Returns the depth and the segment of each pixel.
  std::vector<std::array<std::uint32_t, 2>> Trace(int side, bool withRays = true)
  {
    view.window->Render();
    Picture picture(device);
    picture.Clear({ side, side });
    Rays rays;
    rays.pictureSize = { side, side };
    rays.rect = withRays ? PixelRect{ 0, 0, side, side } : PixelRect{};
    View camera = ViewOf(view.renderer);
    camera.size = { side, side };
    pipeline.SetView(camera);
    pipeline.TraceSample(camera, rays, picture);
    return picture.firstHits.Read<std::array<std::uint32_t, 2>>(GL_RG_INTEGER, GL_UNSIGNED_INT);
  }

  void BuildLists()
  {
    Trace(32, false);
    ends = passes.lists.Cursors().ReadAll();
    entries = passes.lists.Entries().ReadAll();
  }

  const Grid& GetGrid() const { return pipeline.GetHierarchy().Storage(); }

  std::size_t IndexOf(const Cell& cell) const
  {
    const Cell bricks = GetGrid().Bricks();
    const std::size_t brick = cell[0] / 4 + bricks[0] * (cell[1] / 4 + bricks[1] * (cell[2] / 4));
    return 64 * brick + (cell[0] % 4 + 4 * (cell[1] % 4) + 16 * (cell[2] % 4));
  }

  std::multiset<std::uint32_t> ListOf(const Cell& cell) const
  {
    const std::size_t index = IndexOf(cell);
    const auto end = entries.begin() + (counts[index] > 0 ? ends[index] : 0);
    return { end - counts[index], end };
  }

  /// In the model's units.
  double TotalOccupancy() const
  {
    const auto sums = passes.occupancy.Sums().ReadAll();
    return std::accumulate(sums.begin(), sums.end(), 0.0) / OCCUPANCY_ONE /
      BoxTable::Extinction(pipeline.GetHierarchy().Main()) * std::pow(GetGrid().cellSize, 3);
  }

  TestView view{ 32, 32 };
  Device device{ vtkOpenGLRenderWindow::SafeDownCast(view.window) };
  Source source;
  Scene scene;
  Pipeline pipeline{ device, scene };
  const Passes& passes = pipeline.GetPasses();
  std::vector<std::uint32_t> counts;
  std::vector<std::uint32_t> ends;
  std::vector<std::uint32_t> entries;
};

template <typename Use>
void ForCells(const Cell& size, const Use& use)
{
  for (int index = 0; index < size[0] * size[1] * size[2]; ++index)
  {
    use(Cell{ index % size[0], index / size[0] % size[1], index / size[0] / size[1] });
  }
}

/// The distance is convex along the segment.
double DistanceToCell(const Vec3& start, const Vec3& end, const Cell& cell)
{
  const auto distance = [&](double along)
  {
    Vec3 gap = start + along * (end - start);
    for (std::size_t axis = 0; axis < 3; ++axis)
    {
      gap[axis] = std::max(std::abs(gap[axis] - cell[axis] - 0.5) - 0.5, 0.0);
    }
    return Length(gap);
  };
  double low = 0;
  double high = 1;
  for (int step = 0; step < 30; ++step)
  {
    const double third = (high - low) / 3;
    distance(low + third) < distance(high - third) ? high -= third : low += third;
  }
  return distance(low);
}

std::vector<Polyline> RandomCapsules(unsigned int seed)
{
  Dice dice(seed);
  std::vector<Polyline> capsules = { { { -9, -9, -9 }, { 9, 9, 9 } },
    { { -9, 0, 0 }, { 9, 0, 0 } } };
  while (capsules.size() < 40)
  {
    const Vec3 start = dice.InCube(5);
    capsules.push_back({ start, start + std::pow(10, dice.Real(-3, 0.6)) * dice.InCube(1) });
  }
  return capsules;
}

using VoxelizerCase = std::tuple<int, double>;
using Voxelizer = testing::TestWithParam<VoxelizerCase>;

TEST_P(Voxelizer, ListsEveryCellThatACapsuleTouchesAndFewOthers)
{
  const auto [traversal, radius] = GetParam();
  const std::vector<Polyline> capsules = RandomCapsules(static_cast<unsigned int>(1000 * radius));
  Rig rig(capsules, radius, 20);
  rig.source.settings.traversal = traversal;
  rig.Voxelize();
  rig.BuildLists();
  const Grid& grid = rig.GetGrid();
  // DDA follows the axis alone, and may go either way on a cell's edge.
  const double reach = traversal == TRAVERSAL_DDA ? 0 : radius / grid.cellSize;
  int missed = 0;
  int wrong = 0;
  int touched = 0;
  ForCells(grid.cells,
    [&](const Cell& cell)
    {
      const auto list = rig.ListOf(cell);
      for (std::uint32_t line = 0; line < capsules.size(); ++line)
      {
        const double distance = DistanceToCell(
          grid.FromModel(capsules[line][0]), grid.FromModel(capsules[line][1]), cell);
        const bool touches = distance <= reach && (reach > 0 || line >= 2);
        touched += touches;
        missed += touches && list.count(2 * line) == 0;
        wrong += list.count(2 * line) > (distance > reach + 0.25 ? 0U : 1U) ||
          list.count(2 * line + 1) > 0;
      }
    });
  EXPECT_GT(touched, 40);
  EXPECT_EQ(missed, 0);
  EXPECT_EQ(wrong, 0);
}

INSTANTIATE_TEST_SUITE_P(Passes, Voxelizer,
  testing::Combine(testing::Values(TRAVERSAL_CAPSULE, TRAVERSAL_AABB, TRAVERSAL_DDA),
    testing::Values(0.003, 0.2, 0.9, 4.0)));

TEST(Passes, ListsEqualCounts)
{
  Rig rig(RandomWalks(3, 300), 0.15, 48);
  rig.Voxelize();
  rig.BuildLists();
  // Filling moved each cursor by its count if, and only if, the lists lie end to end.
  std::uint32_t end = 0;
  std::size_t longest = 0;
  for (std::size_t cell = 0; cell < rig.counts.size(); ++cell)
  {
    end += rig.counts[cell];
    longest = std::max<std::size_t>(longest, rig.counts[cell]);
    ASSERT_TRUE(rig.counts[cell] == 0 || rig.ends[cell] == end) << cell;
  }
  EXPECT_EQ(rig.entries.size(), end);
  EXPECT_EQ(rig.passes.lists.Totals().fragments, end);
  EXPECT_EQ(rig.passes.lists.Totals().longestList, longest);
}

TEST(Passes, CountsAndOccupancyDoNotWrap)
{
  std::vector<Polyline> lines(70000, { { 0, 0, 0 }, { 0.01, 0, 0 } });
  lines.insert(lines.end(), 70000, { { 9, 9, 9 }, { 9, 9, 9.01 } });
  Rig rig(lines, 0.2, 16);
  rig.Voxelize();
  EXPECT_EQ(std::set<std::uint32_t>(rig.counts.begin(), rig.counts.end()),
    (std::set<std::uint32_t>{ 0, 70000 }));
  const auto sums = rig.passes.occupancy.Sums().ReadAll();
  EXPECT_GT(*std::max_element(sums.begin(), sums.end()), 1U << 20U);
  const double volume = 140000 * std::acos(-1.0) * 0.2 * 0.2 * (0.01 + 4 * 0.2 / 3);
  EXPECT_NEAR(rig.TotalOccupancy() / volume, 1, 0.25);
}

TEST(Passes, ScanIsAnExclusiveSumThatSaturates)
{
  TestView view(32, 32);
  Device device(vtkOpenGLRenderWindow::SafeDownCast(view.window));
  Scan scan(device);
  Buffer buffer(device, GL_R32UI);
  Dice dice(5);
  for (const int count : { 1, 63, 64, 65, 4097, 300000 })
  {
    std::vector<std::uint32_t> values(count);
    std::generate(values.begin(), values.end(), [&] { return dice.Below(40000); });
    buffer.Assign(values);
    std::uint32_t total = 0;
    scan.Run(buffer, count, [&total](const std::uint32_t* words) { total = *words; });
    device.Collect();
    std::uint64_t sum = 0;
    for (std::uint32_t& value : values)
    {
      sum += std::exchange(value, std::min<std::uint64_t>(sum, ~0U));
    }
    EXPECT_EQ(buffer.ReadAll(), values) << count;
    EXPECT_EQ(total, std::min<std::uint64_t>(sum, ~0U)) << count;
  }
}

void ExpectLevels(const Texture& pyramid)
{
  for (int level = 1; level < pyramid.Levels(); ++level)
  {
    const auto finer = pyramid.Read<float>(GL_RED, GL_FLOAT, level - 1);
    const auto coarser = pyramid.Read<float>(GL_RED, GL_FLOAT, level);
    const Cell size = pyramid.Size(level);
    std::vector<double> expected(coarser.size());
    std::size_t index = 0;
    ForCells(pyramid.Size(level - 1),
      [&](const Cell& cell)
      {
        double& parent = expected[cell[0] / 2 + size[0] * (cell[1] / 2 + size[1] * (cell[2] / 2))];
        parent += finer[index++] / 8.0;
      });
    EXPECT_GT(*std::max_element(expected.begin(), expected.end()), 0);
    for (index = 0; index < expected.size(); ++index)
    {
      ASSERT_NEAR(coarser[index], expected[index], 1e-3 * expected[index] + 1e-6) << level;
    }
  }
}

TEST(Passes, OccupancyPyramidHoldsTheSumsAndTheirMeans)
{
  Rig rig(RandomWalks(4, 200), 0.1, 50);
  rig.Voxelize();
  const Texture& pyramid = rig.passes.occupancy.Levels();
  const auto base = pyramid.Read<float>(GL_RED, GL_FLOAT);
  const auto sums = rig.passes.occupancy.Sums().ReadAll();
  ForCells(rig.GetGrid().cells,
    [&](const Cell& cell)
    {
      const double occupancy = 1.0 * sums[rig.IndexOf(cell)] / OCCUPANCY_ONE;
      ASSERT_NEAR(base[cell[0] + pyramid.Size()[0] * (cell[1] + pyramid.Size()[1] * cell[2])],
        1 - std::exp(-occupancy), 1e-3);
    });
  ExpectLevels(pyramid);
}

TEST(Passes, CullingErodesAndHides)
{
  // A solid block of lines, seen from above.
  std::vector<Polyline> block;
  ForCells({ 40, 40, 1 },
    [&](const Cell& at)
    {
      block.push_back(
        { { -8, 0.4 * at[0] - 8, 0.4 * at[1] - 8 }, { 8, 0.4 * at[0] - 8, 0.4 * at[1] - 8 } });
    });
  Rig rig(block, 0.3, 40);
  rig.source.settings.culling = true;
  rig.Voxelize();
  rig.BuildLists();

  const Texture& occupancy = rig.passes.occupancy.Levels();
  const auto base = occupancy.Read<float>(GL_RED, GL_FLOAT);
  const auto eroded = rig.passes.culling.Eroded().ReadAll<std::uint8_t>();
  const auto listed = rig.passes.lists.Listed().ReadAll<std::uint64_t>();
  const auto isListed = [&](const Cell& cell)
  { return (listed[rig.IndexOf(cell) / 64] >> rig.IndexOf(cell) % 64 & 1U) != 0; };
  ForCells(rig.GetGrid().cells,
    [&](const Cell& cell)
    {
      const std::size_t index = rig.IndexOf(cell);
      float least = rig.counts[index] > 0 ? 1 : 0;
      for (int side = 0; side < 7 && least > 0; ++side)
      {
        Cell other = cell;
        other[side % 3] += side == 6 ? 0 : side < 3 ? -1 : 1;
        least = std::min(least,
          base[other[0] + occupancy.Size()[0] * (other[1] + occupancy.Size()[1] * other[2])]);
      }
      ASSERT_NEAR(1 - std::exp(-ERODED_DEPTH_RANGE * eroded[index] / 255), least, 0.011);
    });
  EXPECT_TRUE(isListed({ 20, 20, 37 }));
  EXPECT_FALSE(isListed({ 20, 20, 15 }));
}

TEST(Passes, SegmentCullingLeavesNoListShortAtAnyRadius)
{
  for (const double radius : { 0.05, 0.4, 0.7, 1.1, 2.0 })
  {
    const auto listsWith = [radius](bool culling)
    {
      Rig rig(Joined(RandomWalks(7, 400), RandomCapsules(8)), radius, 48);
      rig.source.settings.culling = culling;
      rig.Voxelize();
      rig.view.Camera()->Zoom(4);
      rig.BuildLists();
      std::map<Cell, std::multiset<std::uint32_t>> lists;
      ForCells(rig.GetGrid().cells,
        [&](const Cell& cell)
        {
          if (rig.counts[rig.IndexOf(cell)] > 0 && rig.ends[rig.IndexOf(cell)] < NO_LIST)
          {
            lists[cell] = rig.ListOf(cell);
          }
        });
      return lists;
    };
    const auto all = listsWith(false);
    const auto visible = listsWith(true);
    EXPECT_GT(visible.size(), 20U) << radius;
    EXPECT_LT(visible.size(), all.size() / 2) << radius;
    EXPECT_TRUE(std::includes(all.begin(), all.end(), visible.begin(), visible.end())) << radius;
  }
}

TEST(Passes, BricksHoldTheCellsThatHaveACount)
{
  Rig rig(RandomWalks(6, 3), 0.05, 64);
  rig.Voxelize();
  const auto bricks = rig.passes.lists.Occupied().ReadAll<std::uint64_t>();
  ASSERT_EQ(64 * bricks.size(), rig.counts.size());
  for (std::size_t cell = 0; cell < rig.counts.size(); ++cell)
  {
    ASSERT_EQ((bricks[cell / 64] >> cell % 64 & 1U) != 0, rig.counts[cell] > 0) << cell;
  }
}

TEST(Passes, OccupancyIsTheTubesVolumeHoweverItIsSampled)
{
  const double pi = std::acos(-1.0);
  for (const double radius : { 0.003, 0.06, 0.3, 0.8 })
  {
    for (const int segments : { 60, 240, 3840 })
    {
      Polyline helix;
      for (int i = 0; i <= segments; ++i)
      {
        const double angle = 4 * pi * i / segments;
        helix.push_back({ 8 * std::cos(angle), 8 * std::sin(angle), angle });
      }
      Rig rig({ helix }, radius, 48);
      rig.Voxelize();
      const double volume = pi * radius * radius * (4 * pi * std::sqrt(65.0) + 4 * radius / 3);
      EXPECT_NEAR(rig.TotalOccupancy() / volume, 1, 0.04) << radius << " " << segments;
    }
  }
}

TEST(Bands, OfAFastDeviceAreOneSubmissionWithTheSamePicture)
{
  Rig rig(RandomWalks(1, 20), 0.3, 32);
  rig.source.material.occlusion = 0;
  rig.Voxelize();
  static int bands = 0;
  static const auto real = glDispatchComputeIndirect;
  const auto trace = [&]
  {
    const Hook<PFNGLDISPATCHCOMPUTEINDIRECTPROC> hook(glDispatchComputeIndirect,
      [](GLintptr offset)
      {
        ++bands;
        real(offset);
      });
    bands = 0;
    rig.device.traffic = {};
    return rig.Trace(1440);
  };
  const auto hits = trace();
  EXPECT_EQ(bands, 8);
  EXPECT_GE(rig.device.traffic.flushes, 7);
  EXPECT_GT(rig.device.raySpeed.StepsPerSecond(), 0);

  rig.device.raySpeed.Note(2e7, 1e-3);
  EXPECT_TRUE(trace() == hits);
  EXPECT_EQ(bands, 1);
  EXPECT_EQ(rig.device.traffic.flushes, 0);
}

TEST(Bands, FollowTheBestSpeedUntilATraceTakesLong)
{
  RaySpeed speed;
  EXPECT_EQ(speed.Factor(), 1);
  speed.Note(5e7, 0.01);
  speed.Note(1e3, 0.01);
  EXPECT_DOUBLE_EQ(speed.Factor(), 10);
  speed.Note(2e9, 2);
  EXPECT_DOUBLE_EQ(speed.Factor(), 2);
  speed.Note(1e9, 0);
  EXPECT_EQ(speed.Factor(), 256);

  const Variable limit("VRTL_SUBMISSION_STEPS", "1e6");
  Rig rig(RandomWalks(1, 1), 0.3, 32);
  rig.device.raySpeed = speed;
  EXPECT_EQ(rig.device.RayStepsPerStep(), 1);
}

}
}
