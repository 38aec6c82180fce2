#include "Process.h"

#include "Common/Stopwatch.h"
#include "Testing/Support/Messages.h"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstring>
#include <iostream>
#include <thread>

namespace vrtl::test
{
namespace
{

volatile std::sig_atomic_t isInterrupted = 0;

[[noreturn]] void RunChild(const std::function<void(Findings&)>& step, const Path& folder)
{
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  const rlimit noCore = { 0, 0 };
  setrlimit(RLIMIT_CORE, &noCore);
  const int log = open((folder / "log").c_str(), O_WRONLY | O_CREAT | O_APPEND, 0644);
  dup2(log, STDOUT_FILENO);
  dup2(log, STDERR_FILENO);
  CollectMessages(true);
  Findings findings(folder);
  try
  {
    step(findings);
  }
  catch (const std::exception& error)
  {
    std::cerr << error.what() << '\n';
    findings.Record("warnings", error.what());
  }
  for (const std::string& message : TakeMessages())
  {
    findings.Record("warnings", message);
  }
  // Not _exit(), since drivers finish writing their shader caches as a program ends.
  std::exit(0);
}

/// Its start and its end, if it is long.
std::string LogIn(const Path& folder)
{
  constexpr std::size_t Kept = 6000;
  std::ostringstream whole;
  whole << std::ifstream(folder / "log").rdbuf();
  std::string text = whole.str();
  return text.size() > 2 * Kept ? text.replace(Kept, text.size() - 2 * Kept, "\n...\n") : text;
}

}

Outcome RunApart(const std::function<void(Findings&)>& step, const Path& folder, double seconds)
{
  std::filesystem::create_directories(folder);
  const Stopwatch stopwatch;
  std::cout.flush();
  const pid_t child = fork();
  if (child < 0)
  {
    throw std::system_error(errno, std::generic_category(), "no process could be started");
  }
  if (child == 0)
  {
    RunChild(step, folder);
  }
  int status = 0;
  const auto endsWithin = [&](double limit, bool heedsUser)
  {
    while (waitpid(child, &status, WNOHANG) == 0)
    {
      if (stopwatch.Seconds() > limit || (heedsUser && isInterrupted != 0))
      {
        return false;
      }
      std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }
    return true;
  };
  Outcome outcome;
  if (!endsWithin(seconds, true))
  {
    outcome.end = Outcome::End::Killed;
    kill(child, SIGKILL);
    // One that is stuck in the kernel's driver may never end.
    endsWithin(stopwatch.Seconds() + 1, false);
  }
  else if (status != 0)
  {
    outcome.end = Outcome::End::Crashed;
    outcome.cause = WIFSIGNALED(status) ? strsignal(WTERMSIG(status))
                                        : "Exit status " + std::to_string(WEXITSTATUS(status));
  }
  outcome.seconds = stopwatch.Seconds();
  outcome.records = ReadRecords(folder);
  outcome.messages = LogIn(folder);
  return outcome;
}

void CatchInterrupts()
{
  for (const int signal : { SIGINT, SIGTERM, SIGHUP })
  {
    std::signal(signal, [](int) { isInterrupted = 1; });
  }
}

bool TakeInterrupt()
{
  const bool was = isInterrupted != 0;
  isInterrupted = 0;
  return was;
}

}
