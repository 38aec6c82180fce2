#include "TileListPass.h"

#include "Shaders/constants.h"

namespace vrtl
{

TileListPass::TileListPass(Device& owner)
  : device(owner)
  , scan(owner)
  , countsThenEnds(owner, GL_R32UI)
  , wideSegments(owner, GL_R32UI)
  , wideDispatch(owner, GL_R32UI)
{
}

std::size_t TileListPass::RoomFor(const View& view, const Binning& binning)
{
  const Tiling tiling = TilesOf(view);
  const std::size_t step = std::size_t{ 2 } * Binning::EntriesPerTile * tiling[0] * tiling[1];
  return step * (1 + static_cast<std::size_t>(2 * binning.entries) / step);
}

void TileListPass::Drop()
{
  entryCount = 0;
  limits = {};
  hasOverflowed = false;
}

Kernel TileListPass::ListKernel(const DeviceScene& input, const FragmentListPass& lists) const
{
  Kernel kernel(device, "Tile/tile_lists.comp");
  lists.ProvideForWriting(kernel);
  input.styles.ProvideShapes(kernel);
  return kernel.With(input.boxes, input.lines);
}

void TileListPass::Prepare(const DeviceScene& input, const FragmentListPass& lists) const
{
  ListKernel(input, lists).Prepare();
}

void TileListPass::Run(const DeviceScene& input, const View& view, const GridView& gridView,
  const Binning& binning, const FragmentListPass& lists)
{
  tiles = TilesOf(view);
  firstEntry = lists.FirstTileEntry();
  const std::size_t tileCount = static_cast<std::size_t>(tiles[0]) * tiles[1];
  // What a thread draws is an upper bound, several times the truth for a thin diagonal.
  const std::size_t allowed =
    std::min(4 * RoomFor(view, binning), (Kernel::MaxGroups - 1) * THREAD_TILES);
  limits = { std::min(RoomFor(view, binning), lists.TileRoom()), allowed };
  countsThenEnds.Resize(tileCount + 2);
  countsThenEnds.Zero();
  // Each wide segment draws more than THREAD_TILES on the allowance.
  wideSegments.Resize(allowed / THREAD_TILES + 1);
  wideDispatch.Resize(4);
  wideDispatch.ResetDispatchArguments();

  Kernel kernel = ListKernel(input, lists);
  kernel.Set("pixelFromGrid", gridView.pixelFromGrid)
    .Set("frustum", gridView.frustum)
    .Set("listTiles", tiles)
    .Set("boxesMarched", WordsOf(binning.marched))
    .Set("tileLimits", limits)
    .Set("firstEntry", firstEntry)
    .Set("counterPlace", tileCount + 1)
    .Bind("counterOut", countsThenEnds)
    .Bind("tileWords", countsThenEnds)
    .Bind("wideSegments", wideSegments)
    .Bind("wideDispatch", wideDispatch);
  const auto runs = binning.Runs(input.scene, input.hierarchy, view);
  const auto runAll = [&]
  {
    for (const auto& [first, end] : runs)
    {
      // No few threads take more than the allowance and their free tiles.
      constexpr std::size_t Batch = std::size_t{ 1 } << 19U;
      const auto free = static_cast<double>(FREE_TILES + input.hierarchy.All().size());
      Workload work;
      for (std::size_t begin = first; begin < end; begin += Batch)
      {
        const std::size_t threads = std::min(Batch, end - begin);
        work.Append(threads, free + THREAD_TILES,
          free * static_cast<double>(threads) + static_cast<double>(allowed));
      }
      kernel.Set("firstSegment", first).Run(work);
    }
    Kernel(kernel)
      .Set("takesWide", true)
      .RunIndirect(wideDispatch, 1, static_cast<double>(allowed));
  };
  runAll();
  scan.Run(countsThenEnds, tileCount + 1);
  countsThenEnds.Request(tileCount, 2,
    [this](const std::uint32_t* totals)
    {
      entryCount = totals[0];
      hasOverflowed = totals[0] > limits[0] || totals[1] > limits[1];
    });
  kernel.Set("filling", true);
  runAll();
}

void TileListPass::Provide(Kernel& kernel) const
{
  kernel.Set("listTiles", tiles)
    .Set("firstTileEntry", firstEntry)
    .Set("tileLimits", limits)
    .Bind("TileEnds", countsThenEnds);
}

}
