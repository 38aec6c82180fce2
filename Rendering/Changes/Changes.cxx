#include "Changes.h"

#include "Shaders/constants.h"

#include <algorithm>

namespace vrtl
{
namespace
{

/// The size of the sample from which the host estimates what a new cut sweeps over.
constexpr std::size_t TriedSegments = 1024;

Signature PointsOf(const Scene& scene, const PlacedSet& set)
{
  return Signature().Add(set.lines->PointsRevision(), set.lines->widthsRevision.Number(),
    set.radiusPerWidth, scene.sources[set.source].modelFromData);
}

Signature OwnershipOf(const Scene& scene)
{
  return Signature().Add(Corner(scene.ownedBox, 0), Corner(scene.ownedBox, 7),
    scene.ownedBox.IsValid() ? scene.worldFromModel : Identity, scene.processes.AreSeveral());
}

bool MayBlend(const Scene& scene, const PlacedSet& set)
{
  return !scene.settings.showsOccupancy &&
    (scene.clearing || (set.layers & LAYER_TRANSLUCENT) != 0);
}

Signature StyleOf(const Scene& scene, const PlacedSet& set)
{
  const Source& source = scene.sources[set.source];
  return Signature().Add(source.material, source.tracesLight, source.hasFlatEnds, set.layers,
    set.lines->block.color.value_or(Vec3{ -1, -1, -1 }), source.forcedOpaque, source.pattern.kind,
    source.pattern.offset, scene.extents[set.source].patternPeriod);
}

}

Refit Changes::OfBoxes(const Scene& scene)
{
  Signature large = OwnershipOf(scene).Add(scene.settings.resolution);
  Signature others;
  auto thinnestLarge = VTK_DOUBLE_MAX;
  for (const Scene::Extent& extent : scene.extents)
  {
    thinnestLarge = std::min(thinnestLarge, extent.isLarge ? extent.radius : VTK_DOUBLE_MAX);
  }
  for (const Scene::Extent& extent : scene.extents)
  {
    // A small source with thicker tubes counts as large, since it coarsens every box that it
    // crosses.
    (extent.isLarge || extent.plannedRadius > thinnestLarge ? large : others)
      .Add(Corner(extent.axes, 0), Corner(extent.axes, 7), extent.radius, extent.oversize);
  }
  for (const PlacedSet& set : scene.sets)
  {
    (scene.extents[set.source].isLarge ? large : others).Add(PointsOf(scene, set));
  }
  const bool othersChanged =
    scene.processes.Any(smallSources.Replace(others.Add(scene.plannedHalo)));
  if (scene.processes.Any(largeSources.Replace(large)))
  {
    return Refit::AllSources;
  }
  return othersChanged ? Refit::SmallSources : Refit::None;
}

Changes::HeldSets Changes::Describe(
  const Scene& scene, const Hierarchy& hierarchy, const Signature& widths)
{
  const Grid& grid = hierarchy.Storage();
  const bool hasJunctions = scene.HasJunctions();
  const int radiusWords = scene.RadiusWords();
  const Scene::ColorWords colorWords = scene.GetColorWords();
  const int vertexValues = scene.VertexValues();
  const bool isTranslucent = scene.HasLayer(LAYER_TRANSLUCENT);
  HeldSets sets;
  for (const PlacedSet& set : scene.sets)
  {
    const LineSet& lines = *set.lines;
    const Source& source = scene.sources[set.source];
    const Signature range = Signature().Add(lines.TopologyRevision(), set.firstVertex);
    const vtkMTimeType colors = lines.colorsRevision.Number();
    const bool colorsMatter = isTranslucent && (lines.colors.hasAlpha || !lines.opacities.empty());
    Held& one = sets[set.key];
    one.vertexLines.Add(range, set.firstLine);
    one.lines.Add(one.vertexLines, set.slot, hasJunctions);
    one.inModel = PointsOf(scene, set);
    one.points.Add(range, one.inModel, grid.origin, grid.cellSize, hierarchy.Anchor());
    one.radii.Add(radiusWords);
    one.thresholdValues.Add(range, lines.widthsRevision.Number());
    one.colors.Add(one.vertexLines, colors, colorWords);
    one.vertexValues.Add(range, vertexValues, lines.opacities.empty() ? 0 : colors,
      scene.clearing ? lines.importancesRevision.Number() : 0, lines.patternRevision.Number());
    one.shape.Add(one.points, source.material.halo, source.material.minimumWidth,
      scene.minimumWidth > 0 ? scene.extents[set.source].oversize : 1);
    one.overlaps.Add(one.shape, widths, MayBlend(scene, set));
    one.density.Add(set.opacity, colorsMatter ? colors : 0, scene.IsThinned(set));
    one.cut = { lines.thresholdLimits, source.clippingPlanes };
    one.run.emplace(scene, set);
  }
  return sets;
}

void Changes::NumberRuns(const Scene& scene, bool isNewLayout, HeldSets& now)
{
  runs.clear();
  for (const PlacedSet& set : scene.sets)
  {
    const auto found = isNewLayout ? held.end() : held.find(set.key);
    Held& after = now.at(set.key);
    const bool isSame = found != held.end() && found->second.shape == after.shape &&
      found->second.density == after.density;
    after.run->uncutVersion = isSame ? found->second.run->uncutVersion : ++lastVersion;
    after.run->version =
      isSame && found->second.cut == after.cut ? found->second.run->version : ++lastVersion;
    runs.push_back(*after.run);
  }
}

void Changes::FindArrays(const Scene& scene, const HeldSets& now, Stale& stale) const
{
  const Held nothing;
  for (const PlacedSet& set : scene.sets)
  {
    const auto found = held.find(set.key);
    const Held& before = found == held.end() ? nothing : found->second;
    const Held& after = now.at(set.key);
    const auto differs = [&](Signature Held::*part) { return !(before.*part == after.*part); };
    const auto note = [&set](Stale::Sets& sets, bool isStale)
    { sets.insert(sets.end(), isStale ? 1 : 0, &set); };
    const bool hasValues = !set.lines->threshold.values.empty();
    // Radii that vary come only with the points.
    const bool isPlaced =
      differs(&Held::points) || (differs(&Held::radii) && set.lines->radii != RADII_UNIFORM);
    // The new cut of a set that stays is among the edit's recuts.
    const bool isRecut = before.cut.limits != after.cut.limits && after.arrives;
    note(stale.vertexLines, differs(&Held::vertexLines));
    note(stale.lines, differs(&Held::lines));
    note(stale.points, isPlaced);
    note(stale.radii, !isPlaced && differs(&Held::radii));
    note(stale.thresholdValues, hasValues && differs(&Held::thresholdValues));
    note(stale.cuts, hasValues && (isPlaced || isRecut));
    note(stale.colors, differs(&Held::colors));
    note(stale.vertexValues, differs(&Held::vertexValues));
    note(stale.overlaps, MayBlend(scene, set) && differs(&Held::overlaps));
    const bool isStill = !differs(&Held::inModel) && before.cut == after.cut;
    stale.stillVertices += isStill ? static_cast<double>(set.lines->VertexCount()) : 0;
  }
}

void Changes::FindVoxels(const Scene& scene, bool mayMovePlanes, HeldSets& now, Stale& stale) const
{
  Edit& edit = stale.edit;
  double passed = 0;
  stale.keepsShapes = held.size() == now.size();
  for (const PlacedSet& set : scene.sets)
  {
    const auto found = held.find(set.key);
    Held& after = now.at(set.key);
    const Held* before = found == held.end() ? nullptr : &found->second;
    const bool keepsShape = before && before->shape == after.shape;
    stale.keepsShapes = stale.keepsShapes && keepsShape && before->cut == after.cut;
    const bool stays = keepsShape && before->density == after.density &&
      (before->cut.planes == after.cut.planes ||
        (mayMovePlanes &&
          std::max(before->cut.planes.size(), after.cut.planes.size()) <= MAX_MOVED_PLANES));
    after.arrives = !stays;
    if (!stays)
    {
      edit.arriving.push_back(*after.run);
    }
    else if (!(before->cut == after.cut))
    {
      const bool isLikeLast = !edit.recuts.empty() && edit.recuts.back().before == before->cut &&
        edit.recuts.back().after == after.cut;
      Recut& recut = isLikeLast ? edit.recuts.back()
                                : edit.recuts.emplace_back(Recut{ before->cut, after.cut, {} });
      recut.runs.push_back(*after.run);
      passed += recut.SegmentsPassed(
        scene, set, 1 + TriedSegments * set.lines->VertexCount() / scene.vertexCount);
    }
  }
  for (const auto& [key, before] : held)
  {
    const auto after = now.find(key);
    if (after == now.end() || after->second.arrives)
    {
      edit.leaving.push_back(*before.run);
    }
  }
  std::sort(edit.leaving.begin(), edit.leaving.end(),
    [](const SegmentRun& a, const SegmentRun& b) { return a.first < b.first; });

  stale.editedVertices =
    static_cast<double>(VerticesOf(edit.leaving) + VerticesOf(edit.arriving)) + 2 * passed;
}

void Changes::FindClearing(const Scene& scene, const HeldSets& now, Stale& stale)
{
  Signature grid;
  Signature sums;
  if (scene.clearing)
  {
    grid.Add(scene.clearing->thresholds[0]);
    sums.Add(scene.clearing->thresholds, scene.clearing->top, OwnershipOf(scene));
  }
  for (const PlacedSet& set : scene.sets)
  {
    if (scene.clearing && scene.clearing->Counts(scene, set))
    {
      const Held& one = now.at(set.key);
      const Scene::Extent& extent = scene.extents[set.source];
      grid.Add(one.inModel, set.lines->importancesRevision.Number(), extent.radius,
        Corner(extent.bulk, 0), Corner(extent.bulk, 7));
      sums.Add(Clearing::ImportancesOf(scene, set), one.density, one.cut.limits, one.cut.planes);
    }
  }
  stale.clearingGrid = clearingGrid.Replace(grid);
  stale.clearingSums = clearingSums.Replace(sums.Add(grid));
}

Stale Changes::Find(
  const Scene& scene, const Hierarchy& hierarchy, const Widening& widening, bool hasSpareMemory)
{
  const Settings& settings = scene.settings;
  const bool losesArrays =
    capacity.Replace(Signature().Add(scene.capacity.vertices, scene.capacity.lines)) &&
    !hasSpareMemory;
  if (losesArrays)
  {
    held.clear();
  }
  const Signature widths = Signature().Add(widening.ListedPixelSize(), scene.minimumWidth);
  Stale stale;
  stale.layout = layout.Replace(hierarchy.Layout().Add(widths, OwnershipOf(scene),
                   settings.traversal, settings.disabledFeatures, settings.showsOccupancy)) ||
    losesArrays;
  HeldSets now = Describe(scene, hierarchy, widths);
  NumberRuns(scene, stale.layout, now);
  // Across several boxes there is no close bound on how far a widened tube is listed past a plane.
  FindVoxels(scene, scene.minimumWidth == 0 || hierarchy.IsPlain(), now, stale);
  stale.segments = stale.layout || stale.editedVertices > 0 || !stale.edit.recuts.empty();
  stale.segmentsAnywhere = scene.processes.Any(stale.segments);
  FindArrays(scene, now, stale);
  FindClearing(scene, now, stale);

  Signature shown = Signature().Add(SignatureOf(hierarchy.All()), hierarchy.Storage().origin,
    OwnershipOf(scene), scene.worldFromModel, settings.traversal, settings.disabledFeatures,
    settings.resolution, settings.culling, settings.memoryLimit, settings.showsOccupancy,
    settings.countsWork, scene.surfaceShader.value_or(scene.sources.size()));
  for (const PlacedSet& set : scene.sets)
  {
    const Held& one = now.at(set.key);
    shown.Add(one.lines, one.shape, one.density, one.colors, one.vertexValues, one.cut.limits,
      one.cut.planes, StyleOf(scene, set));
  }
  // The tubes of another process may change what fades here.
  if (scene.clearing && scene.processes.Any(stale.clearingSums))
  {
    ++clearingsSummed;
  }
  stale.styles = look.Replace(shown.Add(scene.clearing ? clearingsSummed : 0));
  held = std::move(now);
  return stale;
}

}
