#ifndef vrtl_Passes_SegmentMask_h
#define vrtl_Passes_SegmentMask_h

#include "Rendering/Changes/Edit.h"
#include "Rendering/GL/Kernel.h"

namespace vrtl
{

/// One thread for each vertex of the runs, numbered as on the device.
Workload WorkOn(const SegmentRuns& runs, double stepsEach);

/// A subset of the segments, with a bit for each on the device. A cheap pass selects them, and a
/// costly one then runs one thread for each. The host never learns how many they are. Thinning,
/// culling and edits take turns with it.
class SegmentMask
{
public:
  /// Compacted at a time.
  static constexpr std::size_t BatchSize = std::size_t{ 1 } << 20U;

  explicit SegmentMask(Device& owner)
    : device(owner)
  {
  }

  void Clear(std::size_t vertexCount);
  /// Runs a kernel that adds to the mask, with one thread for each word that the runs reach into.
  void Add(Kernel kernel, const SegmentRuns& runs, double stepsOfSegment) const;
  /// Runs a kernel that includes segments.glsl for those of a workload's segments that are in the
  /// mask.
  void Run(Kernel kernel, const Workload& work);

  /// For mask.glsl.
  void Provide(Kernel& kernel) const { kernel.Bind("segmentMask", words); }

private:
  Device& device;
  Buffer words{ device, GL_R32UI };
  Buffer list{ device, GL_R32UI };
  Buffer length{ device, GL_R32UI };
};

}

#endif
