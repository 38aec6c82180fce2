#include "OccupancyPass.h"

#include "Shaders/constants.h"

#include <algorithm>

namespace vrtl
{

int OccupancyPass::LevelsFor(int resolution)
{
  // The coarsest is about four texels across, so occlusion reaches as far at any resolution.
  return std::max(static_cast<int>(std::lround(std::log2(resolution))) - 1, 3);
}

const Buffer& OccupancyPass::BeginSums()
{
  sums.Resize(input.grid.CellCount());
  sums.Zero();
  return sums;
}

void OccupancyPass::Release()
{
  sums.Release();
  pyramid.Release();
}

void OccupancyPass::BuildPyramid()
{
  ++version;
  const Processes& processes = input.scene.processes;
  if (!processes.AreSeveral())
  {
    Reduce();
    return;
  }
  const std::vector<std::uint32_t> own = sums.ReadAll();
  // No light passes that depth.
  sums.Assign(processes.Sum(own, 256 * OCCUPANCY_ONE));
  processes.Together([this] { Reduce(); });
  // Edits apply to this process's own.
  sums.Assign(own);
}

void OccupancyPass::Reduce()
{
  const Grid& grid = input.grid;
  const bool isAtlas = input.hierarchy.All().size() > 1;
  pyramid.Reset(grid.cells, isAtlas ? Atlas::PyramidLevels : LevelsFor(grid.Resolution()));
  Kernel(input.device, "Occupancy/occupancy.comp")
    .With(grid)
    .Bind("occupancySums", sums, GL_RGBA32UI)
    .Bind("levelOut", pyramid.Levels())
    .Run(grid.BrickCount(), BRICK_CELLS);
  pyramid.Reduce();
}

}
