#include "VoxelizePass.h"

#include "Shaders/constants.h"

#include <algorithm>

namespace vrtl
{

VoxelizePass::VoxelizePass(Device& owner, SegmentList& lister)
  : device(owner)
  , segmentList(lister)
  , thinning(owner)
  , counts(owner, GL_R32UI)
  , sums(owner, GL_R32UI)
  , bricks(owner, GL_RGBA32UI)
  , spareBricks(owner, GL_RGBA32UI)
  , totalWords(owner, GL_R32UI)
{
}

Kernel VoxelizePass::MakeKernel(const DeviceScene& input, bool withOccupancy) const
{
  Kernel voxelize(device, "Voxelize/voxelize.comp");
  input.ProvideWalk(voxelize);
  if (withOccupancy)
  {
    input.ProvideOccupancy(voxelize);
  }
  return voxelize.Switch("OCCUPANCY", withOccupancy)
    .Switch("PHONE_WIRE", input.scene.settings.Uses(PhoneWire))
    .Switch("JOINT_PLANES", input.scene.settings.Uses(JointPlanes))
    .Set("sumsOnlyListed", input.scene.settings.showsOccupancy)
    .Set("counts", true)
    .Bind("countsOut", counts)
    .Bind("sumsOut", sums);
}

Kernel VoxelizePass::CountKernel(const DeviceScene& input) const
{
  return MakeKernel(input, false);
}

void VoxelizePass::Prepare(const DeviceScene& input, bool withOccupancy)
{
  MakeKernel(input, withOccupancy).Prepare();
  const SegmentRuns runs = AllRuns(input.scene);
  if (withOccupancy &&
    std::any_of(runs.begin(), runs.end(), [](const SegmentRun& run) { return run.isThinned; }))
  {
    thinning.Prepare(input);
  }
  Kernel(device, "Voxelize/bricks.comp").Prepare();
  Kernel(device, "Voxelize/brick_distance.comp").Prepare();
}

void VoxelizePass::PrepareLateCounts(const DeviceScene& input) const
{
  thinning.Chooser(input).kernel.Prepare();
  CountKernel(input).Prepare();
}

void VoxelizePass::ForSets(const DeviceScene& input, const SegmentRuns& runs, Kernel kernel,
  const std::function<void(Kernel&, const SegmentRuns&)>& walk)
{
  SegmentRuns whole;
  for (const SegmentRun& run : runs)
  {
    if (run.isThinned && hasOccupancy)
    {
      thinning.Measure(input, run);
      walk(kernel.With(thinning).Set("isThinned", true), { run });
    }
    else
    {
      whole.push_back(run);
    }
  }
  walk(kernel.Set("isThinned", false), whole);
}

void VoxelizePass::Clear(const Grid& grid)
{
  thinning.Forget();
  partsToCount.clear();
  counts.Resize(grid.CellCount());
  sums.Resize(grid.CellCount());
  sums.Zero();
}

void VoxelizePass::Run(const DeviceScene& input, bool withOccupancy)
{
  Clear(input.grid);
  counts.Zero();
  hasOccupancy = withOccupancy;
  RunInto(counts, sums, input, AllRuns(input.scene));
  Summarise(input.grid);
}

void VoxelizePass::RunInto(const Buffer& otherCounts, const Buffer& otherSums,
  const DeviceScene& input, const SegmentRuns& runs, const SegmentMarks* marks)
{
  ForSets(input, runs,
    MakeKernel(input, hasOccupancy).Bind("countsOut", otherCounts).Bind("sumsOut", otherSums),
    [&](Kernel& kernel, const SegmentRuns& some) { input.RunWalks(kernel, some, marks); });
}

void VoxelizePass::RunUncounted(const DeviceScene& input)
{
  Clear(input.grid);
  hasOccupancy = true;
  areAllCounted = false;
  hasBricks = false;
  uncounted = AllRuns(input.scene);
  // The same program as Run() has, so that the sums are the same to the bit.
  ForSets(input, uncounted, MakeKernel(input, true).Set("counts", false),
    [&](Kernel& kernel, const SegmentRuns& some)
    {
      if (!some.empty() && some.front().isThinned)
      {
        segmentList.Run(thinning.Chooser(input), kernel, input.Walks(some).front().work);
      }
      else
      {
        input.RunWalks(kernel, some);
      }
    });
}

void VoxelizePass::CountSome(const DeviceScene& input)
{
  CountParts(input, SegmentList::MostSegments / 32, 1);
}

void VoxelizePass::CountRest(const DeviceScene& input)
{
  CountParts(input, SegmentList::MostSegments, ~std::size_t{ 0 });
}

void VoxelizePass::CountParts(const DeviceScene& input, std::size_t partSize, std::size_t count)
{
  if (areAllCounted)
  {
    return;
  }
  if (partsToCount.empty())
  {
    counts.Zero();
    partsToCount = input.PartsOf(uncounted, device.MaxSteps(), partSize);
  }
  DeviceScene::RunParts(CountKernel(input), partsToCount, count);
  if (partsToCount.empty())
  {
    Summarise(input.grid);
  }
}

void VoxelizePass::WithSumsOfAll(const Processes& processes, const std::function<void()>& use)
{
  if (!processes.AreSeveral())
  {
    use();
    return;
  }
  const std::vector<std::uint32_t> own = sums.ReadAll();
  std::vector<std::uint32_t> bounded = own;
  // No light passes this depth, and the sum of many must not wrap.
  for (std::uint32_t& depth : bounded)
  {
    depth = std::min<std::uint32_t>(depth, 256 * OCCUPANCY_ONE);
  }
  sums.Assign(processes.Sum(bounded));
  use();
  sums.Assign(own);
}

void VoxelizePass::MakeBricks(const Grid& grid, const Buffer* counted)
{
  hasBricks = true;
  bricks.Resize(grid.BrickCount());
  spareBricks.Resize(grid.BrickCount());
  totalWords.Resize(TOTAL_COUNT);
  totalWords.Zero();
  Kernel(device, "Voxelize/bricks.comp")
    .Bind("counts", counts, GL_RGBA32UI)
    .Set("areAllCounted", counted == nullptr)
    .Bind("counted", counted ? *counted : bricks)
    .Bind("bricksOut", spareBricks)
    .Bind("totals", totalWords)
    .Run(grid.BrickCount(), BRICK_CELLS);
  for (int axis = 0; axis < 3; ++axis)
  {
    Kernel(device, "Voxelize/brick_distance.comp")
      .With(grid)
      .Set("axis", std::array<int, 3>{ axis == 0, axis == 1, axis == 2 })
      .Bind("bricks", axis == 1 ? bricks : spareBricks)
      .Bind("bricksOut", axis == 1 ? spareBricks : bricks)
      .Run(grid.BrickCount(), 2 * MAX_BRICK_DISTANCE);
  }
}

void VoxelizePass::SummariseCounted(const Grid& grid, const Buffer& counted)
{
  MakeBricks(grid, &counted);
}

void VoxelizePass::Summarise(const Grid& grid)
{
  areAllCounted = true;
  uncounted.clear();
  MakeBricks(grid, nullptr);
  const std::vector<std::uint32_t> words = totalWords.ReadAll();
  totals = { words[TOTAL_FRAGMENTS_LOW] + (std::uint64_t{ words[TOTAL_FRAGMENTS_HIGH] } << 32U),
    words[TOTAL_OCCUPIED_CELLS], words[TOTAL_LONGEST_LIST] };
}

}
