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

void ThresholdPass::Run(const Scene& scene, Kernel cut, bool placed)
{
  if (!scene.HasThreshold())
  {
    values.Release();
    sentValues = {};
    return;
  }
  Signature arrays = scene.Topology();
  std::vector<std::array<float, 2>> current;
  for (const PlacedSet& set : scene.sets)
  {
    arrays.Add(set.lines->widthsRevision.Number());
    current.push_back(set.lines->thresholdLimits);
  }
  if (sentValues.Replace(arrays))
  {
    SendValues(scene);
  }
  if (sentLimits.Replace(Signature().Add(current)) || placed)
  {
    limits.Assign(current);
    cut.Bind("values", values).Bind("limits", limits).Run(scene.vertexCount, 8);
  }
}

}
