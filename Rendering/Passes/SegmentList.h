#ifndef vrtl_Passes_SegmentList_h
#define vrtl_Passes_SegmentList_h

#include "Rendering/GL/Kernel.h"

namespace vrtl
{

/// Runs a kernel with one thread for each segment that another has chosen. They are listed on the
/// device, and the host never learns how many they are.
class SegmentList
{
public:
  /// Listed at a time.
  static constexpr std::size_t MostSegments = std::size_t{ 1 } << 20U;

  /// Where segments have a bit each.
  static constexpr std::size_t PerWord = 32;

  /// A kernel that includes append.glsl, and what one of its threads does.
  struct Chooser
  {
    Kernel kernel;
    std::size_t segmentsEach;
    double stepsEach;
  };

  explicit SegmentList(Device& owner)
    : device(owner)
    , list(owner, GL_R32UI)
    , length(owner, GL_R32UI)
  {
  }

  static std::size_t BytesFor(std::size_t segments) { return 4 * std::min(segments, MostSegments); }

  static std::size_t ThreadsFor(std::size_t first, std::size_t end, std::size_t segmentsEach)
  {
    return (end + segmentsEach - 1) / segmentsEach - first / segmentsEach;
  }

  /// `kernel` includes segments.glsl, and `work` is what it would take for all segments.
  void Run(Chooser chooser, Kernel kernel, const Workload& work)
  {
    length.Resize(4);
    const std::vector<Workload::Slice> slices = work.Slices(device.MaxSteps(), MostSegments);
    list.Resize(BytesFor(slices.empty() ? 0 : slices.back().end) / 4);
    for (const auto& [first, end, steps] : slices)
    {
      length.ResetDispatchArguments();
      chooser.kernel.Set("firstSegment", first)
        .Set("endSegment", end)
        .Bind("segmentListOut", list)
        .Bind("counterOut", length)
        .Run(ThreadsFor(first, end, chooser.segmentsEach), chooser.stepsEach);
      kernel.Set("takesListed", true)
        .Bind("segmentList", list)
        .Bind("segmentListLength", length)
        .RunIndirect(length, 1, steps);
    }
  }

private:
  Device& device;
  Buffer list;
  Buffer length;
};

}

#endif
