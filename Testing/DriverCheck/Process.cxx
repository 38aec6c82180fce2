#include "Process.h"

#include "Common/Stopwatch.h"
#include "Testing/Support/Messages.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstring>
#include <iostream>
#include <thread>
#include <utility>

namespace vrtl::test
{
namespace
{

volatile std::sig_atomic_t isInterrupted = 0;

/// Counts them, in memory that a process shares with those that it forks.
std::atomic<int>& SignsOfLife()
{
  static void* const shared = mmap(
    nullptr, sizeof(std::atomic<int>), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  return *static_cast<std::atomic<int>*>(shared);
}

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

Outcome RunApart(
  const std::function<void(Findings&)>& step, const Path& folder, double seconds, double patience)
{
  std::filesystem::create_directories(folder);
  const Stopwatch stopwatch;
  int signs = SignsOfLife();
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
  const auto isRunning = [&]
  {
    std::this_thread::sleep_for(std::chrono::milliseconds(10));
    return waitpid(child, &status, WNOHANG) == 0;
  };
  Outcome outcome;
  for (Stopwatch silence; outcome.end == Outcome::End::Returned && isRunning();)
  {
    const int now = SignsOfLife();
    silence = std::exchange(signs, now) == now ? silence : Stopwatch();
    if (stopwatch.Seconds() > seconds || isInterrupted != 0)
    {
      outcome.end = Outcome::End::CutShort;
    }
    else if (silence.Seconds() > patience)
    {
      outcome.end = Outcome::End::Hung;
    }
  }
  if (outcome.end != Outcome::End::Returned)
  {
    kill(child, SIGKILL);
    // One that is stuck in the kernel's driver may never end.
    for (const Stopwatch dying; isRunning() && dying.Seconds() < 1;)
    {
    }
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

void GiveSignOfLife()
{
  ++SignsOfLife();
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
