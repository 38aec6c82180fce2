#ifndef vrtl_Passes_TracePass_h
#define vrtl_Passes_TracePass_h

#include "Picture.h"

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
  explicit TracePass(Device& owner);

  static std::size_t BytesFor(std::size_t pixels);

  /// `describe` gives a kernel the scene, the lists, the rays and the picture. `refill` builds the
  /// lists that blocked rays have asked for.
  void Run(const Rays& rays, const std::function<void(Kernel&)>& describe,
    const std::function<void()>& refill, RayWork& work);

private:
  std::vector<std::uint32_t> Launch(const Kernel& kernel, const Workload& rays, RayWork& work);

  Device& device;
  Buffer queue;
  Buffer savedRounds;
  Buffer counters;
};

}

#endif
