#ifndef vrtl_Passes_TileDepthPass_h
#define vrtl_Passes_TileDepthPass_h

#include "FragmentLists.h"

namespace vrtl
{

/// The range of depths in which each tile of the view holds occupied cells of the marched boxes.
class TileDepthPass
{
public:
  static constexpr int MaxTiles = 8192;

  explicit TileDepthPass(const DeviceScene& shown)
    : input(shown)
  {
  }

  void Run(const GridView& view, const FragmentLists& lists, std::uint64_t marchedBoxes);

  /// For tile_results.glsl.
  void Provide(Kernel& kernel) const;

private:
  const DeviceScene& input;
  Buffer depths{ input.device, GL_RG32F };
  Tiling tiles{};
  double bias = 0;
  std::uint64_t marched = 0;
  Signature inputs;
};

}

#endif
