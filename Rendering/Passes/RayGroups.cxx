#include "RayGroups.h"

namespace vrtl
{

RayGroups::RayGroups(Device& owner)
  : device(owner)
  , groups(owner, GL_R32UI)
  , dispatches(owner, GL_RGBA32UI)
{
}

std::size_t RayGroups::RaysPerDispatch() const
{
  // Their free steps are a quarter of the whole, and the allowance is the rest.
  return static_cast<std::size_t>(device.MaxSteps() / (4 * FREE_RAY_STEPS)) / GROUP_SIZE *
    GROUP_SIZE;
}

void RayGroups::Provide(Kernel& kernel) const
{
  kernel.Set("raysPerDispatch", RaysPerDispatch())
    .Set("allowedSteps", 0.75 * device.MaxSteps())
    .Bind("RayGroups", groups);
}

void RayGroups::List(const Rays& rays, const std::function<void(Kernel&)>& describe)
{
  threads = rays.Threads();
  // By the picture, so that it stays while the lines move across it.
  groups.Resize(std::max(threads / GROUP_SIZE, rays.PicturePixels() / 32));
  dispatches.Resize(threads / RaysPerDispatch() + 1);
  dispatches.ResetDispatchArguments();
  Kernel listing(device, "Trace/ray_groups.comp");
  if (describe)
  {
    describe(listing);
  }
  listing.With(*this)
    .Set("listsAll", !describe)
    .Bind("counterOut", dispatches, GL_R32UI)
    .Run(threads / GROUP_SIZE, 16);
}

void RayGroups::Run(Kernel kernel, double stepsEach) const
{
  kernel.With(*this);
  for (std::size_t first = 0; first < threads; first += RaysPerDispatch())
  {
    const auto rays = static_cast<double>(std::min(threads - first, RaysPerDispatch()));
    kernel.RunIndirect(dispatches, 4 * (first / RaysPerDispatch()) + 1,
      std::min(stepsEach * rays, device.MaxSteps()), first);
  }
}

}
