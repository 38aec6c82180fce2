#ifndef vrtl_Frame_RayClock_h
#define vrtl_Frame_RayClock_h

#include "Rendering/GL/Device.h"
#include "Rendering/GL/Timestamps.h"
#include "Rendering/Plan/Policy.h"

namespace vrtl
{

/// Measures the device's time for a frame's rays, scaled to one ray for each pixel. It never waits
/// for the result.
class RayClock
{
public:
  explicit RayClock(Device& owner)
    : device(owner)
  {
  }

  /// It uses the device's timer only in a frame that has a deadline.
  void BeginFrame(bool hasDeadline);
  void NoteLevelOfDetail() { hasLevelOfDetail = hasLevelOfDetail || !isBehind; }
  /// Runs a trace in which each ray stands for so many pixels.
  void Time(const std::function<void()>& trace, double pixelsPerRay);
  /// As of the latest frames whose times are known.
  const RaySeconds& Seconds() const { return seconds; }

private:
  struct Lap
  {
    double hostSeconds;
    double pixelsPerRay;
  };

  Device& device;
  Timestamps timestamps;
  std::vector<Lap> laps;
  RaySeconds seconds;
  bool hasLevelOfDetail = false;
  bool usesDevice = false;
  /// Whether the device has not yet finished the frame that was timed last.
  bool isBehind = false;
};

}

#endif
