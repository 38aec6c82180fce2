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
    /// At its time limit, or because the user has interrupted.
    Killed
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

/// Runs a step in a process of its own, which keeps its files in a new folder. The caller must
/// never have used OpenGL or started a thread, since neither survives a fork.
Outcome RunApart(const std::function<void(Findings&)>& step, const Path& folder, double seconds);

/// From here on, Ctrl+C and a request to terminate end only the step that is running.
void CatchInterrupts();
/// Since the last call.
bool TakeInterrupt();

}

#endif
