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

void ThresholdPass::SendValues(const Scene& scene)
{
  values.Resize(scene.vertexCount);
  values.Zero();
  for (const PlacedSet& set : scene.sets)
  {
    const std::vector<float>& own = set.lines->threshold.values;
    values.Write(set.firstVertex, own.size(), own.data());
  }
}

void ThresholdPass::Run(const Scene& scene, Kernel cut, const Stale& stale)
{
  if (!scene.HasThreshold())
  {
    values.Release();
    return;
  }
  std::vector<std::array<float, 2>> current;
  for (const PlacedSet& set : scene.sets)
  {
    current.push_back(set.lines->thresholdLimits);
  }
  if (stale.thresholdValues)
  {
    SendValues(scene);
  }
  if (stale.cuts)
  {
    limits.Assign(current);
    cut.Bind("values", values).Bind("limits", limits).Run(scene.vertexCount, 8);
  }
}

}
