#ifndef vrtl_GL_PassTimer_h
#define vrtl_GL_PassTimer_h

#include "Common/Stopwatch.h"
#include "Device.h"
#include "Timestamps.h"

#include <cstddef>
#include <vector>

namespace vrtl
{

/// A frame's time by pass. It is the device's while somebody keeps reading it. Other frames queue
/// nothing for it, and have the host's time, in which a wait counts for the pass that waits.
class PassTimer
{
public:
  /// Charges its lifetime to a pass. A scope inside another takes its time out of the outer one.
  class Scope
  {
  public:
    Scope(PassTimer& owner, int pass);
    ~Scope();
    Scope(const Scope&) = delete;
    Scope& operator=(const Scope&) = delete;

  private:
    PassTimer& timer;
    int outer;
  };

  explicit PassTimer(Device& owner)
    : device(owner)
  {
  }

  void BeginFrame();
  /// Waits for the device, and has it time the next frames.
  double Read(int pass);
  /// Of all passes, by the host's clock.
  double HostSeconds() const;

private:
  static constexpr int Idle = -1;
  /// How long after a reading the device goes on timing.
  static constexpr int TimedFrames = 4;

  struct Stretch
  {
    int pass;
    double hostBegin;
  };

  void SwitchTo(int pass);

  Device& device;
  Stopwatch hostClock;
  Timestamps timestamps;
  std::vector<Stretch> stretches;
  int framesToTime = 0;
  bool usesDevice = false;
};

}

#endif
