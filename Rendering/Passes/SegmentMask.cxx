#include "SegmentMask.h"

namespace vrtl
{
namespace
{

constexpr std::size_t WordBits = 32;

void RunOnWords(Kernel& kernel, std::size_t first, std::size_t end, double stepsOfSegment)
{
  kernel.Set("firstSegment", first)
    .Set("endSegment", end)
    .Run((end + WordBits - 1) / WordBits - first / WordBits, 2 + stepsOfSegment * WordBits);
}

}

Workload WorkOn(const SegmentRuns& runs, double stepsEach)
{
  Workload work;
  for (const SegmentRun& run : runs)
  {
    work.SkipTo(run.first);
    work.Append(run.end - run.first, stepsEach);
  }
  return work;
}

void SegmentMask::Clear(std::size_t vertexCount)
{
  words.Resize(vertexCount / WordBits + 1);
  words.Zero();
  list.Resize(std::min(vertexCount, BatchSize));
  length.Resize(4);
}

void SegmentMask::Add(Kernel kernel, const SegmentRuns& runs, double stepsOfSegment) const
{
  for (const auto& [first, end] : JoinedRanges(runs))
  {
    RunOnWords(kernel.Bind("maskOut", words), first, end, stepsOfSegment);
  }
}

void SegmentMask::Run(Kernel kernel, const Workload& work)
{
  Kernel compaction(device, "SegmentMask/compact.comp");
  compaction.With(*this).Bind("segmentListOut", list).Bind("counterOut", length);
  kernel.Set("takesListed", true).Bind("segmentList", list).Bind("segmentListLength", length);
  for (const auto& [first, end, steps] : work.Slices(device.MaxSteps(), list.Size()))
  {
    length.ResetDispatchArguments();
    RunOnWords(compaction, first, end, 1);
    kernel.RunIndirect(length, 1, steps);
  }
}

}
