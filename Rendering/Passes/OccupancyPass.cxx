#include "OccupancyPass.h"

#include "Shaders/constants.h"

#include <algorithm>

namespace vrtl
{

OccupancyPass::OccupancyPass(Device& owner)
  : device(owner)
  , pyramid(owner)
{
}

int OccupancyPass::LevelsFor(int resolution)
{
  // The coarsest is about four texels across, so occlusion reaches as far at any resolution.
  return std::max(static_cast<int>(std::lround(std::log2(resolution))) - 1, 3);
}

void OccupancyPass::Prepare() const
{
  Kernel(device, "Occupancy/occupancy.comp").Prepare();
  Kernel(device, "Occupancy/pyramid.comp").Prepare();
}

void OccupancyPass::Run(const DeviceScene& input, const VoxelizePass& voxels)
{
  const Grid& grid = input.grid;
  const bool isAtlas = input.hierarchy.All().size() > 1;
  pyramid.Reset(grid.cells, isAtlas ? Atlas::PyramidLevels : LevelsFor(grid.Resolution()));
  Kernel(device, "Occupancy/occupancy.comp")
    .With(grid)
    .Bind("occupancySums", voxels.OccupancySums(), GL_RGBA32UI)
    .Bind("levelOut", pyramid.Levels())
    .Run(grid.BrickCount(), BRICK_CELLS);
  pyramid.Reduce(Pyramid::Reduction::Mean);
}

}
