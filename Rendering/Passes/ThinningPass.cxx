#include "ThinningPass.h"

#include "Pyramid.h"
#include "Shaders/constants.h"

#include <algorithm>

namespace vrtl
{
namespace
{

/// The segments by which the density is judged: several for each brick that lines pass through.
constexpr std::size_t MostTried = 65536;
constexpr std::size_t LeastStride = 4;

}

ThinningPass::ThinningPass(Device& owner)
  : device(owner)
  , depths(owner, GL_R32UI)
  , fineness(owner, GL_TEXTURE_3D, GL_R16F)
{
}

Kernel ThinningPass::MakeKernel(const DeviceScene& input, const char* shader) const
{
  Kernel kernel(device, shader);
  input.ProvideOccupancy(kernel);
  return kernel.With(*this);
}

void ThinningPass::Prepare(const DeviceScene& input) const
{
  MakeKernel(input, "Thinning/density.comp").Prepare();
  Kernel(device, "Thinning/fineness.comp").Prepare();
}

void ThinningPass::Measure(const DeviceScene& input, const SegmentRun& run)
{
  if (std::exchange(measured, run.first) == run.first)
  {
    return;
  }
  depths.Resize(input.grid.BrickCount());
  depths.Zero();
  fineness.Resize(input.grid.Bricks());
  const std::size_t stride = std::max((run.end - run.first) / MostTried, LeastStride);
  MakeKernel(input, "Thinning/density.comp")
    .Set("firstSegment", run.first)
    .Set("stride", stride)
    .Bind("depthsOut", depths)
    .Run((run.end - run.first) / stride, 10.0 * static_cast<double>(input.hierarchy.All().size()));
  Kernel(device, "Thinning/fineness.comp")
    .With(input.grid)
    .Bind("depths", depths)
    .Bind("finenessOut", fineness)
    .Run(input.grid.BrickCount(), 2);
}

void ThinningPass::ForgetIfAmong(const SegmentRuns& runs)
{
  if (std::any_of(
        runs.begin(), runs.end(), [this](const SegmentRun& run) { return run.first == measured; }))
  {
    Forget();
  }
}

SegmentList::Chooser ThinningPass::Chooser(const DeviceScene& input) const
{
  return { MakeKernel(input, "Thinning/choose.comp"), SegmentList::PerWord,
    4 * SegmentList::PerWord };
}

void ThinningPass::Provide(Kernel& kernel) const
{
  kernel.Bind("fineness", fineness).Set("finenessScale", (1.0 / BRICK_SIDE) * ScaleOf(fineness));
}

}
