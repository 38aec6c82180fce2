#include "FramePlan.h"

namespace vrtl
{
namespace
{

std::string Line(
  const std::string& topic, const std::string& decision, const char* reason = nullptr)
{
  return topic + ": " + decision + (reason ? std::string(", since ") + reason : "") + "\n";
}

/// Nothing for a mechanism that was not in question.
std::string Line(const char* topic, const Choice<bool>& choice, const char* on, const char* off)
{
  return choice.value || choice.reason ? Line(topic, choice.value ? on : off, choice.reason) : "";
}

template <typename Enum>
const char* NameOf(Enum value, std::initializer_list<const char*> names)
{
  return names.begin()[static_cast<int>(value)];
}

std::string BoxesText(const TracePlan& plan)
{
  std::string text;
  for (std::size_t box = 0; box < plan.boxCount; ++box)
  {
    const bool isInView = (plan.boxesInView >> box & 1U) != 0;
    const bool isMarched = (plan.binning.value.marched >> box & 1U) != 0;
    text += box > 0 ? ", " : "";
    text += !isInView ? "out of view" : isMarched ? "marched" : "tiled";
  }
  return text;
}

std::string TraceText(const TracePlan& plan)
{
  if (plan.countsAllFirst.value)
  {
    return Line("counts", "completed", plan.countsAllFirst.reason);
  }
  const char* tubes = plan.layer == LAYER_OPAQUE ? "opaque tubes"
    : plan.layer == LAYER_PICK                   ? "tubes to pick"
                                                 : "translucent tubes";
  std::string text =
    Line("trace", NameOf(plan.tracer, { tubes, "occupancy", "shade on surfaces" }));
  if (plan.readsLists)
  {
    text += Line("  boxes", BoxesText(plan), plan.binning.reason);
    text += Line("  lists",
      NameOf(plan.lists.value, { "no cells", "visible cells", "nearest cells", "all cells" }),
      plan.lists.reason);
    text += Line("  sketches", plan.format.hasSketches ? "yes" : "no");
  }
  text += Line("  level of detail", plan.usesLevelOfDetail, "yes", "no");
  text += Line("  cleared stretches", plan.skipsCleared, "skipped", "marched");
  text += Line("  shading",
    NameOf(plan.shading, { "none", "occupied cells", "listed cells", "cells round the hits" }));
  return text + Line("  light", plan.tracesLight, "ray-traced", "from the voxels");
}

}

std::string FramePlan::Text() const
{
  std::string text =
    Line("voxels", NameOf(voxels.update.value, { "kept", "edited", "occupancy anew", "all anew" }),
      voxels.update.reason);
  text += Line("  counts", voxels.countsLate, "after the culling", "of all cells");
  text += Line("  lists", voxels.editsLists, "edited in place", "filled anew");
  if (sampling.stride > 1)
  {
    text += Line("rays", std::to_string(sampling.stride) + " pixels apart",
      "the camera moves, and the frame would miss its time");
  }
  for (const TracePlan& plan : traces)
  {
    text += TraceText(plan);
  }
  return text;
}

}
