#ifndef vrtl_Passes_SegmentMarks_h
#define vrtl_Passes_SegmentMarks_h

#include "Rendering/Changes/Edit.h"
#include "SegmentList.h"

namespace vrtl
{

/// A set of segments on the device, with a bit for each.
class SegmentMarks
{
public:
  SegmentMarks(Device& owner, SegmentList& lister)
    : device(owner)
    , segmentList(lister)
    , marks(owner, GL_R32UI)
  {
  }

  void Prepare() const { Kernel(device, Lister).Prepare(); }
  void Clear(std::size_t vertexCount)
  {
    marks.Resize(vertexCount / SegmentList::PerWord + 1);
    marks.Zero();
  }
  void Release() { marks.Release(); }

  /// Runs a kernel that adds marks, with one thread for each word that the runs reach into.
  void Add(Kernel kernel, const SegmentRuns& runs, double stepsOfSegment) const
  {
    for (const auto& [first, end] : JoinedRanges(runs))
    {
      kernel.Set("firstSegment", first)
        .Set("endSegment", end)
        .Bind("marksOut", marks)
        .Run(SegmentList::ThreadsFor(first, end, SegmentList::PerWord),
          stepsOfSegment * SegmentList::PerWord);
    }
  }

  /// Runs a kernel that includes segments.glsl for the marked ones of a workload's segments.
  void Run(const Kernel& kernel, const Workload& work) const
  {
    segmentList.Run(
      { Kernel(device, Lister).With(*this), SegmentList::PerWord, SegmentList::PerWord + 2 },
      kernel, work);
  }

  /// For marks.glsl.
  void Provide(Kernel& kernel) const { kernel.Bind("marks", marks); }

private:
  static constexpr const char* Lister = "SegmentList/list_marked.comp";

  Device& device;
  SegmentList& segmentList;
  Buffer marks;
};

}

#endif
