#include "RayClock.h"

#include "Common/Stopwatch.h"

#include <algorithm>
#include <utility>

namespace vrtl
{

void RayClock::BeginFrame(bool hasDeadline)
{
  isBehind = !timestamps.AreReady();
  if (isBehind)
  {
    return;
  }
  double& total =
    std::exchange(hasLevelOfDetail, false) ? seconds.withLevelOfDetail : seconds.exact;
  total = laps.empty() ? total : 0;
  for (std::size_t index = 0; index < laps.size(); ++index)
  {
    // A software renderer does its work within the calls, before it takes either timestamp.
    total += laps[index].pixelsPerRay *
      std::max(laps[index].hostSeconds, usesDevice ? timestamps.SecondsAfter(2 * index) : 0);
  }
  laps.clear();
  timestamps.Clear();
  usesDevice = hasDeadline;
}

void RayClock::Time(const std::function<void()>& trace, double pixelsPerRay)
{
  if (isBehind)
  {
    trace();
    return;
  }
  const Stopwatch stopwatch;
  const double waitedBefore = device.traffic.waitedSeconds;
  if (usesDevice)
  {
    timestamps.Take();
  }
  trace();
  if (usesDevice)
  {
    timestamps.Take();
  }
  // A wait includes the earlier passes, which fewer rays would not shorten.
  const double waited = usesDevice ? device.traffic.waitedSeconds - waitedBefore : 0;
  laps.push_back({ stopwatch.Seconds() - waited, pixelsPerRay });
}

}
