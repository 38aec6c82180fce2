#ifndef vrtl_Passes_RayGroups_h
#define vrtl_Passes_RayGroups_h

#include "Picture.h"

namespace vrtl
{

/// The groups of 8 x 8 rays that may meet anything, listed on the device and cut into dispatches.
/// Rays differ too much for a bound on their work, so those of a dispatch share an allowance. The
/// faster the device has proved, the more rays a dispatch takes.
class RayGroups
{
public:
  /// The most that one ray takes: its budget, and the marking of lists from corner to corner.
  static constexpr double LongestRay = RAY_BUDGET + 3 * Grid::MaxResolution;

  explicit RayGroups(Device& owner);

  /// `describe` gives a kernel the rays and the view's tiles. With none, all groups are listed.
  void List(const Rays& rays, const std::function<void(Kernel&)>& describe);
  /// The kernel includes ray_groups.glsl.
  void Run(Kernel kernel, double stepsEach = LongestRay) const;
  /// For kernels that include tally.glsl and mark the rays that they put off: launches them again
  /// with `isRetry` until there are none. Waits for the device.
  void RunUntilDone(std::vector<Kernel> kernels);
  void Provide(Kernel& kernel) const;

  /// Of so many rays that are taken from a queue.
  Workload WorkOf(std::size_t rays) const;
  std::size_t DispatchCount() const { return dispatches.Size(); }

private:
  double StepsPerDispatch() const;

  Device& device;
  Buffer groups;
  Buffer dispatches;
  Buffer counters;
  std::size_t threads = 0;
  /// Both as of the last List().
  double rayStepsPerStep = 1;
  std::size_t raysPerDispatch = 0;
};

}

#endif
