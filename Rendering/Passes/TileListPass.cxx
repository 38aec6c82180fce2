#include "TileListPass.h"

#include "Shaders/constants.h"

namespace vrtl
{

TileListPass::TileListPass(Device& owner)
  : device(owner)
  , scan(owner)
  , countsThenEnds(owner, GL_R32UI)
{
}

std::size_t TileListPass::RoomFor(const View& view)
{
  const Tiling tiling = TilesOf(view);
  return std::size_t{ 2 } * Binning::EntriesPerTile * tiling[0] * tiling[1];
}

bool TileListPass::Run(const DeviceScene& input, const View& view, const GridView& gridView,
  const Binning& binning, const FragmentListPass& lists)
{
  tiles = TilesOf(view);
  firstEntry = lists.FirstTileEntry();
  entryCount = 0;
  const std::size_t tileCount = static_cast<std::size_t>(tiles[0]) * tiles[1];
  // What a thread draws is an upper bound, several times the truth for a thin diagonal.
  const std::size_t allowed = 4 * RoomFor(view);
  countsThenEnds.Resize(tileCount + 1);
  countsThenEnds.Zero();

  Kernel kernel(device, "Tile/tile_lists.comp");
  lists.ProvideForWriting(kernel);
  kernel.With(input.boxes, input.lines)
    .Set("pixelFromGrid", gridView.pixelFromGrid)
    .Set("frustum", gridView.frustum)
    .Set("listTiles", tiles)
    .Set("boxesMarched", WordsOf(binning.marched))
    .Set("allowedTiles", allowed)
    .Set("firstEntry", firstEntry)
    .Bind("tileWords", countsThenEnds);
  const auto runs = binning.Runs(input.scene, input.nest, view);
  const auto runAll = [&]
  {
    for (const auto& [first, end] : runs)
    {
      // No few threads take more than the allowance and their free tiles.
      constexpr std::size_t Batch = std::size_t{ 1 } << 19U;
      const auto free = static_cast<double>(FREE_TILES + input.nest.All().size());
      Workload work;
      for (std::size_t begin = first; begin < end; begin += Batch)
      {
        const std::size_t threads = std::min(Batch, end - begin);
        work.Append(threads, free + static_cast<double>(tileCount),
          free * static_cast<double>(threads) + static_cast<double>(allowed));
      }
      kernel.Set("firstSegment", first).Run(work);
    }
  };
  runAll();
  const std::uint32_t total = scan.Run(countsThenEnds);
  std::uint32_t entries = 0;
  countsThenEnds.Read(tileCount, 1, &entries);
  if (total - entries > allowed || entries > RoomFor(view))
  {
    return false;
  }
  kernel.Set("filling", true);
  runAll();
  entryCount = entries;
  return true;
}

void TileListPass::Provide(Kernel& kernel) const
{
  kernel.Set("listTiles", tiles)
    .Set("firstTileEntry", firstEntry)
    .Set("hasTileLists", entryCount > 0)
    .Bind("tileEnds", countsThenEnds);
}

}
