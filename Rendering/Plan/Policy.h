#ifndef vrtl_Plan_Policy_h
#define vrtl_Plan_Policy_h

#include "Facts.h"
#include "Rendering/Changes/Changes.h"

namespace vrtl
{

// Every decision of a frame, as pure functions. Their thresholds are in Shaders/tuning.h.

VoxelPlan PlanVoxels(const Facts& facts, const Stale& stale);

/// What the rays of a frame have taken at one for each pixel; 0 if that is not known.
struct RaySeconds
{
  double exact = 0;
  double withLevelOfDetail = 0;
};

/// `allowedSeconds` is 0 for a frame that has no deadline.
SamplingPlan PlanSampling(const Scene& scene, double allowedSeconds, const RaySeconds& recent);

/// It follows the voxel plan's run, whose totals it needs.
TracePlan PlanTrace(
  const Facts& facts, const View& view, const RayRequest& rays, StaleLight staleLight);

}

#endif
