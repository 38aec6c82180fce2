// report.md, from report.json.
#include "Common/Wording.h"
#include "Report.h"

#include <iomanip>

namespace vrtl::test
{
namespace
{

using Row = std::vector<std::string>;

/// Names of files and drivers stay text, and stay on their line.
std::string Text(const Json::Value& value)
{
  std::string text;
  for (const char letter : value.asString())
  {
    const bool isMarkup = std::string_view("\\`*_[]<>|&#~$").find(letter) != std::string_view::npos;
    text.append(isMarkup ? 1 : 0, '\\') += static_cast<unsigned char>(letter) < ' ' ? ' ' : letter;
  }
  return text;
}

/// About three digits, or all before the point. Empty for a figure that is missing.
std::string Number(const Json::Value& value)
{
  if (value.isNull())
  {
    return "";
  }
  const double number = value.asDouble();
  const int decimals = number >= 10 ? 1 : number >= 1 ? 2 : 3;
  return number >= 100 || value.type() != Json::realValue
    ? WithCommas(std::llround(number))
    : (std::ostringstream() << std::fixed << std::setprecision(decimals) << number).str();
}

std::string Ratio(const Json::Value& other, const Json::Value& own)
{
  return other.isNull() || own.isNull() ? "" : Number(other.asDouble() / own.asDouble());
}

/// The times of a case that failed may be those of wrong frames.
std::string Flagged(const Json::Value& row, const char* name)
{
  return Text(row[name]) + (row["has_failed"].asBool() ? " (**failed**)" : "");
}

std::string Opacity(const Json::Value& row)
{
  return (std::ostringstream() << row["opacity"].asDouble()).str();
}

/// Nothing if there are no rows.
std::string Section(const std::string& title, const std::string& about, const Row& heads,
  const std::vector<Row>& rows)
{
  const auto line = [](const Row& cells)
  {
    std::string text = "|";
    for (const std::string& cell : cells)
    {
      text += " " + cell + " |";
    }
    return text + "\n";
  };
  std::string text = "\n## " + title + "\n\n" + about + (about.empty() ? "" : "\n\n") +
    line(heads) + line(Row(heads.size(), "---"));
  for (const Row& row : rows)
  {
    text += line(row);
  }
  return rows.empty() ? "" : text;
}

/// As an indented block, which nothing in it can end.
std::string Verbatim(const std::string& title, const Json::Value& messages)
{
  std::string text = messages.asString();
  std::replace(text.begin(), text.end(), '\r', '\n');
  std::istringstream lines(text);
  std::string block;
  for (std::string line; std::getline(lines, line);)
  {
    block += "    " + line + "\n";
  }
  return block.empty() ? "" : "\n### " + title + "\n\n" + block;
}

std::string Head(const Json::Value& report)
{
  const Json::Value& device = report["device"];
  const Json::Value& host = report["host"];
  std::string text = "# Driver check\n\n**" +
    (report.isMember("device") ? Text(SentenceOnDevice(device)) : "No device has been tried yet.") +
    "**\n\n**" + Text(report["verdict"]) + "**\n\n";
  if (!device.isNull())
  {
    text += "- OpenGL " + Text(device["opengl"]) + ", in a " + Text(device["window"]) +
      (device["memory_mib"].asInt() > 0 ? ", with " + Number(device["memory_mib"]) + " MiB\n"
                                        : "\n");
  }
  text += "- " + Text(host["processor"]) + ", " + Number(host["threads"]) + " threads, " +
    Number(host["memory_mib"]) + " MiB, " + Text(host["system"]) + "\n- Voxel Ray Traced Lines " +
    Text(report["version"]) + " on VTK " + Text(report["vtk"]) + "\n- " + Text(report["date"]) +
    (report.isMember("seconds") ? ", in " + Number(report["seconds"]) + " s\n" : "\n");
  for (const Json::Value& input : report["inputs"])
  {
    Row files;
    std::transform(input["files"].begin(), input["files"].end(), std::back_inserter(files), Text);
    text += "- " + Text(input["key"]) + " has " + Number(input["segments"]) + " segments, from " +
      InWords(files) + "\n";
  }
  return text;
}

std::string CaseTable(const Json::Value& report, bool ofChecks)
{
  std::vector<Row> rows;
  for (const Json::Value& entry : report["cases"])
  {
    if ((entry["kind"] == "check" || entry["kind"] == "large check") != ofChecks)
    {
      continue;
    }
    const Json::Value& findings = entry["findings"];
    const auto last = std::find_if(std::make_reverse_iterator(findings.end()),
      std::make_reverse_iterator(findings.begin()),
      [](const Json::Value& finding) { return finding["figure"] != "yes"; });
    const bool showsFigure = entry["result"] == "right" && last.base() != findings.begin();
    rows.push_back({ Text(entry["name"]), Text(entry["about"]),
      entry["has_failed"].asBool() ? "**" + Text(entry["result"]) + "**" : Text(entry["result"]),
      Number(entry["seconds"]),
      showsFigure ? Text((*last)["what"]) + ": " + Text((*last)["figure"])
                  : Text(entry["detail"]) });
  }
  return Section(ofChecks ? "Checks" : "The cases that were timed",
    ofChecks ? "Pictures are held to brute force. A case that is right shows its last comparison, "
               "and report.json has all."
             : "",
    { "case", "of", "result", "seconds", "detail" }, rows);
}

/// By size, and then opaque before translucent and static before dynamic.
std::vector<Json::Value> Sorted(const Json::Value& frames)
{
  std::vector<Json::Value> sorted(frames.begin(), frames.end());
  const auto orderOf = [](const Json::Value& row)
  {
    return std::tuple(row["segments"].asDouble(), row["key"].asString(), -row["opacity"].asDouble(),
      row["frame"] == "dynamic");
  };
  std::sort(sorted.begin(), sorted.end(),
    [&](const Json::Value& a, const Json::Value& b) { return orderOf(a) < orderOf(b); });
  return sorted;
}

std::string FrameTable(const Json::Value& report)
{
  const auto twinIn = [](const Json::Value& frames, const Json::Value& row)
  {
    const auto twin = std::find_if(frames.begin(), frames.end(),
      [&](const Json::Value& other)
      {
        return other["key"] == row["key"] && other["opacity"] == row["opacity"] &&
          other["frame"] == row["frame"];
      });
    return twin == frames.end() ? Json::Value() : *twin;
  };
  Json::Value either = report["frames"];
  for (const Json::Value& row : report["peer_frames"])
  {
    if (twinIn(either, row).isNull())
    {
      either.append(row);
    }
  }
  std::vector<Row> rows;
  for (const Json::Value& row : Sorted(either))
  {
    const Json::Value ours = twinIn(report["frames"], row)["ms"];
    const Json::Value peer = twinIn(report["peer_frames"], row)["ms"];
    rows.push_back({ Flagged(row, "set"), Number(row["segments"]), Opacity(row), Text(row["frame"]),
      Number(ours), Number(peer), Ratio(peer, ours), Number(row["paper_ms"]),
      Ratio(row["paper_ms"], ours) });
  }
  return Section("Frames",
    "Whole frames at 1920×1080, with occlusion and shadows. A static frame turns the camera, and a "
    "dynamic one also moves and sends every point. A ratio above 1 means that we are faster. VTK's "
    "tubes are its lines of width 3, blended without sorting; a card that is made for computing "
    "rasterises them slowly. The paper's times are from an Apple M3 with 18 GPU cores, and for a "
    "static frame they are those of its tracing alone. A generated set has only the counts and the "
    "segment length of the paper's.",
    { "set", "segments", "opacity", "frame", "ours ms", "VTK's tubes ms", "ratio", "paper ms",
      "ratio" },
    rows);
}

std::string PassTable(const Json::Value& report)
{
  const auto withPasses =
    [](Row row, const std::function<std::string(const char*)>& cellOf, const Row& rest)
  {
    for (int pass = 0; pass < Mapper::NUMBER_OF_PASSES; ++pass)
    {
      row.push_back(cellOf(Mapper::GetPassName(pass)));
    }
    row.insert(row.end(), rest.begin(), rest.end());
    return row;
  };
  std::vector<Row> rows;
  for (const Json::Value& row : Sorted(report["frames"]))
  {
    rows.push_back(withPasses({ Flagged(row, "set"), Opacity(row), Text(row["frame"]) },
      [&](const char* pass) { return Number(row["passes_ms"][pass]); },
      { Number(row["host_ms"]), Number(row["device_mib"]), Number(row["process_mib"]) }));
    if (!row["paper_passes_ms"].isNull())
    {
      rows.push_back(withPasses(
        { "The paper", Opacity(row), Text(row["frame"]) },
        [&](const char* pass) { return Number(row["paper_passes_ms"][pass]); }, Row(3)));
    }
  }
  return Section("Passes and memory",
    "Milliseconds of one frame, by the device's clock. The host's are those of our own work on the "
    "processor, outside the driver. The process's memory is its peak.",
    withPasses({ "set", "opacity", "frame" }, [](const char* pass) { return pass; },
      { "host", "device MiB", "process MiB" }),
    rows);
}

std::string SmallTables(const Json::Value& report)
{
  std::vector<Row> mechanisms;
  for (const Json::Value& row : report["mechanisms"])
  {
    mechanisms.push_back({ Flagged(row, "mechanism"), Text(row["scene"]), Number(row["on"]["ms"]),
      Number(row["off"]["ms"]), Ratio(row["off"]["ms"], row["on"]["ms"]) });
  }
  std::vector<Row> compiling;
  for (const Json::Value& row : report["compiling"])
  {
    compiling.push_back({ Opacity(row), Number(row["programs"]), Number(row["ms"]) });
  }
  std::vector<Row> limits;
  for (const std::string& name : report["device"]["limits"].getMemberNames())
  {
    limits.push_back({ name, Number(report["device"]["limits"][name]) });
  }
  std::vector<Row> devices;
  for (const Json::Value& probe : report["devices_tried"])
  {
    devices.push_back({ Number(probe["index"]),
      Text(probe["device"].get("name", "It does not work.")), Text(probe["device"]["kind"]) });
  }
  return Section("Mechanisms", "A gain above 1 means that the mechanism pays on this device.",
           { "mechanism", "scene", "on ms", "off ms", "gain" }, mechanisms) +
    Section("Compiling",
      "What a first frame takes beyond the same frame with its programs built. The translucent one "
      "comes second, and needs only the programs that differ.",
      { "opacity", "programs", "ms" }, compiling) +
    Section("Limits", "", { "limit", "value" }, limits) +
    Section("The devices that were tried", "", { "device", "name", "kind" }, devices);
}

std::string Messages(const Json::Value& report)
{
  std::string text;
  for (const Json::Value& entry : report["cases"])
  {
    text += entry["has_failed"].asBool() ? Verbatim(Text(entry["name"]), entry["messages"]) : "";
  }
  for (const Json::Value& probe : report["devices_tried"])
  {
    text += Verbatim("Device " + Number(probe["index"]), probe["messages"]);
  }
  for (const Json::Value& input : report["inputs"])
  {
    text += Verbatim("Reading " + Text(input["key"]), input["messages"]);
  }
  return text.empty() ? "" : "\n## Messages\n" + text;
}

}

std::string SentenceOnDevice(const Json::Value& device)
{
  if (device.isNull())
  {
    return "No graphics device works.";
  }
  const std::string start = "Drawn by " + device["name"].asString();
  if (device["kind"] == "GPU")
  {
    return start + ", a GPU.";
  }
  return start +
    (device["kind"] == "software" ? ", a software driver and NOT a GPU."
                                  : ", which is not known to be a GPU.");
}

std::string MarkdownOf(const Json::Value& report)
{
  return Head(report) + CaseTable(report, true) + FrameTable(report) + PassTable(report) +
    SmallTables(report) + CaseTable(report, false) + Messages(report);
}

}
