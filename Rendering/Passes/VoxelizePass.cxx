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

double VoxelizePass::Extinction(const Scene& scene, const Grid& grid)
{
  return std::clamp(0.5 * grid.cellSize / scene.largestRadius, 1.5, 1e6);
}

void VoxelizePass::Run(const DeviceScene& input, bool withOccupancy)
{
  counts.Resize(input.grid.CellCount());
  counts.Zero();
  sums.Resize(input.grid.CellCount());
  sums.Zero();

  const bool translucent = withOccupancy && input.scene.HasLayer(LAYER_TRANSLUCENT);
  Kernel voxelize(device, "voxelize.comp");
  input.ProvideWalk(voxelize);
  input.ProvideOwnedBox(voxelize);
  if (translucent)
  {
    voxelize.With(input.styles);
  }
  voxelize.Switch("OCCUPANCY", withOccupancy)
    .Switch("TRANSLUCENT", translucent)
    .Switch("PHONE_WIRE", input.scene.settings.Uses(PhoneWire))
    .Switch("JOINT_PLANES", input.scene.settings.Uses(JointPlanes))
    .Set("extinction", Extinction(input.scene, input.grid))
    .Bind("wrapsOut", counts)
    .Bind("sumsOut", sums)
    .Run(input.WalkWork());
  SummariseBricks(input.grid);
}

void VoxelizePass::SumOccupancy(const Processes& processes)
{
  if (processes.AreSeveral())
  {
    sums.Assign(processes.Sum(sums.ReadAll()));
  }
}

void VoxelizePass::SummariseBricks(const Grid& grid)
{
  bricks.Resize(grid.BrickCount());
  spareBricks.Resize(grid.BrickCount());
  totalWords.Resize(TOTAL_COUNT);
  totalWords.Zero();
  Kernel(device, "bricks.comp")
    .Bind("wrapsThenCounts", counts, GL_RGBA32UI)
    .Bind("sumsThenOccupancy", sums, GL_RGBA32UI)
    .Bind("bricksOut", spareBricks)
    .Bind("totals", totalWords)
    .Run(grid.BrickCount(), BRICK_CELLS);
  for (int axis = 0; axis < 3; ++axis)
  {
    Kernel(device, "brick_distance.comp")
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
