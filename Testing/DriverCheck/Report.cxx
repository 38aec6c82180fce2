#include "Report.h"

#include "Common/Wording.h"
#include "Devices.h"

#include <vtkVersion.h>

#include <unistd.h>

#include <ctime>
#include <iomanip>
#include <iostream>

namespace vrtl::test
{
namespace
{

namespace fs = std::filesystem;

constexpr const char* SheetFile = "pictures.png";

/// Under another name first, so that a file is never found half written.
void WriteWhole(const Path& path, const std::string& text)
{
  const Path draft = path.string() + ".part";
  std::FILE* file = std::fopen(draft.c_str(), "w");
  const bool isWritten = file && std::fwrite(text.data(), 1, text.size(), file) == text.size() &&
    std::fflush(file) == 0 && fsync(fileno(file)) == 0;
  const int cause = errno;
  if (file)
  {
    std::fclose(file);
  }
  if (!isWritten)
  {
    throw std::system_error(cause, std::generic_category(), path.string() + " cannot be written");
  }
  fs::rename(draft, path);
}

std::string Now()
{
  const std::time_t now = std::time(nullptr);
  return (std::ostringstream() << std::put_time(std::gmtime(&now), "%Y-%m-%d %H:%M UTC")).str();
}

const char* NameOf(Case::Kind kind)
{
  constexpr std::array<const char*, 4> Names = { "check", "large check", "timing", "peer" };
  return Names.at(static_cast<std::size_t>(kind));
}

/// A word, and what there is to add.
std::pair<std::string, std::string> ResultOf(const Outcome& outcome)
{
  if (outcome.end == Outcome::End::Crashed)
  {
    return { "crashed", outcome.cause };
  }
  if (outcome.end == Outcome::End::Hung)
  {
    return { "hung", "nothing was finished within its time limit" };
  }
  // A warning, such as of a rejected shader, is likely the cause of whatever else is wrong.
  if (outcome.records.isMember("warnings"))
  {
    return { "wrong", Counted(outcome.records["warnings"].size(), "error or warning") };
  }
  for (const Json::Value& finding : outcome.records["findings"])
  {
    if (!finding["is_right"].asBool())
    {
      return { "wrong", finding["what"].asString() + ": " + finding["figure"].asString() };
    }
  }
  if (outcome.end == Outcome::End::CutShort)
  {
    return { "cut short", "the run was out of time, or interrupted" };
  }
  return { "right", "" };
}

bool IsFailure(const Json::Value& entry)
{
  return entry["result"] == "wrong" || entry["result"] == "crashed" || entry["result"] == "hung";
}

Path FailureFile(const Path& output, const Case& failed, const std::string& name)
{
  return output / ("failed-" + failed.name + "-" + name);
}

}

Report::Report(Path folder, const Cases& planned)
  : output(std::move(folder))
{
  whole["version"] = VRTL_VERSION;
  whole["vtk"] = vtkVersion::GetVTKVersion();
  whole["date"] = Now();
  whole["host"] = DescribeHost();
  for (const Case& one : planned)
  {
    Json::Value& entry = whole["cases"].append(Json::objectValue);
    entry["name"] = one.name;
    entry["about"] = one.about;
    entry["kind"] = NameOf(one.kind);
    entry["result"] = "not run";
    // Those of an earlier run would be taken for this one's.
    for (const char* name : { Findings::Drawn, Findings::Expected, "messages.txt" })
    {
      fs::remove(FailureFile(output, one, name));
    }
  }
  fs::remove(output / SheetFile);
  Judge(false);
  Write();
}

void Report::SetDevice(const Json::Value& chosen, const Json::Value& probes)
{
  whole["device"] = chosen;
  whole["devices_tried"] = probes;
  std::cout << SentenceOnDevice(chosen) << '\n';
  for (const Json::Value& probe : probes)
  {
    std::cout << (chosen.isNull() ? probe["messages"].asString() : "");
  }
  std::cout.flush();
  Write();
}

void Report::AddInput(const NamedLines& set, const std::string& messages)
{
  Json::Value& input = whole["inputs"].append(Json::objectValue);
  input["key"] = set.key;
  input["name"] = set.name;
  input["segments"] = static_cast<Json::Int64>(set.segments);
  input["messages"] = messages;
  for (const Path& file : set.files)
  {
    input["files"].append(file.filename().string());
  }
}

Json::Value& Report::EntryOf(const Case& planned)
{
  return *std::find_if(whole["cases"].begin(), whole["cases"].end(),
    [&](const Json::Value& entry) { return entry["name"] == planned.name; });
}

void Report::Begin(const Case& begun)
{
  EntryOf(begun)["result"] = "running";
  Write();
}

void Report::LeaveOut(const Case& skipped, const std::string& why)
{
  EntryOf(skipped)["detail"] = why;
}

void Report::End(const Case& ended, const Outcome& outcome, const Path& scratch)
{
  Json::Value& entry = EntryOf(ended);
  const auto [result, detail] = ResultOf(outcome);
  entry["result"] = result;
  entry["detail"] = detail;
  entry["seconds"] = outcome.seconds;
  entry["messages"] = outcome.messages;
  entry["findings"] = outcome.records.get("findings", Json::arrayValue);
  entry["has_failed"] = IsFailure(entry);
  for (const char* table : { "compiling", "frames", "peer_frames", "mechanisms" })
  {
    for (Json::Value row : outcome.records[table])
    {
      row["has_failed"] = IsFailure(entry);
      whole[table].append(row);
    }
  }
  if (IsFailure(entry))
  {
    KeepFailure(ended, outcome, scratch);
  }
  else if (result == "right" && fs::exists(scratch / Findings::Drawn))
  {
    thumbnails.push_back({ ended.name, scratch / Findings::Drawn, false });
  }
  std::cout << std::left << std::setw(36) << ended.name << std::setw(10) << result << std::right
            << std::fixed << std::setprecision(1) << std::setw(6) << outcome.seconds << " s  "
            << detail << '\n'
            << std::flush;
  Judge(false);
  Write();
}

void Report::KeepFailure(const Case& failed, const Outcome& outcome, const Path& scratch)
{
  WriteWhole(FailureFile(output, failed, "messages.txt"), outcome.messages);
  // A case that crashed or hung never got to the pictures that matter.
  for (const char* name : { Findings::Drawn, Findings::Expected })
  {
    if (EntryOf(failed)["result"] == "wrong" && fs::exists(scratch / name))
    {
      fs::copy_file(scratch / name, FailureFile(output, failed, name));
      thumbnails.push_back(
        { failed.name + ": " + Path(name).stem().string(), scratch / name, true });
    }
  }
}

void Report::Judge(bool isFinished)
{
  std::vector<std::string> failed;
  std::size_t unchecked = 0;
  std::size_t right = 0;
  for (const Json::Value& entry : whole["cases"])
  {
    if (IsFailure(entry) && entry["kind"] != "peer")
    {
      failed.push_back(entry["name"].asString());
    }
    unchecked += entry["kind"] == "check" && entry["result"] != "right";
    right += entry["result"] == "right";
  }
  const Json::Value& device = std::as_const(whole)["device"];
  whole["is_right"] = isFinished && failed.empty() && unchecked == 0 && right > 0;
  if (!failed.empty())
  {
    whole["verdict"] = "This driver does NOT draw right: see " + InWords(failed) + ".";
  }
  else if (!isFinished)
  {
    whole["verdict"] = "The run has not finished.";
  }
  else if (!device["can_trace"].asBool())
  {
    whole["verdict"] = device.get("complaint", "Nothing could be drawn.");
  }
  else if (!IsRight())
  {
    whole["verdict"] = "It is not known whether this driver draws right, since checks were left "
                       "out. --seconds gives them more time.";
  }
  else
  {
    whole["verdict"] =
      "This driver draws right. Cases that ran to their end: " + std::to_string(right) + " of " +
      std::to_string(whole["cases"].size()) + ".";
  }
}

void Report::Finish(double seconds, const Path& scratch)
{
  whole["seconds"] = seconds;
  Judge(true);
  Write();
  RunApart([&](Findings&) { WriteSheet(output / SheetFile, thumbnails); }, scratch, 8, 8);
  std::cout << whole["verdict"].asString() << "\nThe report is " << (output / "report.md").string()
            << '\n';
}

void Report::Write() const
{
  Json::StreamWriterBuilder style;
  style["indentation"] = " ";
  style["precision"] = 6;
  WriteWhole(output / "report.json", Json::writeString(style, whole) + "\n");
  WriteWhole(output / "report.md", MarkdownOf(whole));
}

}
