#include "VoxelizePass.h"

#include "Shaders/constants.h"

#include <algorithm>

namespace vrtl
{

VoxelizePass::VoxelizePass(Device& owner)
  : device(owner)
  , counts(owner, GL_R32UI)
  , sums(owner, GL_R32UI)
  , bricks(owner, GL_RGBA32UI)
  , spareBricks(owner, GL_RGBA32UI)
  , totalWords(owner, GL_R32UI)
{
}

double VoxelizePass::Extinction(const Box& box)
{
  return std::clamp(0.5 * box.grid.cellSize / box.trueRadius, 1.5, 1e6);
}

Kernel VoxelizePass::MakeKernel(const DeviceScene& input) const
{
  const bool translucent = hasOccupancy && input.styles.IsTranslucent();
  Kernel voxelize(device, "Voxelize/voxelize.comp");
  input.ProvideWalk(voxelize);
  input.ProvideWorld(voxelize);
  if (translucent)
  {
    voxelize.With(input.styles);
  }
  return voxelize.Switch("OCCUPANCY", hasOccupancy)
    .Switch("TRANSLUCENT", translucent)
    .Switch("PHONE_WIRE", input.scene.settings.Uses(PhoneWire))
    .Switch("JOINT_PLANES", input.scene.settings.Uses(JointPlanes))
    .Set("extinction", Extinction(input.hierarchy.Main()))
    .Set("sumsOnlyListed", input.scene.settings.showsOccupancy);
}

void VoxelizePass::Prepare(const DeviceScene& input, bool withOccupancy)
{
  hasOccupancy = withOccupancy;
  MakeKernel(input).Prepare();
  Kernel(device, "Voxelize/bricks.comp").Prepare();
  Kernel(device, "Voxelize/brick_distance.comp").Prepare();
}

void VoxelizePass::Run(const DeviceScene& input, bool withOccupancy)
{
  counts.Resize(input.grid.CellCount());
  counts.Zero();
  sums.Resize(input.grid.CellCount());
  sums.Zero();
  hasOccupancy = withOccupancy;
  Kernel voxelize = MakeKernel(input).Bind("countsOut", counts).Bind("sumsOut", sums);
  input.RunWalks(voxelize, AllRuns(input.scene));
  Summarise(input.grid);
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

void VoxelizePass::Summarise(const Grid& grid)
{
  bricks.Resize(grid.BrickCount());
  spareBricks.Resize(grid.BrickCount());
  totalWords.Resize(TOTAL_COUNT);
  totalWords.Zero();
  Kernel(device, "Voxelize/bricks.comp")
    .Bind("counts", counts, GL_RGBA32UI)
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
  const std::vector<std::uint32_t> words = totalWords.ReadAll();
  totals = { words[TOTAL_FRAGMENTS_LOW] + (std::uint64_t{ words[TOTAL_FRAGMENTS_HIGH] } << 32U),
    words[TOTAL_OCCUPIED_CELLS], words[TOTAL_LONGEST_LIST] };
}

}
