#include "OccupancyPass.h"

#include <algorithm>

namespace vrtl
{

OccupancyPass::OccupancyPass(Device& owner)
  : device(owner)
  , pyramid(owner)
{
}

int OccupancyPass::LevelsFor(const Grid& grid)
{
  // The coarsest is about four texels across, so occlusion reaches as far at any resolution.
  return std::max(static_cast<int>(std::lround(std::log2(grid.Resolution()))) - 1, 3);
}

void OccupancyPass::Run(const DeviceScene& input, const VoxelizePass& voxels, CellList& cellList)
{
  const Grid& grid = input.grid;
  pyramid.Reset(grid.cells, LevelsFor(grid));
  // Other processes' lines add occupancy far from this one's.
  const bool everyCell = input.scene.processes.AreSeveral();
  const std::size_t cells = everyCell ? grid.CellCount() : cellList.ListRing(grid, voxels.Bricks());
  Kernel(device, "Occupancy/occupancy.comp")
    .With(grid, cellList)
    .Switch("EVERY_CELL", everyCell)
    .Bind("occupancySums", voxels.OccupancySums())
    .Bind("levelOut", pyramid.Levels())
    .Run(cells, 2);
  pyramid.Reduce(Pyramid::Reduction::Mean);
}

void OccupancyPass::Provide(Kernel& kernel) const
{
  kernel.Bind("occupancyPyramid", pyramid.Levels())
    .Set("pyramidScale", ScaleOf(pyramid.Levels()))
    .Set("pyramidLevels", pyramid.Levels().Levels());
}

}
