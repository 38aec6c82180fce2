#include "MemoryPlan.h"

#include "Rendering/Passes/ClearingPass.h"
#include "Rendering/Passes/FragmentListPass.h"
#include "Rendering/Passes/LightRayPass.h"
#include "Rendering/Passes/OccupancyPass.h"
#include "Rendering/Passes/OverlapPass.h"
#include "Rendering/Passes/TileDepthPass.h"
#include "Rendering/Passes/TileListPass.h"
#include "Rendering/Passes/TracePass.h"
#include "Rendering/Passes/VisibleCountPass.h"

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
  // Counts, sums, erosion and the cell list; the bricks' tables; occupancy and illumination.
  const Texture::Extent texels =
    Pyramid::Padded(grid.cells, OccupancyPass::LevelsFor(grid.Resolution()));
  return WithSlack(9 * grid.CellCount() + CellList::BytesFor(grid) + ThinningPass::BytesFor(grid) +
           104 * grid.BrickCount()) +
    std::size_t{ 30 } * texels[0] * texels[1] * texels[2] / 7;
}

std::size_t PictureBytes(const Scene& scene, std::size_t pixels)
{
  // One more for the next sample or a selection; translucency may need three intervals and two
  // depths.
  std::size_t perPixel = 2 * Picture::PixelBytes + 4;
  if (scene.Blends() || scene.settings.showsOccupancy)
  {
    perPixel += 3 * Picture::PixelBytes + 16;
  }
  perPixel += scene.tracesLight ? LightRayPass::PixelBytes : 0;
  perPixel += scene.surfaceShader ? Picture::PixelBytes + 8 : 0;
  return perPixel * pixels + std::size_t{ 8 } * TileDepthPass::MaxTiles +
    TracePass::BytesFor(pixels) + BoxTable::Bytes + ClearingPass::BytesFor(scene) +
    5 * std::min<std::size_t>(pixels, TileListPass::MaxTiles);
}

}

MemoryPlan::MemoryPlan(const Scene& planned, std::size_t viewPixels)
  : scene(planned)
  , pixels(viewPixels)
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
  // A card's size never refuses lines, or leaves them less than as much again.
  budget = std::clamp(2 * (lines + pictures + LeastSpare), scene.settings.MemoryBudget(), limit);
  spare = budget - lines - pictures;
}

int MemoryPlan::Resolution(BoxDraft whole, std::size_t maxCells) const
{
  for (; whole.resolution > Grid::MinResolution; --whole.resolution)
  {
    const Grid grid = whole.Fit();
    if (grid.CellCount() <= maxCells && GridBytes(grid) <= spare - spare / 8)
    {
      break;
    }
  }
  return whole.resolution;
}

bool MemoryPlan::Allows(const Atlas& atlas, std::size_t maxCells) const
{
  // About a third of a gigabyte, unless the user has asked for a resolution.
  constexpr std::size_t UsualCells = 20000000;
  const Grid grid{ {}, 1, atlas.cells };
  return grid.CellCount() <=
    (scene.settings.resolution > 0 ? maxCells : std::min(maxCells, UsualCells)) &&
    GridBytes(grid) <= spare / 2;
}

std::size_t MemoryPlan::ListBytes(const Grid& grid, bool isRoomy) const
{
  // The lists' own cursors, and the reduced counts.
  const std::size_t perCell = !isRoomy ? 0 : scene.Blends() ? 8 : 4;
  const std::size_t forSpeed = perCell * grid.CellCount() +
    (AllowsLateCounts(grid) ? VisibleCountPass::BytesFor(scene, grid) : 0);
  const std::size_t rest = spare - std::min(spare, GridBytes(grid) + WithSlack(forSpeed));
  return rest - rest / 16;
}

bool MemoryPlan::AllowsLateCounts(const Grid& grid) const
{
  return GridBytes(grid) + 8 * VisibleCountPass::BytesFor(scene, grid) <= spare;
}

bool MemoryPlan::IsRoomy(const Grid& grid, std::uint64_t fragments) const
{
  return budget - spare + GridBytes(grid) + 8 * fragments <= budget / 2;
}

bool MemoryPlan::IsWordPerCellSmall(const Grid& grid, std::uint64_t fragments) const
{
  // The plan's own figures are upper bounds, and this needs what is surely in use.
  const bool isLit = scene.hasOcclusion || scene.hasShadows;
  const std::size_t cells = grid.CellCount();
  const std::size_t used = UploadPass::BytesFor(scene) + Picture::PixelBytes * pixels +
    (isLit ? 13 * cells + CellList::BytesFor(grid) : 9 * cells) +
    (scene.Blends() ? 8 * fragments + OverlapPass::BytesFor(scene) : 4 * fragments);
  // A sixth, since a buffer may have room to grow.
  return 4 * cells <= used / 6;
}

}
