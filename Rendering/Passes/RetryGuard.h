#ifndef vrtl_Passes_RetryGuard_h
#define vrtl_Passes_RetryGuard_h

#include <cstddef>
#include <functional>
#include <set>
#include <stdexcept>

namespace vrtl
{

/// Ends a loop that launches unfinished rays again and again, if a faulty driver keeps them from
/// advancing. Rays never go back, so a state that recurs would recur for ever.
class RetryGuard
{
public:
  /// Call once for each launch. `state` sums up where the rays stand, and may wait for the device:
  /// it is asked only now and then, and never in the first few launches.
  void Check(const std::function<std::size_t()>& state)
  {
    if (++launches % LaunchesApart == 0 && !seen.insert(state()).second)
    {
      throw std::runtime_error("The rays make no progress, so the frame is given up. This is "
                               "likely a fault of the graphics driver.");
    }
  }

private:
  static constexpr std::size_t LaunchesApart = 8;

  std::size_t launches = 0;
  std::set<std::size_t> seen;
};

}

#endif
