#include "RayGroups.h"

namespace vrtl
{
namespace
{

/// Of a dispatch's steps, a quarter are the rays' free ones, and the rest are their shared
/// allowance.
constexpr double StepsPerRay = 4 * FREE_RAY_STEPS;

}

double RayGroups::StepsPerDispatch() const
{
  return StepsPerRay * static_cast<double>(raysPerDispatch);
}

void RayGroups::Provide(Kernel& kernel) const
{
  // The counter must not wrap, though rays that are under way still add to it once the allowance is
  // spent.
  constexpr double MostAllowed = 1U << 31U;
  kernel.Set("raysPerDispatch", raysPerDispatch)
    .Set("allowedSteps", std::min(0.75 * StepsPerDispatch(), MostAllowed))
    .Bind("RayGroups", groups);
}

Workload RayGroups::WorkOf(std::size_t rays) const
{
  Workload work;
  for (std::size_t begin = 0; begin < rays; begin += raysPerDispatch)
  {
    work.Append(std::min(raysPerDispatch, rays - begin), LongestRay / rayStepsPerStep,
      StepsPerDispatch() / rayStepsPerStep);
  }
  return work;
}

void RayGroups::List(const Rays& rays, Kernel listing)
{
  threads = rays.Threads();
  rayStepsPerStep = device.RayStepsPerStep();
  // On a fast device, half of a submission is left for the passes before and after.
  const double steps = device.MaxSteps() * std::max(0.5 * rayStepsPerStep, 1.0);
  raysPerDispatch = GROUP_SIZE *
    std::min(static_cast<std::size_t>(steps / StepsPerRay) / GROUP_SIZE, Kernel::MaxGroups);
  // Sized for the whole picture, so that lines which move across it cause no reallocation.
  groups.Resize(std::max(threads / GROUP_SIZE, rays.PicturePixels() / 32));
  dispatches.Resize(threads / raysPerDispatch + 1);
  dispatches.ResetDispatchArguments();
  listing.With(*this)
    .Set("listsAll", rays.layer == LAYER_SURFACES)
    .Bind("counterOut", dispatches, GL_R32UI)
    .Run(threads / GROUP_SIZE, 64);
}

void RayGroups::Run(Kernel kernel, double stepsEach) const
{
  kernel.With(*this);
  for (std::size_t first = 0; first < threads; first += raysPerDispatch)
  {
    const auto rays = static_cast<double>(std::min(threads - first, raysPerDispatch));
    kernel.RunIndirect(dispatches, 4 * (first / raysPerDispatch) + 1,
      std::min(stepsEach * rays, StepsPerDispatch()) / rayStepsPerStep, first);
  }
}

}
