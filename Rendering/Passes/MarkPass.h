#ifndef vrtl_Passes_MarkPass_h
#define vrtl_Passes_MarkPass_h

#include "DeviceScene.h"
#include "SegmentList.h"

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

  /// Runs a kernel that includes segments.glsl for the marked ones of a workload's segments.
  void RunMarked(const Kernel& kernel, const Workload& work) const;
  /// The same for a kernel that walks cells: for whole sets, and for what is marked of the recut.
  void RunWalks(
    const DeviceScene& input, Kernel kernel, const SegmentRuns& whole, const Edit& edit) const;

  /// For marks.glsl.
  void Provide(Kernel& kernel) const { kernel.Bind("marks", marks); }
  /// How many of the recut are marked. It is known after the device's next Collect().
  std::size_t RecutCount() const { return recutCount; }

private:
  Device& device;
  SegmentList& segmentList;
  Buffer marks;
  Buffer counter;
  std::size_t recutCount = 0;
};

}

#endif
