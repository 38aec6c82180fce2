#ifndef vrtl_Passes_SetArrays_h
#define vrtl_Passes_SetArrays_h

#include "Rendering/Changes/Changes.h"
#include "Rendering/GL/Kernel.h"

namespace vrtl
{

/// Resizes an array in which each set has a range, and keeps the ranges of those that are not
/// stale.
inline void ResizeForSets(
  Buffer& array, std::size_t count, const Scene& scene, const Stale::Sets& stale)
{
  stale.size() == scene.sets.size() ? array.Resize(count) : array.ResizeKeeping(count);
}

/// One thread for each vertex of the runs, numbered as on the device.
inline Workload WorkOn(const SegmentRuns& runs, double stepsEach)
{
  Workload work;
  for (const auto& [first, end] : JoinedRanges(runs))
  {
    work.SkipTo(first);
    work.Append(end - first, stepsEach);
  }
  return work;
}

}

#endif
