#ifndef vrtl_Passes_EditMaskPass_h
#define vrtl_Passes_EditMaskPass_h

#include "DeviceScene.h"

namespace vrtl
{

/// Selects the segments that an edit takes out of the voxels: all of a set that leaves, and those
/// that a new threshold or clipping plane sweeps over.
class EditMaskPass
{
public:
  EditMaskPass(const DeviceScene& shown, SegmentMask& segments)
    : input(shown)
    , mask(segments)
  {
  }

  /// The device must still hold the lines as they were. No tube is listed farther than `reach` from
  /// its axis, in the model.
  void Run(const Edit& edit, double reach);

  /// How many segments of the recut sets are selected. It is known after the next Collect().
  std::size_t RecutCount() const { return recutCount; }

private:
  const DeviceScene& input;
  SegmentMask& mask;
  Buffer counter{ input.device, GL_R32UI };
  std::size_t recutCount = 0;
};

}

#endif
