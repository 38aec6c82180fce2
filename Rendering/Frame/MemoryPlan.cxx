#include "MemoryPlan.h"

#include "Rendering/Passes/FragmentListPass.h"
#include "Rendering/Passes/OccupancyPass.h"
#include "Rendering/Passes/OverlapPass.h"
#include "Rendering/Passes/TilePass.h"
#include "Rendering/Passes/TracePass.h"

#include <stdexcept>

namespace vrtl
{
namespace
{

/// The coarsest grid, and the least that is worth giving to the lists.
constexpr std::size_t LeastSpare = std::size_t{ 1 } << 19U;

/// A buffer may be a sixteenth larger than asked for.
std::size_t WithSlack(std::size_t bytes)
{
  return bytes + bytes / 16;
}

std::size_t GridBytes(const Grid& grid)
{
  // Counts, cursors, the cell list and erosion; the bricks' tables; occupancy and illumination.
  const Texture::Extent texels = Pyramid::Padded(grid.cells, OccupancyPass::LevelsFor(grid));
  return WithSlack(13 * grid.CellCount() + 96 * grid.BrickCount()) +
    std::size_t{ 30 } * texels[0] * texels[1] * texels[2] / 7;
}

std::size_t PictureBytes(const Scene& scene, std::size_t pixels)
{
  // One more for the next sample or a selection; translucency may need three slabs and two depths.
  std::size_t perPixel = 2 * Picture::PixelBytes + 4;
  if (scene.HasLayer(LAYER_TRANSLUCENT) || scene.settings.showsOccupancy)
  {
    perPixel += 3 * Picture::PixelBytes + 16;
  }
  return perPixel * pixels + std::size_t{ 8 } * TilePass::MaxTiles + TracePass::BytesFor(pixels);
}

}

MemoryPlan::MemoryPlan(const Scene& planned, std::size_t pixels)
  : scene(planned)
{
  // Overlaps always count, or moving the camera in among the tubes could change the grid.
  const std::size_t lines = WithSlack(UploadPass::BytesFor(scene) + StylePass::BytesFor(scene) +
    FragmentListPass::BytesFor(scene) + OverlapPass::BytesFor(scene));
  const std::size_t pictures = WithSlack(PictureBytes(scene, pixels));
  const std::size_t limit = scene.settings.memoryLimit;
  if (lines + pictures + LeastSpare > limit)
  {
    throw std::runtime_error("Drawing " + std::to_string(scene.segmentCount) +
      " segments needs at least " + Mebibytes(lines + pictures + LeastSpare) +
      " of device memory (" + Mebibytes(lines) + " for the lines, " + Mebibytes(pictures) +
      " for the view), but VoxelMemoryLimit is " + Mebibytes(limit) + ".");
  }
  spare = limit - lines - pictures;
}

int MemoryPlan::Resolution(std::size_t maxCells) const
{
  int resolution = scene.settings.resolution > 0
    ? scene.settings.resolution
    : Grid::DefaultResolution(scene.bounds, scene.largestRadius);
  for (; resolution > Grid::MinResolution; --resolution)
  {
    const Grid grid = Grid::Fit(scene.bounds, scene.largestRadius, resolution);
    if (grid.CellCount() <= maxCells && GridBytes(grid) <= spare - spare / 8)
    {
      break;
    }
  }
  return resolution;
}

std::size_t MemoryPlan::ListBytes(const Grid& grid) const
{
  const std::size_t rest = spare - std::min(spare, GridBytes(grid));
  return rest - rest / 16;
}

}
