#ifndef vrtl_Frame_VoxelExecutor_h
#define vrtl_Frame_VoxelExecutor_h

#include "Passes.h"
#include "Progress.h"

namespace vrtl
{

/// Brings the device's lines and voxels up to date, as the plan says. Returns the number of
/// segments that it has voxelized. Collective.
std::size_t RunVoxelPlan(Passes& passes, const VoxelPlan& plan, const Stale& stale,
  const Widening& widening, Progress& progress);

}

#endif
