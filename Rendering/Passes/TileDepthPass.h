#ifndef vrtl_Passes_TileDepthPass_h
#define vrtl_Passes_TileDepthPass_h

#include "Rendering/View/Binning.h"
#include "VoxelizePass.h"

namespace vrtl
{

/// The range of depths in which each tile of the view holds occupied cells of the marched boxes.
class TileDepthPass
{
public:
  static constexpr int MaxTiles = 8192;

  explicit TileDepthPass(Device& owner)
    : device(owner)
    , depths(owner, GL_RG32F)
  {
  }

  void Prepare(const DeviceScene& input) const;
  void Run(const DeviceScene& input, const GridView& view, const VoxelizePass& voxels,
    std::uint64_t marchedBoxes);

  /// For march.glsl.
  void Provide(Kernel& kernel) const;

private:
  Device& device;
  Buffer depths;
  Tiling tiles{};
  double bias = 0;
  std::uint64_t marched = 0;
};

}

#endif
