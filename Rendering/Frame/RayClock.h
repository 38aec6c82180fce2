#ifndef vrtl_Frame_RayClock_h
#define vrtl_Frame_RayClock_h

#include "Rendering/GL/Device.h"
#include "Rendering/GL/Timestamps.h"

namespace vrtl
{

/// Knows how long a frame's rays take the device at one for each pixel, and never waits to find
/// out.
class RayClock
{
public:
  explicit RayClock(Device& owner)
    : device(owner)
  {
  }

  /// Only in a frame that has a deadline does it use the device's own clock.
  void BeginFrame(bool hasDeadline);
  /// Says that this frame's rays see fewer lines than there are.
  void NoteReduced() { isReduced = isReduced || !isBehind; }
  /// Runs a trace in which each ray stands for so many pixels.
  void Time(const std::function<void()>& trace, double pixelsPerRay);
  /// As of the latest frame whose time is known; 0 if there is none.
  double Seconds() const { return seconds; }
  /// The same of the frames that were reduced, which the other leaves out.
  double ReducedSeconds() const { return reducedSeconds; }

private:
  struct Lap
  {
    double hostSeconds;
    double pixelsPerRay;
  };

  Device& device;
  Timestamps timestamps;
  std::vector<Lap> laps;
  double seconds = 0;
  double reducedSeconds = 0;
  bool isReduced = false;
  bool usesDevice = false;
  bool isBehind = false;
};

}

#endif
