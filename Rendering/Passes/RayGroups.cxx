#include "RayGroups.h"

#include "RetryGuard.h"

namespace vrtl
{
namespace
{

/// The free steps are a quarter of a dispatch, and the allowance is the rest.
constexpr double StepsPerRay = 4 * FREE_RAY_STEPS;

}

RayGroups::RayGroups(Device& owner)
  : device(owner)
  , groups(owner, GL_R32UI)
  , dispatches(owner, GL_RGBA32UI)
  , counters(owner, GL_R32UI)
{
}

double RayGroups::StepsPerDispatch() const
{
  return StepsPerRay * static_cast<double>(raysPerDispatch);
}

void RayGroups::Provide(Kernel& kernel) const
{
  // Half a word's range is left for the rays that are under way when the allowance is spent.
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

void RayGroups::List(const Rays& rays, const std::function<void(Kernel&)>& describe)
{
  threads = rays.Threads();
  rayStepsPerStep = device.RayStepsPerStep();
  // A fast device keeps half of a submission for the passes before and after.
  const double steps = device.MaxSteps() * std::max(0.5 * rayStepsPerStep, 1.0);
  raysPerDispatch = GROUP_SIZE *
    std::min(static_cast<std::size_t>(steps / StepsPerRay) / GROUP_SIZE, Kernel::MaxGroups);
  // By the picture, so that it stays while the lines move across it.
  groups.Resize(std::max(threads / GROUP_SIZE, rays.PicturePixels() / 32));
  dispatches.Resize(threads / raysPerDispatch + 1);
  dispatches.ResetDispatchArguments();
  Kernel listing(device, "Trace/ray_groups.comp");
  if (describe)
  {
    describe(listing);
  }
  listing.With(*this)
    .Set("listsAll", !describe)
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

void RayGroups::RunUntilDone(std::vector<Kernel> kernels)
{
  counters.Resize(RAY_COUNTERS + kernels.size() * DispatchCount());
  RetryGuard guard;
  std::uint32_t fewestPutOff = ~0U;
  for (bool isRetry = false; fewestPutOff > 0; isRetry = true)
  {
    counters.Zero();
    for (std::size_t index = 0; index < kernels.size(); ++index)
    {
      Run(kernels[index]
            .Set("isRetry", isRetry)
            .Set("firstAllowance", RAY_COUNTERS + index * DispatchCount())
            .Bind("RayCounters", counters));
    }
    fewestPutOff = std::min(fewestPutOff, counters.ReadAll()[RAYS_QUEUED]);
    guard.Check([&] { return fewestPutOff; });
  }
}

}
