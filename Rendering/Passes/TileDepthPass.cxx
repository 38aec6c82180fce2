#include "TileDepthPass.h"

#include "Shaders/constants.h"

#include <algorithm>

namespace vrtl
{

void TileDepthPass::Run(
  const GridView& view, const FragmentLists& lists, std::uint64_t marchedBoxes)
{
  if (!inputs.Replace(Signature().Add(view.camera, lists.Version(), marchedBoxes)))
  {
    return;
  }
  marched = marchedBoxes;
  bias = 1;
  for (std::size_t index = 0; index < input.hierarchy.All().size(); ++index)
  {
    for (int corner = 0; (marched >> index & 1U) != 0 && corner < 8; ++corner)
    {
      const Vec3 point = input.grid.FromModel(input.hierarchy.All()[index].ModelCorner(corner));
      bias = std::max(
        bias, 2 * std::abs(Dot(ToVec3(view.depthFromGrid.data()), point) + view.depthFromGrid[3]));
    }
  }
  tiles = TilingOf(view.size, 8, MaxTiles);
  const Tiling coarse = TilingOf(view.size, COARSE_TILE * tiles[2], MaxTiles);
  depths.Resize(tiles[0] * tiles[1] + coarse[0] * coarse[1]);
  depths.Zero();
  lists.MakeKernel("Tile/tiles.comp")
    .With(*this)
    .Set("pixelFromGrid", view.pixelFromGrid)
    .Set("depthFromGrid", view.depthFromGrid)
    .Set("nearestDepth", view.nearAndFar[0])
    .Bind("tileDepthWords", depths, GL_R32UI)
    .Run(marched != 0 ? input.grid.BrickCount() : 0,
      8 + MAX_BOXES + std::max(THREAD_TILES, coarse[0] * coarse[1]));
}

void TileDepthPass::Provide(Kernel& kernel) const
{
  kernel.Set("tiles", tiles)
    .Set("tileDepthBias", bias)
    .Set("boxesMarched", WordsOf(marched))
    .Bind("TileDepths", depths);
}

}
