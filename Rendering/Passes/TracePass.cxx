#include "TracePass.h"

#include "Common/Stopwatch.h"
#include "RetryGuard.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace vrtl
{
namespace
{

/// Resumed rays that have room to save their k-buffer.
constexpr std::size_t RaysPerBatch = std::size_t{ 1 } << 15U;
/// So many queued rays are always provided for, which costs next to nothing.
constexpr std::size_t FewRays = 4096;

bool AreAnyLeft(const std::vector<std::uint32_t>& counters, int launch)
{
  return counters[RAYS_LEFT + 2 * launch] > 0 || counters[RAYS_LEFT + 2 * launch + 1] > 0;
}

}

TracePass::TracePass(Device& owner, RayGroups& listed)
  : device(owner)
  , groups(listed)
  , queue(owner, GL_RGBA32UI)
  , savedRounds(owner, GL_RGBA32UI)
  , counters(owner, GL_R32UI)
{
}

std::size_t TracePass::BytesFor(std::size_t pixels)
{
  return 16 * pixels + pixels / 4 +
    std::size_t{ 16 } * SAVED_ROUND_TEXELS * std::min(pixels, RaysPerBatch);
}

Kernel TracePass::MakeKernel(const Rays& rays, const std::function<void(Kernel&)>& describe) const
{
  Kernel kernel(device, "Trace/trace.comp");
  describe(kernel);
  return kernel.With(groups)
    .Set("layer", rays.layer)
    .Bind("queue", queue)
    .Bind("SavedRounds", savedRounds)
    .Bind("RayCounters", counters);
}

void TracePass::Resume(Kernel kernel, int launch, std::size_t count) const
{
  kernel.Set("launch", launch)
    .Set("firstAllowance", RAY_COUNTERS + launch * groups.DispatchCount())
    .Set("resuming", true)
    .Run(groups.WorkOf(count));
}

std::vector<std::uint32_t> TracePass::Collect(RayWork& work)
{
  std::vector<std::uint32_t> words(RAY_COUNTERS);
  counters.Request(0, RAY_COUNTERS,
    [&words](const std::uint32_t* read) { std::copy_n(read, RAY_COUNTERS, words.begin()); });
  device.Collect();
  const auto wide = [&words](std::size_t low)
  { return words[low] + (std::uint64_t{ words[low + 1] } << 32U); };
  work.steps += wide(WORK_STEPS);
  work.entries += wide(WORK_ENTRIES);
  work.tests += wide(WORK_TESTS);
  work.hits += wide(WORK_HITS);
  return words;
}

bool TracePass::FinishBatch(Kernel kernel, std::size_t first, std::size_t count, RayWork& work)
{
  kernel.Set("resuming", true).Set("savesRounds", true).Set("firstQueued", first);
  bool blocked = false;
  RetryGuard guard;
  for (bool paused = true; paused; kernel.Set("hasSameLists", true))
  {
    counters.Zero();
    kernel.Run(count, RayGroups::LongestRay);
    const std::vector<std::uint32_t> counts = Collect(work);
    blocked = blocked || counts[RAYS_LEFT] > 0;
    paused = counts[RAYS_LEFT + 1] > 0;
    if (paused)
    {
      guard.Check(
        [&] { return queue.Hash(first, count) + savedRounds.Hash(0, SAVED_ROUND_TEXELS * count); });
    }
  }
  return blocked;
}

void TracePass::Run(const Rays& rays, const std::function<void(Kernel&)>& describe,
  const Refill& refill, bool mayRefillAhead, RayWork& work)
{
  groups.List(rays, describe);
  queue.Resize(rays.PicturePixels());
  counters.Resize(RAY_COUNTERS + MAX_LAUNCHES * groups.DispatchCount());
  counters.Zero();
  // Only a trace that is cut into bands has anything to gain from an exact time.
  const bool isTimed = groups.DispatchCount() > 1;
  const Stopwatch stopwatch;
  timestamps.Clear();
  if (isTimed)
  {
    timestamps.Take();
  }
  groups.Run(MakeKernel(rays, describe).Set("firstAllowance", RAY_COUNTERS));
  if (isTimed)
  {
    timestamps.Take();
  }
  const double secondsInCalls = stopwatch.Seconds();
  History& history = histories[rays.layer];
  const bool refillsAhead = mayRefillAhead && history.queuedShare.Value() > 0;
  if (refillsAhead)
  {
    refill(true);
  }

  const auto threads = static_cast<double>(rays.Threads());
  const std::size_t expected = std::min(
    rays.Threads(), FewRays + static_cast<std::size_t>(2 * history.queuedShare.Value() * threads));

  const int lastLaunch =
    std::min(1 + static_cast<int>(std::lround(history.resumptions.Value())), MAX_LAUNCHES - 1);
  for (int launch = 1; launch <= lastLaunch; ++launch)
  {
    Resume(MakeKernel(rays, describe), launch, expected);
  }

  const std::vector<std::uint32_t> counts = Collect(work);
  // A software renderer does its work within the calls, before it takes either timestamp.
  device.raySpeed.Note(static_cast<double>(counts[RAY_STEPS_SAMPLED]) * GROUP_SIZE,
    isTimed ? std::max(secondsInCalls, timestamps.SecondsAfter(0)) : stopwatch.Seconds());
  // A faulty driver may count anything.
  const std::size_t queued = std::min<std::size_t>(counts[RAYS_QUEUED], queue.Size());
  int resumptions = 0;
  while (resumptions <= lastLaunch && counts[RAYS_LEFT + 2 * resumptions + 1] > 0)
  {
    ++resumptions;
  }
  history.queuedShare.Note(static_cast<double>(queued) / std::max(threads, 1.0));
  history.resumptions.Note(resumptions);
  if (queued <= expected && !AreAnyLeft(counts, lastLaunch))
  {
    return;
  }

  savedRounds.Resize(SAVED_ROUND_TEXELS * std::min(rays.PicturePixels(), RaysPerBatch));
  bool blocked = counts[RAYS_LEFT + 2 * lastLaunch] > 0 || (!refillsAhead && counts[RAYS_LEFT] > 0);
  RetryGuard guard;
  do
  {
    if (std::exchange(blocked, false))
    {
      guard.Check([&] { return queue.Hash(0, queued); });
      refill(false);
    }
    for (std::size_t first = 0; first < queued; first += RaysPerBatch)
    {
      const std::size_t count = std::min(RaysPerBatch, queued - first);
      blocked = FinishBatch(MakeKernel(rays, describe), first, count, work) || blocked;
    }
  } while (blocked);
}

}
