#include "RayQueue.h"

#include "Common/Stopwatch.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <stdexcept>
#include <utility>

namespace vrtl
{
namespace
{

/// So many resumed rays can save their k-buffers at once.
constexpr std::size_t RaysPerBatch = std::size_t{ 1 } << 15U;

/// Ends a loop that launches unfinished rays again and again, if a faulty driver keeps them from
/// advancing. Rays never go back, so a state that recurs would recur for ever.
class RetryGuard
{
public:
  /// Call once for each launch. `hash` is of the rays' state, and may wait for the device, so it is
  /// called only for every 64th.
  void Check(const std::function<std::size_t()>& hash)
  {
    if (++launches % 64 == 0 && !seen.insert(hash()).second)
    {
      throw std::runtime_error("The rays make no progress, so the frame is given up. This is "
                               "likely a fault of the graphics driver.");
    }
  }

private:
  std::size_t launches = 0;
  std::set<std::size_t> seen;
};

bool AreAnyLeft(const std::vector<std::uint32_t>& counters, int launch)
{
  return counters[RAYS_LEFT + 2 * launch] > 0 || counters[RAYS_LEFT + 2 * launch + 1] > 0;
}

}

std::size_t RayQueue::BytesFor(std::size_t pixels)
{
  return 16 * pixels + pixels / 4 +
    std::size_t{ 16 } * SAVED_ROUND_TEXELS * std::min(pixels, RaysPerBatch);
}

Kernel RayQueue::Bound(Kernel kernel) const
{
  return kernel.With(groups)
    .Bind("queue", queue)
    .Bind("SavedRounds", savedRounds)
    .Bind("RayCounters", counters);
}

std::vector<std::uint32_t> RayQueue::Collect()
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

bool RayQueue::FinishBatch(Kernel kernel, std::size_t first, std::size_t count)
{
  kernel.Set("resuming", true).Set("isBatch", true).Set("firstQueued", first);
  bool blocked = false;
  RetryGuard guard;
  for (bool paused = true; paused; kernel.Set("hasSameLists", true))
  {
    counters.Zero();
    kernel.Run(count, RayGroups::LongestRay);
    const std::vector<std::uint32_t> counts = Collect();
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

Retries RayQueue::Run(
  const Rays& rays, const MakeKernel& make, const RetryPlan& plan, const Refill& refill)
{
  queue.Resize(rays.PicturePixels());
  counters.Resize(RAY_COUNTERS + MAX_LAUNCHES * groups.DispatchCount());
  counters.Zero();
  // The device's speed sets the size of a dispatch, so it matters only if there are several.
  const bool isTimed = groups.DispatchCount() > 1;
  const Stopwatch stopwatch;
  timestamps.Clear();
  if (isTimed)
  {
    timestamps.Take();
  }
  groups.Run(Bound(make()).Set("firstAllowance", RAY_COUNTERS));
  if (isTimed)
  {
    timestamps.Take();
  }
  const double secondsInCalls = stopwatch.Seconds();
  if (plan.refills)
  {
    refill(false);
  }
  for (int launch = 1; launch <= plan.launches; ++launch)
  {
    Bound(make())
      .Set("launch", launch)
      .Set("firstAllowance", RAY_COUNTERS + launch * groups.DispatchCount())
      .Set("resuming", true)
      .Run(groups.WorkOf(plan.threads));
  }
  const std::vector<std::uint32_t> counts = Collect();
  // A software renderer does its work within the calls, before it takes either timestamp.
  device.raySpeed.Note(static_cast<double>(counts[RAY_STEPS_SAMPLED]) * GROUP_SIZE,
    isTimed ? std::max(secondsInCalls, timestamps.SecondsAfter(0)) : stopwatch.Seconds());
  // A faulty driver may count anything.
  const std::size_t queued = std::min<std::size_t>(counts[RAYS_QUEUED], queue.Size());
  Retries needed = { static_cast<double>(queued) /
    std::max(static_cast<double>(rays.Threads()), 1.0) };
  while (needed.launches <= plan.launches && counts[RAYS_LEFT + 2 * needed.launches + 1] > 0)
  {
    ++needed.launches;
  }
  if (queued <= plan.threads && !AreAnyLeft(counts, plan.launches))
  {
    return needed;
  }

  savedRounds.Resize(SAVED_ROUND_TEXELS * std::min(rays.PicturePixels(), RaysPerBatch));
  bool blocked =
    counts[RAYS_LEFT + 2 * plan.launches] > 0 || (!plan.refills && counts[RAYS_LEFT] > 0);
  RetryGuard guard;
  do
  {
    if (std::exchange(blocked, false))
    {
      guard.Check([&] { return queue.Hash(0, queued); });
      refill(true);
    }
    for (std::size_t first = 0; first < queued; first += RaysPerBatch)
    {
      const std::size_t count = std::min(RaysPerBatch, queued - first);
      blocked = FinishBatch(Bound(make()), first, count) || blocked;
    }
  } while (blocked);
  return needed;
}

}
