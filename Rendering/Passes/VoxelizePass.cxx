#include "VoxelizePass.h"

#include "Shaders/constants.h"

#include <algorithm>

namespace vrtl
{

VoxelizePass::VoxelizePass(Device& owner)
  : device(owner)
  , wrapsThenCounts(owner, GL_R32UI)
  , sumsThenCursors(owner, GL_R32UI)
  , bricks(owner, GL_RGBA32UI)
  , spareBricks(owner, GL_RGBA32UI)
  , totalWords(owner, GL_R32UI)
{
}

double VoxelizePass::Extinction(const Box& box)
{
  return std::clamp(0.5 * box.grid.cellSize / box.trueRadius, 1.5, 1e6);
}

Kernel VoxelizePass::MakeKernel(const DeviceScene& input, bool withOccupancy) const
{
  const bool translucent = withOccupancy && input.scene.HasLayer(LAYER_TRANSLUCENT);
  Kernel voxelize(device, "Voxelize/voxelize.comp");
  input.ProvideWalk(voxelize);
  input.ProvideOwnedBox(voxelize);
  if (translucent)
  {
    voxelize.With(input.styles);
  }
  return voxelize.Switch("OCCUPANCY", withOccupancy)
    .Switch("TRANSLUCENT", translucent)
    .Switch("PHONE_WIRE", input.scene.settings.Uses(PhoneWire))
    .Switch("JOINT_PLANES", input.scene.settings.Uses(JointPlanes))
    .Set("extinction", Extinction(input.hierarchy.Main()))
    .Set("sumsOnlyListed", input.scene.settings.showsOccupancy)
    .Bind("wrapsOut", Wraps())
    .Bind("sumsOut", OccupancySums());
}

void VoxelizePass::Prepare(const DeviceScene& input, bool withOccupancy) const
{
  MakeKernel(input, withOccupancy).Prepare();
  Kernel(device, "Voxelize/bricks.comp").Prepare();
  Kernel(device, "Voxelize/brick_distance.comp").Prepare();
}

void VoxelizePass::Run(const DeviceScene& input, bool withOccupancy)
{
  wrapsThenCounts.Resize(input.grid.CellCount());
  wrapsThenCounts.Zero();
  sumsThenCursors.Resize(input.grid.CellCount());
  sumsThenCursors.Zero();
  Kernel voxelize = MakeKernel(input, withOccupancy);
  input.RunWalks(voxelize);
  SummariseBricks(input.grid);
}

void VoxelizePass::SumOccupancy(const Processes& processes)
{
  if (processes.AreSeveral())
  {
    sumsThenCursors.Assign(processes.Sum(sumsThenCursors.ReadAll()));
  }
}

void VoxelizePass::SummariseBricks(const Grid& grid)
{
  bricks.Resize(grid.BrickCount());
  spareBricks.Resize(grid.BrickCount());
  totalWords.Resize(TOTAL_COUNT);
  totalWords.Zero();
  Kernel(device, "Voxelize/bricks.comp")
    .Bind("wrapsThenCounts", wrapsThenCounts, GL_RGBA32UI)
    .Bind("sumsThenOccupancy", sumsThenCursors, GL_RGBA32UI)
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
