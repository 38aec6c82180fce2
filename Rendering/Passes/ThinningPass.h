#ifndef vrtl_Passes_ThinningPass_h
#define vrtl_Passes_ThinningPass_h

#include "DeviceScene.h"
#include "SegmentList.h"

#include <optional>

namespace vrtl
{

/// Finds how densely the lines of one large set lie, by which a share of its segments stands for
/// all in the occupancy. That depends on no other set, so an edit takes out just what was put in.
class ThinningPass
{
public:
  explicit ThinningPass(Device& owner);

  static std::size_t BytesFor(const Grid& grid) { return 6 * grid.BrickCount(); }

  void Prepare(const DeviceScene& input) const;
  /// Makes the run's set the one that Provide() speaks of.
  void Measure(const DeviceScene& input, const SegmentRun& run);
  /// Call when the lines on the device change, unless the measured set is not among them.
  void Forget() { measured.reset(); }
  void ForgetIfAmong(const SegmentRuns& runs);

  /// Of the measured set's segments that are kept, in a scene of one box.
  SegmentList::Chooser Chooser(const DeviceScene& input) const;
  /// For thinning.glsl.
  void Provide(Kernel& kernel) const;

private:
  Kernel MakeKernel(const DeviceScene& input, const char* shader) const;

  Device& device;
  Buffer depths;
  Texture fineness;
  /// The first segment of that set.
  std::optional<std::size_t> measured;
};

}

#endif
