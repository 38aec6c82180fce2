#include "Planner.h"

#include "MemoryPlan.h"

namespace vrtl
{

void Planner::Update(const Scene& scene, const Widening& widening, std::size_t pixels,
  std::size_t maxCells, Nest& nest)
{
  const Processes& processes = scene.processes;
  std::optional<MemoryPlan> plan;
  processes.Together([&] { plan.emplace(scene, pixels); });
  const bool moved = processes.Any(shape.Replace(scene.Shape().Add(scene.settings.resolution,
    Corner(scene.ownedBox, 0), Corner(scene.ownedBox, 7), processes.AreSeveral())));
  if (moved)
  {
    samples = TakeSamples(scene);
    whole = WholeRegion(scene);
    regions = FindRegions(scene, samples, whole);
  }
  Signature room = Signature().Add(plan->Spare(), scene.halo);
  const auto widen = [&](Region& region)
  {
    region.widening = widening.Within(region);
    region.halo = scene.halo;
    room.Add(region.widening);
  };
  widen(whole);
  std::for_each(regions.begin(), regions.end(), widen);
  if (!processes.Any(memory.Replace(room)) && !moved)
  {
    return;
  }
  Boxes boxes = NestedBoxes(scene, regions, whole,
    [&](const Atlas& atlas) { return !processes.Any(!plan->Allows(atlas, maxCells)); });
  if (boxes.empty())
  {
    Region single = whole;
    single.resolution = -static_cast<int>(processes.Max(-plan->Resolution(whole, maxCells)));
    boxes.emplace_back(single, 1);
  }
  if (moved || !(SignatureOf(boxes) == SignatureOf(nest.All())))
  {
    nest.Reset(std::move(boxes), samples);
  }
}

}
