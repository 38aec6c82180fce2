#include "ThinningPass.h"

#include "Pyramid.h"
#include "Shaders/constants.h"

#include <algorithm>

namespace vrtl
{
namespace
{

/// The size of the sample that the density is estimated from: several for each brick that lines
/// pass through.
constexpr std::size_t MostTried = 65536;
constexpr std::size_t LeastStride = 4;

}

void ThinningPass::Measure(const SegmentRun& run)
{
  if (!inputs.Replace(Signature().Add(run.uncutVersion)))
  {
    return;
  }
  depths.Resize(input.grid.BrickCount());
  depths.Zero();
  fineness.Resize(input.grid.Bricks());
  const std::size_t stride = std::max((run.end - run.first) / MostTried, LeastStride);
  input.MakeOccupancyKernel("Thinning/density.comp")
    .Set("firstSegment", run.first)
    .Set("stride", stride)
    .Bind("depthsOut", depths)
    .Run((run.end - run.first) / stride, 10.0 * static_cast<double>(input.hierarchy.All().size()));
  Kernel(input.device, "Thinning/fineness.comp")
    .With(input.grid)
    .Bind("depths", depths)
    .Bind("finenessOut", fineness)
    .Run(input.grid.BrickCount(), 2);
}

void ThinningPass::Select(const SegmentRun& run, SegmentMask& mask) const
{
  mask.Clear(input.lines.VertexCount());
  mask.Add(input.MakeOccupancyKernel("Thinning/select.comp").With(*this), { run }, 4);
}

void ThinningPass::Provide(Kernel& kernel) const
{
  kernel.Bind("fineness", fineness).Set("finenessScale", (1.0 / BRICK_SIDE) * ScaleOf(fineness));
}

}
