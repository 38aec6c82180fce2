#ifndef vrtl_Passes_VoxelizePass_h
#define vrtl_Passes_VoxelizePass_h

#include "ThinningPass.h"

namespace vrtl
{

/// The first voxelization: adds segments to each cell's count and occupancy.
class VoxelizePass
{
public:
  /// A word for each cell. Either may be null.
  struct Targets
  {
    const Buffer* counts;
    const Buffer* sums;
  };

  VoxelizePass(const DeviceScene& shown, SegmentMask& segments)
    : input(shown)
    , mask(segments)
    , thinning(shown)
  {
  }

  /// With `isMasked`, only the segments of the runs that are in the mask.
  void Run(const SegmentRuns& runs, const Targets& targets, bool isMasked = false);
  /// Without thinning, which does not affect the counts.
  Kernel MakeKernel(const Targets& targets) const;

private:
  const DeviceScene& input;
  SegmentMask& mask;
  ThinningPass thinning;
};

}

#endif
