#include "MemoryBudget.h"

#include "Passes.h"

#include <stdexcept>

namespace vrtl
{
namespace
{

/// Enough for the coarsest grid and a few lists.
constexpr std::size_t LeastForVoxels = std::size_t{ 1 } << 19U;

/// A buffer may be a sixteenth larger than asked for.
std::size_t WithSlack(std::size_t bytes)
{
  return bytes + bytes / 16;
}

std::size_t GridBytes(const Grid& grid)
{
  const Texture::Extent texels =
    Pyramid::Padded(grid.cells, OccupancyPass::LevelsFor(grid.Resolution()));
  // For each cell: its count, its erosion, and its sum or its cursor. Then the bricks' tables, and
  // the occupancy pyramid with the illumination.
  return WithSlack(9 * grid.CellCount() + CellList::BytesFor(grid) + ThinningPass::BytesFor(grid) +
           80 * grid.BrickCount()) +
    std::size_t{ 30 } * texels[0] * texels[1] * texels[2] / 7;
}

std::size_t PictureBytes(const Scene& scene, std::size_t pixels)
{
  // Two pictures: the opaque one, and one for the next sample or a selection. Translucency may add
  // three intervals and two depth buffers.
  std::size_t perPixel = 2 * Picture::PixelBytes + 4;
  if (scene.Blends() || scene.settings.showsOccupancy)
  {
    perPixel += 3 * Picture::PixelBytes + 16;
  }
  perPixel += scene.tracesLight ? LightRays::PixelBytes : 0;
  perPixel += scene.surfaceShader ? Picture::PixelBytes + 8 : 0;
  return perPixel * pixels + std::size_t{ 8 } * TileDepthPass::MaxTiles +
    RayQueue::BytesFor(pixels) + BoxTable::Bytes + ClearingPass::BytesFor(scene) +
    5 * std::min<std::size_t>(pixels, Binning::MaxTiles);
}

}

MemoryBudget::MemoryBudget(const Scene& shown, std::size_t viewPixels)
  : scene(shown)
{
  // The overlaps always count, so that a new opacity does not change the grid.
  const std::size_t lines = WithSlack(UploadPass::BytesFor(scene) + StylePass::BytesFor(scene) +
    4 * std::min(scene.vertexCount, SegmentMask::BatchSize) + 8 * FragmentLists::Shells +
    OverlapPass::BytesFor(scene));
  const std::size_t pictures = WithSlack(PictureBytes(scene, viewPixels));
  const std::size_t limit = scene.settings.memoryLimit;
  if (lines + pictures + LeastForVoxels > limit)
  {
    throw std::runtime_error("Drawing " + std::to_string(scene.segmentCount) +
      " segments needs at least " + Mebibytes(lines + pictures + LeastForVoxels) +
      " of device memory (" + Mebibytes(lines) + " for the lines, " + Mebibytes(pictures) +
      " for the view), but VoxelMemoryLimit is " + Mebibytes(limit) + ".");
  }
  // A small card never causes a refusal: the budget is at least twice what cannot be done without.
  budget =
    std::clamp(2 * (lines + pictures + LeastForVoxels), scene.settings.UsableMemory(), limit);
  forVoxels = budget - lines - pictures;
}

int MemoryBudget::Resolution(BoxSpec whole, std::size_t maxCells) const
{
  for (; whole.resolution > Grid::MinResolution; --whole.resolution)
  {
    const Grid grid = whole.Fit();
    if (grid.CellCount() <= maxCells && GridBytes(grid) <= forVoxels - forVoxels / 8)
    {
      break;
    }
  }
  return whole.resolution;
}

bool MemoryBudget::Allows(const Atlas& atlas, std::size_t maxCells) const
{
  const Grid grid{ {}, 1, atlas.cells };
  return grid.CellCount() <= (scene.settings.resolution > 0
                                 ? maxCells
                                 : std::min<std::size_t>(maxCells, MOST_DEFAULT_CELLS)) &&
    GridBytes(grid) <= forVoxels / 2;
}

MemoryLeft MemoryBudget::Left(
  const Grid& grid, std::uint64_t fragments, std::size_t maxTexels) const
{
  const std::uint64_t used = budget - forVoxels + GridBytes(grid) + 8 * fragments;
  const bool hasSpare =
    static_cast<double>(used) <= SPARE_MEMORY_SHARE * static_cast<double>(budget);
  // Segment culling's windows and mask; then the sums beside the cursors, and the level of detail.
  const std::size_t others = 64 * grid.BrickCount() + scene.vertexCount / 8 +
    (!hasSpare           ? 0
        : scene.Blends() ? 8
                         : 4) *
      grid.CellCount();
  const std::size_t rest = forVoxels - std::min(forVoxels, GridBytes(grid) + WithSlack(others));
  const std::size_t bytes = rest - rest / 16;
  return { hasSpare, EntryArray::Capacity(maxTexels, bytes / 4),
    EntryArray::Capacity(maxTexels, bytes / 8) };
}

}
