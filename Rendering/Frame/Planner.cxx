#include "Planner.h"

#include "MemoryPlan.h"

namespace vrtl
{

void Planner::Update(const Scene& scene, bool areBoxesStale, const Widening& widening,
  std::size_t pixels, std::size_t maxCells, Hierarchy& hierarchy)
{
  const Processes& processes = scene.processes;
  std::optional<MemoryPlan> plan;
  processes.Together([&] { plan.emplace(scene, pixels); });
  const bool moved = processes.Any(areBoxesStale);
  if (moved)
  {
    probes = TakeProbes(scene);
    whole = WholeDraft(scene);
    drafts = FindDrafts(scene, probes, whole);
  }
  Signature room = Signature().Add(plan->Spare(), scene.halo);
  const auto widen = [&](BoxDraft& draft)
  {
    draft.widening = widening.Within(draft);
    draft.halo = scene.halo;
    room.Add(draft.widening);
  };
  widen(whole);
  std::for_each(drafts.begin(), drafts.end(), widen);
  if (!processes.Any(memory.Replace(room)) && !moved)
  {
    return;
  }
  Boxes boxes = NestedBoxes(scene, drafts, whole,
    [&](const Atlas& atlas) { return !processes.Any(!plan->Allows(atlas, maxCells)); });
  if (boxes.empty())
  {
    BoxDraft single = whole;
    single.resolution = -static_cast<int>(processes.Max(-plan->Resolution(whole, maxCells)));
    boxes.emplace_back(single, 1);
  }
  if (moved || !(SignatureOf(boxes) == SignatureOf(hierarchy.All())))
  {
    hierarchy.Reset(std::move(boxes), probes);
  }
}

}
