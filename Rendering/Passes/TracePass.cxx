#include "TracePass.h"

#include <algorithm>

namespace vrtl
{
namespace
{

/// The size of the k-buffer. A larger one scans a crowded voxel less often, but costs registers
/// and time for every test.
constexpr int BlendedHits = 8;
/// Few rays take their whole budget, so a first dispatch is not cut by that. Its rays share an
/// allowance, and those that find it spent are queued. Their free steps are a quarter of the whole.
constexpr double StepsPerFirstRay = 4 * FREE_RAY_STEPS;
/// The budget, and the marking of lists from corner to corner of the grid.
constexpr double StepsPerResumedRay = RAY_BUDGET + 3 * Grid::MaxResolution;
/// Resumed rays that have room to save their k-buffer.
constexpr std::size_t RaysPerBatch = std::size_t{ 1 } << 15U;

}

TracePass::TracePass(Device& owner)
  : device(owner)
  , queue(owner, GL_RGBA32UI)
  , savedRounds(owner, GL_RGBA32UI)
  , counters(owner, GL_R32UI)
{
}

std::size_t TracePass::BytesFor(std::size_t pixels)
{
  return 16 * pixels + std::size_t{ 16 } * SAVED_ROUND_TEXELS * std::min(pixels, RaysPerBatch);
}

std::vector<std::uint32_t> TracePass::Launch(
  const Kernel& kernel, const Workload& rays, RayWork& work)
{
  counters.Zero();
  kernel.Run(rays);
  std::vector<std::uint32_t> words = counters.ReadAll();
  const auto wide = [&words](std::size_t low)
  { return words[low] + (std::uint64_t{ words[low + 1] } << 32U); };
  work.steps += wide(WORK_STEPS);
  work.entries += wide(WORK_ENTRIES);
  work.tests += wide(WORK_TESTS);
  work.hits += wide(WORK_HITS);
  return words;
}

void TracePass::Run(const Rays& rays, const std::function<void(Kernel&)>& describe,
  const std::function<void()>& refill, RayWork& work)
{
  queue.Resize(rays.picturePixels);
  const auto raysPerDispatch = static_cast<std::size_t>(device.MaxSteps() / StepsPerFirstRay);
  counters.Resize(RAY_COUNTERS + rays.Threads() / raysPerDispatch + 1);
  const auto makeKernel = [&](bool resuming)
  {
    Kernel kernel(device, "Trace/trace.comp");
    describe(kernel);
    const bool blending = rays.layer == LAYER_TRANSLUCENT;
    kernel.Switch("RESUMING", resuming)
      .Switch("BLENDING", blending)
      .Switch("K", blending ? BlendedHits : 1)
      .Set("layer", rays.layer)
      .Set("raysPerDispatch", raysPerDispatch)
      .Set("allowedSteps", 0.75 * device.MaxSteps())
      .Bind("queue", queue)
      .Bind("savedRounds", savedRounds)
      .Bind("RayCounters", counters);
    return kernel;
  };

  // However few rays the last dispatch has, they may draw a whole allowance.
  Workload firstRays;
  for (std::size_t begin = 0; begin < rays.Threads(); begin += raysPerDispatch)
  {
    const std::size_t count = std::min(raysPerDispatch, rays.Threads() - begin);
    firstRays.Append(count, StepsPerResumedRay, device.MaxSteps());
  }
  const std::vector<std::uint32_t> first = Launch(makeKernel(false), firstRays, work);
  const std::size_t queued = first[RAYS_QUEUED];
  bool blocked = first[RAYS_BLOCKED] > 0;
  for (bool pending = queued > 0; pending; pending = blocked)
  {
    if (blocked)
    {
      refill();
    }
    blocked = false;
    savedRounds.Resize(SAVED_ROUND_TEXELS * std::min(rays.picturePixels, RaysPerBatch));
    Kernel kernel = makeKernel(true);
    for (std::size_t begin = 0; begin < queued; begin += RaysPerBatch)
    {
      kernel.Set("firstQueued", begin).Set("listsChanged", true);
      for (bool tired = true; tired; kernel.Set("listsChanged", false))
      {
        const auto counts =
          Launch(kernel, { std::min(RaysPerBatch, queued - begin), StepsPerResumedRay }, work);
        blocked = blocked || counts[RAYS_BLOCKED] > 0;
        tired = counts[RAYS_TIRED] > 0;
      }
    }
  }
}

}
