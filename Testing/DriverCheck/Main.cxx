// Says whether this machine's graphics driver draws right, and how fast. This process only plans
// and reports. All that touches a driver or a given file runs in a process of its own.
#include "Common/Stopwatch.h"
#include "Devices.h"
#include "Plan.h"
#include "Report.h"

#include <iomanip>
#include <iostream>

namespace vrtl::test
{
namespace
{

class Run
{
public:
  explicit Run(const Options& given)
    : options(given)
  {
    std::filesystem::create_directories(options.output);
    // Beside the report, since a bare machine may have no other folder to write to.
    std::string name = std::filesystem::absolute(options.output / "scratch-XXXXXX");
    if (!mkdtemp(name.data()))
    {
      throw std::system_error(
        errno, std::generic_category(), options.output.string() + " cannot be written to");
    }
    scratch = name;
    // The cases share a shader cache, which starts empty.
    setenv("MESA_SHADER_CACHE_DIR", name.c_str(), 1);
    setenv("__GL_SHADER_DISK_CACHE_PATH", name.c_str(), 1);
    setenv("__GL_SHADER_DISK_CACHE_SKIP_CLEANUP", "1", 1);
    CatchInterrupts();
  }

  ~Run()
  {
    std::error_code ignored;
    std::filesystem::remove_all(scratch, ignored);
  }

  Run(const Run&) = delete;
  Run& operator=(const Run&) = delete;

  /// True if all is right.
  bool Execute(std::vector<NamedLines> given)
  {
    std::vector<std::string> messages;
    messages.reserve(given.size());
    for (NamedLines& set : given)
    {
      messages.push_back(Count(set));
    }
    const Cases plan = PlanOf(options, given);
    Report report(options.output, plan);
    for (std::size_t index = 0; index < given.size(); ++index)
    {
      report.AddInput(given[index], messages[index]);
    }
    const Json::Value device = FindDevice(report);
    for (const Case& next : plan)
    {
      const std::string obstacle =
        device["can_trace"].asBool() ? ObstacleTo(next) : "no device can trace";
      obstacle.empty() ? RunCase(next, device["name"].asString(), report)
                       : report.LeaveOut(next, obstacle);
    }
    report.Finish(stopwatch.Seconds(), scratch / "sheet");
    return report.IsRight() && !isInterrupted;
  }

private:
  double SecondsLeft() const { return isInterrupted ? 0 : options.seconds - stopwatch.Seconds(); }

  Outcome Apart(
    const std::function<void(Findings&)>& step, const std::string& name, double patience)
  {
    Outcome outcome = RunApart(step, scratch / name, SecondsLeft(), patience);
    isInterrupted = TakeInterrupt() || isInterrupted;
    return outcome;
  }

  /// Returns the reader's warnings. Throws if the set cannot be read.
  std::string Count(NamedLines& set)
  {
    const Outcome outcome =
      Apart([&](Findings& findings) { CountLines(set, findings); }, "count-" + set.key, INFINITY);
    if (!outcome.records.isMember("counts"))
    {
      throw std::invalid_argument(outcome.end == Outcome::End::Returned
          ? outcome.messages
          : set.files.front().string() + " was not read within the time and the memory at hand.");
    }
    TakeCounts(set, outcome.records["counts"][0]);
    return outcome.messages;
  }

  /// The first GPU that can trace, or else the next best. Null if none works.
  Json::Value FindDevice(Report& report)
  {
    const auto rankOf = [](const Json::Value& device)
    {
      return device.isNull() ? 0
                             : 1 +
          (device["kind"] == "software" ? 0
              : device["kind"] == "GPU" ? 4
                                        : 2) +
          device["can_trace"].asInt();
    };
    constexpr int Best = 6;
    Json::Value probes;
    Json::Value best;
    int index = options.device.value_or(0);
    for (int count = index + 1; index < count && rankOf(best["device"]) < Best; ++index)
    {
      ChooseDevice(index);
      const Outcome outcome =
        Apart(DescribeDevice, "device-" + std::to_string(index), options.caseSeconds / 2);
      count = options.device ? count : outcome.records["count"][0].asInt();
      Json::Value& probe = probes.append(Json::objectValue);
      probe["index"] = index;
      probe["device"] = outcome.records["device"][0];
      probe["messages"] = outcome.messages + outcome.cause;
      best = rankOf(probe["device"]) > rankOf(best["device"]) ? probe : best;
    }
    ChooseDevice(best["index"].asInt());
    report.SetDevice(best["device"], probes);
    return best["device"];
  }

  /// Why a case is left out; empty if it is not.
  std::string ObstacleTo(const Case& next) const
  {
    if (isInterrupted)
    {
      return "the run was interrupted";
    }
    if (std::max(forecast.SecondsOf(next), 1.0) > SecondsLeft())
    {
      return "it would take more time than is left";
    }
    return BytesNeededBy(next) > FreeHostBytes() ? "it needs more memory than is free" : "";
  }

  void RunCase(const Case& next, const std::string& driver, Report& report)
  {
    report.Begin(next);
    const Outcome outcome = Apart(
      [&](Findings& findings)
      {
        // VTK silently takes another device if the chosen one has stopped working.
        const TestView probe(8, 8);
        if (DriverOf(probe) != driver)
        {
          throw std::runtime_error("The device has changed to " + DriverOf(probe) + ".");
        }
        next.run(findings);
      },
      next.name, PatienceWith(next, options));
    forecast.Note(next, outcome.seconds);
    report.End(next, outcome, scratch / next.name);
  }

  const Options& options;
  Stopwatch stopwatch;
  Path scratch;
  Forecast forecast;
  bool isInterrupted = false;
};

}
}

int main(int count, char** arguments)
{
  using namespace vrtl::test;
  try
  {
    const Options options(count, arguments);
    if (options.showsUsage)
    {
      std::cout << Options::Usage();
      return 0;
    }
    const std::vector<NamedLines> given = GivenSets(options.files);
    // Before anything is written, since it also checks the names of the chosen cases.
    const Cases plan = PlanOf(options, given);
    if (options.listsCases)
    {
      for (const Case& planned : plan)
      {
        std::cout << std::left << std::setw(36) << planned.name << planned.about << '\n';
      }
      return 0;
    }
    return Run(options).Execute(given) ? 0 : 1;
  }
  catch (const std::exception& error)
  {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
