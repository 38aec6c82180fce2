#include "Squares.h"

namespace vrtl
{

Squares::Squares(Device& owner)
  : device(owner)
  , squares(owner, GL_R32UI)
  , dispatches(owner, GL_RGBA32UI)
{
}

std::size_t Squares::RaysPerDispatch() const
{
  // Their free steps are a quarter of the whole, and the allowance is the rest.
  return static_cast<std::size_t>(device.MaxSteps() / (4 * FREE_RAY_STEPS)) / GROUP_SIZE *
    GROUP_SIZE;
}

void Squares::Provide(Kernel& kernel) const
{
  kernel.Set("raysPerDispatch", RaysPerDispatch())
    .Set("allowedSteps", 0.75 * device.MaxSteps())
    .Bind("Squares", squares);
}

void Squares::List(const Rays& rays, const std::function<void(Kernel&)>& describe)
{
  threads = rays.Threads();
  // By the picture, so that it stays while the lines move across it.
  squares.Resize(std::max(threads / GROUP_SIZE, rays.PicturePixels() / 32));
  dispatches.Resize(threads / RaysPerDispatch() + 1);
  dispatches.ResetDispatchArguments();
  Kernel listing(device, "Trace/squares.comp");
  if (describe)
  {
    describe(listing);
  }
  listing.With(*this)
    .Set("listsAll", !describe)
    .Bind("dispatches", dispatches, GL_R32UI)
    .Run(threads / GROUP_SIZE, 16);
}

void Squares::Run(Kernel kernel, double stepsEach) const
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
