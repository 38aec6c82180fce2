#ifndef vrtl_Passes_TracePass_h
#define vrtl_Passes_TracePass_h

#include "RayGroups.h"
#include "RecentPeak.h"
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

/// Ray tracing. Runs trace.comp, and runs it again for the rays that could not finish.
class TracePass
{
public:
  TracePass(Device& owner, RayGroups& listed);

  static std::size_t BytesFor(std::size_t pixels);

  /// Builds the lists that rays have asked for, and is told whether it must not wait to do so.
  using Refill = std::function<void(bool isAhead)>;

  /// `describe` gives a kernel the scene, the lists, the rays and the picture. With
  /// `mayRefillAhead` the lists are refilled once if recent rays lacked any, before it is known
  /// that these do. The host waits for the device once, unless the rays need more than those of
  /// recent traces.
  void Run(const Rays& rays, const std::function<void(Kernel&)>& describe, const Refill& refill,
    bool mayRefillAhead, RayWork& work);

private:
  /// Of the traces of one layer.
  struct History
  {
    RecentPeak queuedShare;
    /// The launches after the first that paused rays needed.
    RecentPeak resumptions;
  };

  Kernel MakeKernel(const Rays& rays, const std::function<void(Kernel&)>& describe) const;
  void Resume(Kernel kernel, int launch, std::size_t count) const;
  /// Waits for the counters.
  std::vector<std::uint32_t> Collect(RayWork& work);
  /// Goes on until no ray of a batch is paused. True if any is blocked.
  bool FinishBatch(Kernel kernel, std::size_t first, std::size_t count, RayWork& work);

  std::map<int, History> histories;
  Device& device;
  RayGroups& groups;
  Buffer queue;
  Buffer savedRounds;
  Buffer counters;
  Timestamps timestamps;
};

}

#endif
