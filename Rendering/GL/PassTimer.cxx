#include "PassTimer.h"

namespace vrtl
{

PassTimer::Scope::Scope(PassTimer& owner, int pass)
  : timer(owner)
  , outer(owner.stretches.empty() ? Idle : owner.stretches.back().pass)
{
  timer.SwitchTo(pass);
}

PassTimer::Scope::~Scope()
{
  timer.SwitchTo(outer);
}

void PassTimer::BeginFrame()
{
  stretches.clear();
  timestamps.Clear();
  usesDevice = framesToTime > 0;
  framesToTime -= usesDevice ? 1 : 0;
}

void PassTimer::SwitchTo(int pass)
{
  if (usesDevice)
  {
    timestamps.Take();
    // Some drivers take the time only when the query is submitted.
    device.Flush();
  }
  stretches.push_back({ pass, hostClock.Seconds() });
}

double PassTimer::Read(int pass)
{
  framesToTime = TimedFrames;
  double seconds = 0;
  for (std::size_t i = 0; i + 1 < stretches.size(); ++i)
  {
    if (stretches[i].pass == pass)
    {
      seconds += usesDevice ? timestamps.SecondsAfter(i)
                            : stretches[i + 1].hostBegin - stretches[i].hostBegin;
    }
  }
  return seconds;
}

double PassTimer::HostSeconds() const
{
  double seconds = 0;
  for (std::size_t i = 0; i + 1 < stretches.size(); ++i)
  {
    seconds += stretches[i].pass == Idle ? 0 : stretches[i + 1].hostBegin - stretches[i].hostBegin;
  }
  return seconds;
}

}
