#include "TileListPass.h"

#include "Shaders/constants.h"

namespace vrtl
{

void TileListPass::Run(const View& view, const GridView& gridView, const Binning& binning)
{
  Signature current =
    view.Camera().Add(lists.Version(), binning.listsAny, binning.marched, binning.onlyLayer);
  for (const PlacedSet& set : input.scene.sets)
  {
    current.Add(set.layers & binning.onlyLayer);
  }
  if (inputs.Replace(current))
  {
    entryCount = 0;
    limits = {};
    hasOverflowed = false;
    if (binning.listsAny)
    {
      Build(view, gridView, binning);
    }
  }
}

void TileListPass::Build(const View& view, const GridView& gridView, const Binning& binning)
{
  tiles = Binning::TilesOf(view);
  firstEntry = lists.FirstTileEntry();
  const std::size_t tileCount = static_cast<std::size_t>(tiles[0]) * tiles[1];
  // A thread is charged an upper bound on its tiles, several times too high for a thin diagonal.
  const std::size_t allowed =
    std::min(4 * binning.MostEntries(view), (Kernel::MaxGroups - 1) * THREAD_TILES);
  limits = { std::min(binning.MostEntries(view), lists.Format().tileCapacity), allowed };
  ends.Resize(tileCount + 2);
  ends.Zero();
  // Each wide segment draws more than THREAD_TILES on the allowance.
  wideSegments.Resize(allowed / THREAD_TILES + 1);
  wideDispatch.Resize(4);
  wideDispatch.ResetDispatchArguments();

  Kernel kernel = lists.MakeKernel("Tile/tile_lists.comp");
  kernel.Set("pixelFromGrid", gridView.pixelFromGrid)
    .Set("frustum", gridView.frustum)
    .Set("listTiles", tiles)
    .Set("boxesMarched", WordsOf(binning.marched))
    .Set("tileLimits", limits)
    .Set("firstEntry", firstEntry)
    .Set("counterPlace", tileCount + 1)
    .Bind("counterOut", ends)
    .Bind("tileWords", ends)
    .Bind("wideSegments", wideSegments)
    .Bind("wideDispatch", wideDispatch);
  const auto runs = binning.Runs(input.scene, input.hierarchy, view);
  const auto runAll = [&]
  {
    for (const auto& [first, end] : runs)
    {
      // All threads of a batch together visit at most the allowance, and their free tiles.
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
  scan.Run(ends, tileCount + 1);
  ends.Request(tileCount, 2,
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
    .Bind("TileEnds", ends);
}

}
