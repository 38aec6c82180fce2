#ifndef vrtl_Passes_TilePass_h
#define vrtl_Passes_TilePass_h

#include "Rendering/Scene/View.h"
#include "VoxelizePass.h"

namespace vrtl
{

/// The range of depths in which each tile of the view holds occupied cells.
class TilePass
{
public:
  /// Few enough that one thread may visit them all.
  static constexpr int MaxTiles = 8192;

  explicit TilePass(Device& owner)
    : device(owner)
    , depths(owner, GL_RG32F)
  {
  }

  void Run(const Grid& grid, const GridView& view, const VoxelizePass& voxels)
  {
    // Cells beside the eye have no place on the screen, so one tile then takes in everything.
    for (int side = view.startsInside ? 1 << 20 : 8;; side *= 2)
    {
      tiles = { (view.size[0] + side - 1) / side, (view.size[1] + side - 1) / side, side };
      if (tiles[0] * tiles[1] <= MaxTiles)
      {
        break;
      }
    }
    if (view.startsInside)
    {
      depths.Assign(std::vector<float>{ 1e20F, 1e20F });
      return;
    }
    depths.Resize(static_cast<std::size_t>(tiles[0]) * tiles[1]);
    depths.Zero();
    Kernel(device, "Tile/tiles.comp")
      .With(grid)
      .Set("tiles", tiles)
      .Set("pixelFromGrid", view.pixelFromGrid)
      .Set("depthFromGrid", view.depthFromGrid)
      .Bind("bricks", voxels.Bricks())
      .Bind("tileDepthWords", depths, GL_R32UI)
      .Run(grid.BrickCount(), 8 + tiles[0] * tiles[1]);
  }

  /// For march.glsl.
  void Provide(Kernel& kernel) const { kernel.Set("tiles", tiles).Bind("tileDepths", depths); }

private:
  Device& device;
  Buffer depths;
  std::array<int, 3> tiles{};
};

}

#endif
