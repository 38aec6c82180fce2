#include "ThresholdPass.h"

namespace vrtl
{

ThresholdPass::ThresholdPass(Device& owner)
  : values(owner, GL_R32F)
  , limits(owner, GL_RG32F)
{
}

std::size_t ThresholdPass::BytesFor(const Scene& scene)
{
  return scene.HasThreshold() ? 4 * scene.vertexCount + 8 * scene.sets.size() : 0;
}

void ThresholdPass::Send(const Scene& scene, const Stale& stale)
{
  if (!scene.HasThreshold())
  {
    values.Release();
    return;
  }
  MakeRoom(values, scene.room.vertices + 1, scene, stale.thresholdValues);
  for (const PlacedSet* set : stale.thresholdValues)
  {
    const std::vector<float>& own = set->lines->threshold.values;
    values.Write(set->firstVertex, own.size(), own.data());
  }
  const bool movesLimits = std::any_of(stale.edit.recuts.begin(), stale.edit.recuts.end(),
    [](const Recut& recut) { return recut.before.limits != recut.after.limits; });
  if (movesLimits || !stale.cuts.empty())
  {
    std::vector<std::array<float, 2>> current(scene.room.slots);
    for (const PlacedSet& set : scene.sets)
    {
      current[set.slot] = set.lines->thresholdLimits;
    }
    limits.Assign(current);
  }
}

}
