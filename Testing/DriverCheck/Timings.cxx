// Whole frames of a set of lines, and the time that the first one waits for its shaders.
#include "Cases.h"
#include "Testing/Support/Shapes.h"
#include "TimedView.h"

namespace vrtl::test
{
namespace
{

void TimeCompiling(Findings& findings)
{
  TimedView view(MakeLines(Ball().lines), Ball().radius, 1);
  view.window->SetSize(320, 180);
  view.tubes.mapper->SetVoxelResolution(40);
  for (const double opacity : { 1.0, 0.1 })
  {
    view.tubes.actor->GetProperty()->SetOpacity(opacity);
    const double cold = view.MillisecondsOfFrame();
    Json::Value row;
    row["opacity"] = opacity;
    row["programs"] = static_cast<int>(view.tubes.mapper->GetFrameStatistic("Compilations"));
    // The programs belong to the context, and stay. A driver may go on working on them for a frame.
    const auto again = [&]
    {
      view.tubes.mapper->ReleaseGraphicsResources(view.window);
      return view.MillisecondsOfFrame();
    };
    row["ms"] = cold - std::min(again(), again());
    findings.Record("compiling", row);
    view.tubes.mapper->ReleaseGraphicsResources(view.window);
  }
}

/// The paper gives no time for a static, translucent frame.
Json::Value PaperMilliseconds(const Json::Value& paper, double opacity, bool isDynamic)
{
  if (opacity < 1)
  {
    return isDynamic ? paper["translucent_ms"] : Json::nullValue;
  }
  return isDynamic ? paper["opaque_ms"] : paper["passes_ms"]["trace"];
}

void TimeSet(const NamedLines& set, double opacity, bool isPeer, Findings& findings)
{
  const Data data = set.Load();
  TimedView view(data, PaperRadius(data), opacity);
  if (isPeer)
  {
    view.tubes.LeaveToVTK();
  }
  // Dynamic ones first, so that the frame which sends all lines is one of their warm-up.
  for (const bool isDynamic : { true, false })
  {
    Json::Value row = isDynamic ? view.MeasureDynamic() : view.Measure();
    row["set"] = set.name;
    row["key"] = set.key;
    row["segments"] = static_cast<Json::Int64>(set.segments);
    row["opacity"] = opacity;
    row["frame"] = isDynamic ? "dynamic" : "static";
    if (!isPeer)
    {
      row["paper_ms"] = PaperMilliseconds(set.paper, opacity, isDynamic);
      row["paper_passes_ms"] = isDynamic && opacity == 1 ? set.paper["passes_ms"] : Json::nullValue;
    }
    findings.Record(isPeer ? "peer_frames" : "frames", row);
  }
  const Image picture = view.Pixels();
  findings.Show(Blurred(picture, 6));
  findings.Require("the timed frames show something", picture.Covered() > 0);
}

}

Case CompileTiming()
{
  return { "compiling", "First frames, with an empty shader cache", TimeCompiling,
    Case::Kind::Timing };
}

Case TimingOf(const NamedLines& set, double opacity, bool isPeer)
{
  const std::string who = isPeer ? "peer-" : "time-";
  const std::string look = opacity < 1 ? "-translucent" : "-opaque";
  return { who + set.key + look, set.name + (isPeer ? ", by VTK's tubes" : ""),
    [=](Findings& findings) { TimeSet(set, opacity, isPeer, findings); },
    isPeer ? Case::Kind::Peer : Case::Kind::Timing, set.segments, who + look };
}

}
