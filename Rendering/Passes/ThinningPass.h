#ifndef vrtl_Passes_ThinningPass_h
#define vrtl_Passes_ThinningPass_h

#include "DeviceScene.h"

namespace vrtl
{

/// Finds how densely the lines of one large set lie, which decides the share of its segments that
/// the occupancy is summed from. That depends on no other set, so an edit subtracts exactly what
/// was added.
class ThinningPass
{
public:
  explicit ThinningPass(const DeviceScene& shown)
    : input(shown)
  {
  }

  static std::size_t BytesFor(const Grid& grid) { return 6 * grid.BrickCount(); }

  /// The others then apply to this set.
  void Measure(const SegmentRun& run);
  /// Makes the mask hold the segments that are kept, in a scene of one box.
  void Select(const SegmentRun& run, SegmentMask& mask) const;

  /// For thinning.glsl.
  void Provide(Kernel& kernel) const;

private:
  const DeviceScene& input;
  Buffer depths{ input.device, GL_R32UI };
  Texture fineness{ input.device, GL_TEXTURE_3D, GL_R16F };
  Signature inputs;
};

}

#endif
