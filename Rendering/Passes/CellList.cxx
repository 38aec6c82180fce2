#include "CellList.h"

#include "Shaders/constants.h"

#include <algorithm>

namespace vrtl
{
namespace
{

/// The most cells that are listed at a time.
constexpr std::size_t MostCells = std::size_t{ 1 } << 21U;

}

std::size_t CellList::BytesFor(const Grid& grid)
{
  return 4 * std::min(grid.CellCount(), MostCells);
}

void CellList::Run(
  const Cells& cells, std::vector<Kernel> kernels, double stepsEach, double stepsInAll)
{
  const Grid block{ {}, 1, cells.size };
  list.Resize(std::min(BytesFor(cells.grid) / 4, device.MaxBufferTexels()));
  length.Resize(4);
  Kernel listing(device, "CellList/cell_list.comp");
  listing.With(cells.grid)
    .Set("dilates", cells.known != nullptr)
    .Set("blockOrigin", Grid{ {}, 1, cells.origin }.Bricks())
    .Set("blockSize", block.Bricks())
    .Set("keptPlanes", cells.planes)
    .Bind("cellMasks", cells.masks)
    .Bind("cellListOut", list)
    .Bind("counterOut", length)
    .Set("hasSeen", cells.seen != nullptr)
    .Bind("known", cells.known)
    .Bind("seenMasks", cells.seen ? *cells.seen : cells.masks);

  Workload bricks;
  bricks.Append(block.BrickCount(), BRICK_CELLS * stepsEach, stepsInAll);
  for (const auto& [first, end, steps] :
    bricks.Slices(device.MaxSteps(), list.Size() / BRICK_CELLS))
  {
    length.ResetDispatchArguments();
    listing.Set("firstBrick", first).Run(end - first, 54 + BRICK_CELLS);
    if (cells.tally)
    {
      *cells.tally += length.ReadAll().front();
      // A frame that does not count has no such wait.
      --device.traffic.blockingReads;
    }
    for (Kernel& kernel : kernels)
    {
      kernel.Bind("cellList", list)
        .Bind("cellListLength", length)
        .RunIndirect(length, 1, steps / static_cast<double>(kernels.size()));
    }
  }
}

}
