#ifndef vrtl_Passes_MarkPass_h
#define vrtl_Passes_MarkPass_h

#include "DeviceScene.h"

namespace vrtl
{

/// Marks the segments that an edit takes out of the voxels: all of a set that leaves, and those
/// that a new threshold or clipping plane passes over.
class MarkPass
{
public:
  MarkPass(Device& owner, SegmentList& lister);

  void Prepare() const;
  /// The device must still hold the lines as they were. No tube is listed farther than `reach` from
  /// its axis, in the model.
  void Run(const DeviceScene& input, const Edit& edit, double reach);
  void Release();

  const SegmentMarks& Marks() const { return marks; }
  /// How many of the recut are marked. It is known after the device's next Collect().
  std::size_t RecutCount() const { return recutCount; }

private:
  Device& device;
  SegmentMarks marks;
  Buffer counter;
  std::size_t recutCount = 0;
};

}

#endif
