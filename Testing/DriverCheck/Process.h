#ifndef vrtl_DriverCheck_Process_h
#define vrtl_DriverCheck_Process_h

#include "Findings.h"

#include <functional>

namespace vrtl::test
{

struct Outcome
{
  enum class End
  {
    Returned,
    Crashed,
    Hung,
    /// It was still at work when its time was up, or the user interrupted.
    CutShort
  };

  End end = End::Returned;
  /// How it crashed.
  std::string cause;
  double seconds = 0;
  /// The lists of its findings, and as "warnings" those of VTK and the errors of OpenGL.
  Json::Value records;
  /// All that it printed, which is also all that the driver said.
  std::string messages;
};

/// Runs a step in a process of its own, which keeps its files in a new folder. It has so many
/// seconds in all, and hangs if it gives no sign of life for `patience`. The caller must never have
/// used OpenGL or started a thread, since neither survives a fork.
Outcome RunApart(
  const std::function<void(Findings&)>& step, const Path& folder, double seconds, double patience);
/// From within a step, when a frame or a comparison is done.
void GiveSignOfLife();

/// From here on, Ctrl+C and a request to terminate end only the step that is running.
void CatchInterrupts();
/// Since the last call.
bool TakeInterrupt();

}

#endif
