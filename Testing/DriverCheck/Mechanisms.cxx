// Each optional mechanism on and off, in a scene that it is for.
#include "Cases.h"
#include "Testing/Support/Shapes.h"
#include "TimedView.h"

namespace vrtl::test
{
namespace
{

/// Sets up a view, and measures its frames as often as `compare` asks.
using Compare = std::function<void(TimedView& view, const std::function<Json::Value()>& measure)>;

struct Trial
{
  const char* about;
  void (*run)(const Compare& compare);
};

struct Mechanism
{
  const char* name;
  Trial trial;
  std::function<void(TimedView&, bool isOn)> turn;
};

std::function<void(TimedView&, bool)> ByFeature(int feature)
{
  return [feature](TimedView& view, bool isOn)
  { view.tubes.mapper->SetDisabledFeatures(isOn ? 0 : feature); };
}

TimedView Bundles(double opacity = 1)
{
  const Data data = PaperSets().front().Load();
  return { data, PaperRadius(data), opacity };
}

void MovingBundles(const Compare& compare)
{
  TimedView view = Bundles();
  compare(view, [&] { return view.MeasureDynamic(); });
}

void TranslucentBundles(const Compare& compare)
{
  TimedView view = Bundles(0.5);
  compare(view, [&] { return view.Measure(); });
}

void EditedBundles(const Compare& compare)
{
  TimedView view = Bundles();
  const Data small = MakeLines(Placed(RandomWalks(1, 50), ToVec3(view.data->GetCenter())));
  view.Add(small, view.tubes.mapper->GetRadius()).Shade();
  compare(view, [&] { return view.Measure([&] { ShiftPoints(small, { 0.05, 0, 0 }); }); });
}

void ClearedBundles(const Compare& compare)
{
  TimedView view = Bundles();
  const Data rod =
    MakeLines(Placed({ { { 0, 0, -40 }, { 0, 0, 40 } } }, ToVec3(view.data->GetCenter())));
  view.Add(rod, 3 * view.tubes.mapper->GetRadius()).Shade().mapper->SetImportance(1);
  view.tubes.mapper->SetClearing(1);
  compare(view, [&] { return view.Measure(); });
}

void RestingShape(const Shape& shape, const Compare& compare)
{
  TimedView view(MakeLines(shape.lines), shape.radius, 1);
  shape.Aim(view);
  compare(view, [&] { return view.Measure(); });
}

std::vector<Mechanism> Mechanisms()
{
  const Trial moving = { "Generated bundles, dynamic", MovingBundles };
  const Trial translucent = { "Generated bundles at opacity 0.5, static", TranslucentBundles };
  return {
    { "culling", moving,
      [](TimedView& view, bool isOn) { view.tubes.mapper->SetVoxelCulling(isOn); } },
    { "late-counts", moving, ByFeature(Mapper::LATE_COUNTS_FEATURE) },
    { "thinning", moving, ByFeature(Mapper::THINNING_FEATURE) },
    { "tile-lists",
      { "Lines that converge, static",
        [](const Compare& compare) { RestingShape(Funnel(), compare); } },
      ByFeature(Mapper::TILE_LISTS_FEATURE) },
    { "sketches", translucent, ByFeature(Mapper::SKETCHES_FEATURE) },
    { "shading-after-trace", moving, ByFeature(Mapper::SHADING_AFTER_TRACE_FEATURE) },
    { "edits", { "Generated bundles, and a small source that moves", EditedBundles },
      ByFeature(Mapper::EDITS_FEATURE) },
    // A fast device meets any usual deadline without it.
    { "level-of-detail", translucent,
      [](TimedView& view, bool isOn) { view.window->SetDesiredUpdateRate(isOn ? 1e6 : 1e-4); } },
    { "cleared-stretches", { "Generated bundles, cleared before a rod", ClearedBundles },
      ByFeature(Mapper::CLEARED_STRETCHES_FEATURE) },
    { "joint-planes", moving, ByFeature(Mapper::JOINT_PLANES_FEATURE) },
    { "phone-wire", moving, ByFeature(Mapper::PHONE_WIRE_FEATURE) },
  };
}

void TimeMechanism(const Mechanism& mechanism, Findings& findings)
{
  mechanism.trial.run(
    [&](TimedView& view, const std::function<Json::Value()>& measure)
    {
      Json::Value row;
      row["mechanism"] = mechanism.name;
      row["scene"] = mechanism.trial.about;
      for (const bool isOn : { false, true })
      {
        mechanism.turn(view, isOn);
        row[isOn ? "on" : "off"] = measure();
      }
      findings.Record("mechanisms", row);
    });
}

}

Cases MechanismTimings()
{
  Cases cases;
  for (const Mechanism& mechanism : Mechanisms())
  {
    cases.push_back({ std::string("mechanism-") + mechanism.name, mechanism.trial.about,
      [mechanism](Findings& findings) { TimeMechanism(mechanism, findings); }, Case::Kind::Timing,
      1e6, "mechanisms" });
  }
  return cases;
}

}
