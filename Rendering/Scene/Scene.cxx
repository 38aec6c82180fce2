#include "Scene.h"

#include "Common/AutomaticRadius.h"
#include "Shaders/constants.h"

#include <algorithm>

namespace vrtl
{
namespace
{

/// In sizes of the bulk of the data. Squares of longer distances, in cells, would not be floats.
constexpr double FarthestDrawn = 1e12;

/// Each setting goes to the source that asks for the most care.
Settings Combine(Settings all, const Settings& one)
{
  all.resolution = std::max(all.resolution, one.resolution);
  all.culling = all.culling && one.culling;
  all.traversal = std::max(all.traversal, one.traversal);
  all.memoryLimit = std::min(all.memoryLimit, one.memoryLimit);
  all.samples = std::max(all.samples, one.samples);
  all.refines = all.refines || one.refines;
  all.disabledFeatures |= one.disabledFeatures;
  all.countsWork = all.countsWork || one.countsWork;
  return all;
}

int LayersOf(const Source& source, const LineSet& set)
{
  const bool translucent = !source.forcedOpaque &&
    (source.forcedTranslucent || source.material.opacity < 1 || IsTranslucent(set));
  return (translucent ? LAYER_TRANSLUCENT : LAYER_OPAQUE) |
    (source.pickable && set.block.pickable ? LAYER_PICK : 0);
}

}

Scene::Scene(std::vector<Source> sceneSources)
  : sources(std::move(sceneSources))
  , settings(sources.front().settings)
  , processes(sources.front().controller)
  , ownedBox(sources.front().ownedBox)
{
  for (std::size_t index = 0; index < sources.size(); ++index)
  {
    settings = Combine(settings, sources[index].settings);
    hasOcclusion = hasOcclusion || sources[index].material.occlusion > 0;
    hasShadows = hasShadows || sources[index].material.shadows > 0;
    tracesLight = tracesLight || sources[index].tracesLight;
    halo = std::max(halo, sources[index].material.halo);
    minimumWidth = std::max(minimumWidth, sources[index].material.minimumWidth);
    if (sources[index].shadesSurfaces && !surfaceShader)
    {
      surfaceShader = index;
    }
    Place(index);
  }
}

void Scene::Place(std::size_t index)
{
  const Source& source = sources[index];
  const LineBounds& local = source.input->Bounds();
  const vtkBoundingBox reported = processes.Union(local.reported);
  vtkBoundingBox whole = processes.Union(local.whole);
  whole.IntersectBox(Padded(reported, FarthestDrawn * reported.GetMaxLength()));
  whole = TransformBox(source.worldFromData, whole);
  const double largestWidth = processes.Max(source.input->LargestWidth());
  const double scale = MedianScale(source.worldFromData);
  const double dataRadius = source.radius.Largest(reported, largestWidth);
  const double radius = scale * dataRadius;

  Extent& extent = extents.emplace_back(
    Extent{ vertexCount, vertexCount, {}, radius, dataRadius, AutomaticRadiusFor(reported) });
  if (!whole.IsValid() || !std::isfinite(whole.GetDiagonalLength() + radius) || radius <= 0)
  {
    return;
  }
  bounds.AddBox(whole);
  smallestRadius = std::min(smallestRadius, radius);
  largestRadius = std::max(largestRadius, radius);
  for (const auto& set : source.input->Sets())
  {
    const double opacity = set->block.opacity.value_or(source.material.opacity);
    if (!(opacity > 0))
    {
      continue;
    }
    const double perWidth = set->radii == RADII_UNIFORM
      ? source.radius.Plain(reported)
      : source.radius.PerWidth(reported, largestWidth);
    sets.push_back({ set, index, vertexCount, lineCount, scale * perWidth,
      source.forcedOpaque ? 1 : std::min(opacity, 1.0), LayersOf(source, *set) });
    vertexCount += set->VertexCount();
    lineCount += set->LineCount();
    segmentCount += set->SegmentCount();
  }
  extent.endVertex = vertexCount;
  extent.tubes = Padded(whole, radius);
}

bool Scene::HasLayer(int layer) const
{
  return std::any_of(
    sets.begin(), sets.end(), [layer](const PlacedSet& set) { return set.layers & layer; });
}

bool Scene::IsAllInLayer(int layer) const
{
  return std::all_of(
    sets.begin(), sets.end(), [layer](const PlacedSet& set) { return set.layers & layer; });
}

bool Scene::HasThreshold() const
{
  return std::any_of(sets.begin(), sets.end(),
    [](const PlacedSet& set) { return !set.lines->threshold.values.empty(); });
}

int Scene::Clipping() const
{
  int clipping = 0;
  for (const Source& source : sources)
  {
    clipping = std::max({ clipping, source.clippingPlanes.empty() ? 0 : CLIPPING_PLANES,
      source.hasFlatEnds ? CLIPPING_ENDS : 0 });
  }
  return clipping;
}

const PlacedSet& Scene::SetOf(std::size_t vertex) const
{
  return *std::partition_point(
    sets.begin(), sets.end(), [vertex](const PlacedSet& set) { return set.EndVertex() <= vertex; });
}

}
