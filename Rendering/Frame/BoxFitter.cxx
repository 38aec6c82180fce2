#include "BoxFitter.h"

#include "MemoryBudget.h"
#include "Rendering/Grids/OuterBox.h"

namespace vrtl
{

void BoxFitter::FindSpecs(const Scene& scene, Refit refit)
{
  whole = OuterBoxSpec(scene);
  const bool isWholeNew = candidateInputs.Replace(
    Signature().Add(Corner(whole.bounds, 0), Corner(whole.bounds, 7), whole.radius, whole.points));
  if (isWholeNew || refit == Refit::AllSources)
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
  specs = ChooseBoxes(std::move(candidates), whole);
}

void BoxFitter::Update(const Scene& scene, const View& view, Refit refit, const Limits& limits,
  Widening& widening, Hierarchy& hierarchy)
{
  widening.Update(scene, view);
  FitGrids(scene, refit, limits, widening, hierarchy);
  // Processes sum their occupancy cell by cell, and light that is found pixel by pixel also comes
  // from the boxes out of view.
  const bool needsAll = scene.processes.AreSeveral() || scene.tracesLight || scene.surfaceShader;
  // A zoom that rebuilds the lists would soon do so again, for a box that comes into view.
  const bool zooms = refit == Refit::None && !widening.ListsServe(scene, hierarchy);
  hierarchy.Focus(view, scene, needsAll || zooms);
  widening.ChooseListedSize(scene, hierarchy, refit == Refit::AllSources);
}

void BoxFitter::FitGrids(
  const Scene& scene, Refit refit, const Limits& limits, Widening& widening, Hierarchy& hierarchy)
{
  const Processes& processes = scene.processes;
  std::optional<MemoryBudget> budget;
  processes.Together([&] { budget.emplace(scene, limits.viewPixels); });
  const bool moved = refit != Refit::None;
  if (moved)
  {
    FindSpecs(scene, refit);
  }
  double oversize = 1;
  for (const Scene::Extent& extent : scene.extents)
  {
    oversize = std::max(oversize, extent.oversize);
  }
  Signature current = Signature().Add(budget->ForVoxels());
  widening.PadBoxes(whole, specs);
  const auto widen = [&](BoxSpec& spec)
  {
    spec.halo = scene.plannedHalo;
    spec.oversize = oversize;
    current.Add(spec.widening, spec.wideningExcess);
  };
  widen(whole);
  std::for_each(specs.begin(), specs.end(), widen);
  if (!processes.Any(gridInputs.Replace(current)) && !moved)
  {
    return;
  }
  Boxes boxes = NestedBoxes(scene, specs, whole,
    [&](const Atlas& atlas) { return !processes.Any(!budget->Allows(atlas, limits.cells)); });
  if (boxes.empty())
  {
    BoxSpec single = whole;
    single.resolution = -static_cast<int>(processes.Max(-budget->Resolution(whole, limits.cells)));
    boxes.emplace_back(single, 1);
  }
  if (refit == Refit::AllSources || !(SignatureOf(boxes) == SignatureOf(hierarchy.All())))
  {
    hierarchy.Reset(std::move(boxes));
  }
  hierarchy.SetProbes(probes);
}

}
