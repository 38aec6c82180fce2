#include "Planner.h"

#include "MemoryPlan.h"
#include "Rendering/Grids/WholeDraft.h"

namespace vrtl
{

void Planner::Draft(const Scene& scene, Replan replan)
{
  whole = WholeDraft(scene);
  const bool isWholeNew = wholeOfLarge.Replace(
    Signature().Add(Corner(whole.bounds, 0), Corner(whole.bounds, 7), whole.radius, whole.points));
  if (isWholeNew || replan == Replan::AllSources)
  {
    largeProbes = TakeProbes(scene, true, whole.points);
    largeCandidates = FindCandidates(scene, true, largeProbes, largeProbes, whole);
  }
  const Probes otherProbes = TakeProbes(scene, false, whole.points);
  probes = largeProbes;
  probes.insert(probes.end(), otherProbes.begin(), otherProbes.end());
  std::vector<Candidate> candidates = largeCandidates;
  for (Candidate& candidate : FindCandidates(scene, false, otherProbes, probes, whole))
  {
    candidates.push_back(std::move(candidate));
  }
  drafts = ChooseDrafts(std::move(candidates), whole);
}

void Planner::Update(const Scene& scene, Replan replan, Widening& widening, std::size_t pixels,
  std::size_t maxCells, Hierarchy& hierarchy)
{
  const Processes& processes = scene.processes;
  std::optional<MemoryPlan> plan;
  processes.Together([&] { plan.emplace(scene, pixels); });
  const bool moved = replan != Replan::None;
  if (moved)
  {
    Draft(scene, replan);
  }
  double oversize = 1;
  for (const Scene::Extent& extent : scene.extents)
  {
    oversize = std::max(oversize, extent.oversize);
  }
  Signature room = Signature().Add(plan->Spare());
  widening.MakeRoom(whole, drafts);
  const auto widen = [&](BoxDraft& draft)
  {
    draft.halo = scene.plannedHalo;
    draft.oversize = oversize;
    room.Add(draft.widening, draft.wideningExcess);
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
  if (replan == Replan::AllSources || !(SignatureOf(boxes) == SignatureOf(hierarchy.All())))
  {
    hierarchy.Reset(std::move(boxes));
  }
  hierarchy.SetProbes(probes);
}

}
