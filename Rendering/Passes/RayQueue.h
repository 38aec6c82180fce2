#ifndef vrtl_Passes_RayQueue_h
#define vrtl_Passes_RayQueue_h

#include "RayGroups.h"
#include "Rendering/GL/Timestamps.h"

#include <functional>

namespace vrtl
{

/// What rays did, counted on request. Unlike times, these carry over to other machines.
struct RayWork
{
  std::uint64_t steps = 0;
  std::uint64_t entries = 0;
  std::uint64_t tests = 0;
  std::uint64_t hits = 0;
};

/// Runs a shader that includes queue.glsl, and runs it again for the rays that could not finish.
class RayQueue
{
public:
  /// It is called anew after each refill, which may replace the lists' arrays.
  using MakeKernel = std::function<Kernel()>;
  /// Builds the lists that rays have requested, with or without waiting for their size.
  using Refill = std::function<void(bool waits)>;

  RayQueue(Device& owner, const RayGroups& listed)
    : device(owner)
    , groups(listed)
  {
  }

  static std::size_t BytesFor(std::size_t pixels);

  /// Traces the listed groups. It waits for the device once, unless the rays need more retries than
  /// the plan has. Returns what they needed.
  Retries Run(
    const Rays& rays, const MakeKernel& make, const RetryPlan& plan, const Refill& refill);

  /// Since the frame began.
  RayWork work;

private:
  Kernel Bound(Kernel kernel) const;
  /// Waits for the counters.
  std::vector<std::uint32_t> Collect();
  /// Goes on until no ray of a batch is paused. True if any is blocked.
  bool FinishBatch(Kernel kernel, std::size_t first, std::size_t count);

  Device& device;
  const RayGroups& groups;
  Buffer queue{ device, GL_RGBA32UI };
  Buffer savedRounds{ device, GL_RGBA32UI };
  Buffer counters{ device, GL_R32UI };
  Timestamps timestamps;
};

}

#endif
