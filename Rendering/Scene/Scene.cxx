#include "Scene.h"

#include "Common/AutomaticRadius.h"
#include "LargeSources.h"
#include "ModelSpace.h"
#include "PatternPeriod.h"

#include <algorithm>
#include <map>

namespace vrtl
{
namespace
{

/// As a multiple of the size of the data without strays. The square of a longer distance, in cells,
/// would overflow a float.
constexpr double FarthestDrawn = 1e12;

/// Where sources differ in a setting, the more conservative value holds for the scene.
Settings Combine(Settings all, const Settings& one)
{
  all.resolution = std::max(all.resolution, one.resolution);
  all.culling = all.culling && one.culling;
  all.traversal = std::min(all.traversal, one.traversal);
  all.memoryLimit = std::min(all.memoryLimit, one.memoryLimit);
  all.samples = std::max(all.samples, one.samples);
  all.refines = all.refines || one.refines;
  all.keepsSamples = all.keepsSamples || one.keepsSamples;
  all.disabledFeatures |= one.disabledFeatures;
  all.countsWork = all.countsWork || one.countsWork;
  return all;
}

double OpacityOf(const Source& source, const LineSet& set)
{
  return set.block.opacity.value_or(source.material.opacity);
}

/// Lines that several processes hold count once, or the light would depend on their number.
double ShownPoints(const Source& source, const vtkBoundingBox& ownedBox)
{
  std::size_t points = 0;
  for (const auto& set : source.input->Sets())
  {
    if (OpacityOf(source, *set) > 0)
    {
      points +=
        ownedBox.IsValid() ? set->CountWithin(source.worldFromData, ownedBox) : set->VertexCount();
    }
  }
  return static_cast<double>(points);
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
  std::vector<double> points;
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
    points.push_back(processes.Sum(
      ShownPoints(sources[index], processes.AreSeveral() ? ownedBox : vtkBoundingBox())));
  }
  worldFromModel = EnterModelSpace(sources, points);
  for (std::size_t index = 0; index < sources.size(); ++index)
  {
    Measure(index);
    extents[index].points = points[index];
  }
  FindLargeSources(*this);
  for (const bool large : { true, false })
  {
    for (std::size_t index = 0; index < sources.size(); ++index)
    {
      if (extents[index].axes.IsValid() && extents[index].isLarge == large)
      {
        Place(index);
      }
    }
  }
  std::map<const LineSet*, int> uses;
  for (PlacedSet& set : sets)
  {
    set.key = { set.lines.get(), uses[set.lines.get()]++ };
  }
  Rearrange(std::move(sets));
  clearing = Clearing::Of(*this);
}

void Scene::Measure(std::size_t index)
{
  const Source& source = sources[index];
  const LineBounds& local = source.input->Bounds();
  const vtkBoundingBox reported = processes.Union(local.reported);
  vtkBoundingBox whole = processes.Union(local.whole);
  whole.IntersectBox(Padded(reported, FarthestDrawn * reported.GetMaxLength()));
  whole = TransformBox(source.modelFromData, whole);

  Extent& extent = extents.emplace_back();
  extent.largestWidth = processes.Max(source.input->LargestWidth());
  extent.dataRadius = source.radius.Largest(reported, extent.largestWidth);
  extent.radius = MedianScale(source.modelFromData) * extent.dataRadius;
  extent.automaticRadius = AutomaticRadiusFor(reported);
  extent.bulk = reported;
  extent.patternPeriod = PatternPeriodOf(source, extent, processes);
  if (whole.IsValid() && std::isfinite(whole.GetDiagonalLength() + extent.radius) &&
    extent.radius > 0)
  {
    extent.axes = whole;
    extent.tubes = Padded(whole, extent.radius);
    bounds.AddBox(whole);
    smallestRadius = std::min(smallestRadius, extent.radius);
    largestRadius = std::max(largestRadius, extent.radius);
  }
}

void Scene::Place(std::size_t index)
{
  const Source& source = sources[index];
  const vtkBoundingBox& reported = extents[index].bulk;
  const double scale = MedianScale(source.modelFromData);
  for (const auto& set : source.input->Sets())
  {
    const double opacity = OpacityOf(source, *set);
    if (!(opacity > 0))
    {
      continue;
    }
    const double perWidth = set->radii == RADII_UNIFORM
      ? source.radius.Plain(reported)
      : source.radius.PerWidth(reported, extents[index].largestWidth);
    sets.push_back({ set, {}, index, vertexCount, lineCount + sets.size(), sets.size(),
      scale * perWidth, source.forcedOpaque ? 1 : std::min(opacity, 1.0), LayersOf(source, *set) });
    vertexCount += set->VertexCount();
    lineCount += set->LineCount();
    segmentCount += set->SegmentCount();
  }
}

void Scene::Rearrange(std::vector<PlacedSet> moved)
{
  sets = std::move(moved);
  capacity = {};
  for (std::size_t index = 0; index < sets.size(); ++index)
  {
    const PlacedSet& set = sets[index];
    Extent& extent = extents[set.source];
    const bool isFirst = index == 0 || sets[index - 1].source != set.source;
    extent.firstVertex = isFirst ? set.firstVertex : extent.firstVertex;
    extent.endVertex = set.EndVertex();
    capacity = { set.EndVertex(), set.EndLine(), std::max(capacity.slots, set.slot + 1) };
  }
}

bool Scene::IsThinned(const PlacedSet& set) const
{
  // What a threshold leaves may be sparse where the whole is dense.
  return set.lines->VertexCount() >= LEAST_THINNED_POINTS && set.lines->threshold.values.empty() &&
    settings.Uses(Thinning) && settings.traversal == TRAVERSAL_CAPSULE && !settings.showsOccupancy;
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

bool Scene::HasJunctions() const
{
  return std::any_of(sets.begin(), sets.end(),
    [](const PlacedSet& set) { return !set.lines->GetJunctions().tubes.empty(); });
}

int Scene::Radii() const
{
  int radii = RADII_UNIFORM;
  for (const PlacedSet& set : sets)
  {
    const bool differs = set.radiusPerWidth != sets.front().radiusPerWidth;
    radii = std::max({ radii, set.lines->radii, differs ? RADII_PER_VERTEX : RADII_UNIFORM });
  }
  return radii;
}

int Scene::RadiusWords() const
{
  return HasThreshold() ? 2 : Radii() == RADII_UNIFORM ? 0 : 1;
}

int Scene::ColoringOf(const PlacedSet& set) const
{
  const bool isPicked = sources[set.source].material.diffuseColor != Vec3{ 1, 1, 1 };
  return set.lines->colors.isAutomatic && isPicked ? COLOR_SOLID : set.lines->colors.coloring;
}

int Scene::Colorings() const
{
  int colorings = 0;
  for (const PlacedSet& set : sets)
  {
    const bool isPatterned =
      sources[set.source].pattern.kind != 0 && !set.lines->pattern.values.empty();
    colorings |= ColoringOf(set) | (isPatterned ? COLOR_PATTERNED : 0);
  }
  return colorings;
}

Scene::ColorWords Scene::GetColorWords() const
{
  const int colorings = Colorings();
  if ((colorings & (COLOR_PER_VERTEX | COLOR_FROM_TABLE)) != 0)
  {
    return ColorWords::EachVertex;
  }
  return (colorings & COLOR_PER_LINE) != 0 ? ColorWords::EachLine : ColorWords::None;
}

bool Scene::HasOpacities() const
{
  return std::any_of(
    sets.begin(), sets.end(), [](const PlacedSet& set) { return !set.lines->opacities.empty(); });
}

int Scene::VertexValues() const
{
  const bool hasImportances = clearing &&
    std::any_of(sets.begin(), sets.end(),
      [](const PlacedSet& set) { return !set.lines->importances.values.empty(); });
  return (Colorings() & COLOR_PATTERNED) != 0 ? 4 : hasImportances ? 2 : HasOpacities() ? 1 : 0;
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
