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
  /// The most that one ray takes: its budget, and its requests for lists from corner to corner.
  static constexpr double LongestRay = RAY_BUDGET + 3 * Grid::MaxResolution;

  explicit RayGroups(Device& owner)
    : device(owner)
  {
  }

  /// `listing` is ray_groups.comp, with the rays and the tiles of their view.
  void List(const Rays& rays, Kernel listing);
  /// The kernel includes ray_groups.glsl.
  void Run(Kernel kernel, double stepsEach = LongestRay) const;

  void Provide(Kernel& kernel) const;

  /// Of so many rays that are taken from a queue.
  Workload WorkOf(std::size_t rays) const;
  std::size_t DispatchCount() const { return dispatches.Size(); }

private:
  double StepsPerDispatch() const;

  Device& device;
  Buffer groups{ device, GL_R32UI };
  Buffer dispatches{ device, GL_RGBA32UI };
  std::size_t threads = 0;
  /// Both as of the last List().
  double rayStepsPerStep = 1;
  std::size_t raysPerDispatch = 0;
};

}

#endif
