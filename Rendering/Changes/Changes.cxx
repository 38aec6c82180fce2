#include "Changes.h"

#include "Shaders/constants.h"

#include <algorithm>

namespace vrtl
{
namespace
{

/// An edit walks a segment once as it leaves and twice as it arrives, and searches lists. Beyond
/// this share of the segments, coming and going, it is quicker to start afresh.
constexpr double MostEdited = 0.5;
/// Segments by which the host judges how many a new cut passes over.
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
  return scene.clearing || (set.layers & LAYER_TRANSLUCENT) != 0;
}

Signature StyleOf(const Scene& scene, const PlacedSet& set)
{
  const Source& source = scene.sources[set.source];
  return Signature().Add(source.material, source.tracesLight, source.hasFlatEnds, set.layers,
    set.lines->block.color.value_or(Vec3{ -1, -1, -1 }), source.forcedOpaque, source.pattern.kind,
    source.pattern.offset, scene.extents[set.source].patternPeriod);
}

}

Replan Changes::OfBoxes(const Scene& scene)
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
    // A thicker tube makes coarser every box that it passes through.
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
    return Replan::AllSources;
  }
  return othersChanged ? Replan::SmallSources : Replan::None;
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

void Changes::FindArrays(const Scene& scene, const HeldSets& now, Stale& stale) const
{
  const Held nothing;
  std::size_t resting = 0;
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
    // An edit cuts only what it has marked of a set that stays.
    const bool isRecut = before.cut.limits != after.cut.limits &&
      (stale.voxels != Stale::Voxels::Some || after.arrivedLast);
    note(stale.vertexLines, differs(&Held::vertexLines));
    note(stale.lines, differs(&Held::lines));
    note(stale.points, isPlaced);
    note(stale.radii, !isPlaced && differs(&Held::radii));
    note(stale.thresholdValues, hasValues && differs(&Held::thresholdValues));
    note(stale.cuts, hasValues && (isPlaced || isRecut));
    note(stale.colors, differs(&Held::colors));
    note(stale.vertexValues, differs(&Held::vertexValues));
    note(stale.overlaps, MayBlend(scene, set) && differs(&Held::overlaps));
    resting += !differs(&Held::inModel) && before.cut == after.cut ? set.lines->VertexCount() : 0;
  }
  stale.linesRest = 4 * resting >= 3 * scene.vertexCount;
}

void Changes::FindVoxels(const Scene& scene, bool mayMovePlanes, HeldSets& now, Stale& stale) const
{
  Edit& edit = stale.edit;
  double passed = 0;
  bool listsHold = held.size() == now.size();
  for (const PlacedSet& set : scene.sets)
  {
    const auto found = held.find(set.key);
    Held& after = now.at(set.key);
    const Held* before = found == held.end() ? nullptr : &found->second;
    const bool keepsShape = before && before->shape == after.shape;
    listsHold = listsHold && keepsShape && before->cut == after.cut;
    const bool stays = keepsShape && before->density == after.density &&
      (before->cut.planes == after.cut.planes ||
        (mayMovePlanes &&
          std::max(before->cut.planes.size(), after.cut.planes.size()) <= MAX_MOVED_PLANES));
    after.arrivedLast = !stays;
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
  edit.undoesLast = edit.recuts.empty();
  for (const auto& [key, before] : held)
  {
    const auto after = now.find(key);
    const bool leaves = after == now.end() || after->second.arrivedLast;
    edit.undoesLast = edit.undoesLast && leaves == before.arrivedLast;
    edit.leaving.insert(edit.leaving.end(), leaves ? 1 : 0, *before.run);
  }
  std::sort(edit.leaving.begin(), edit.leaving.end(),
    [](const SegmentRun& a, const SegmentRun& b) { return a.first < b.first; });

  const auto whole = static_cast<double>(VerticesOf(edit.leaving) + VerticesOf(edit.arriving));
  if (whole == 0 && edit.recuts.empty())
  {
    for (auto& [key, after] : now)
    {
      after.arrivedLast = held.at(key).arrivedLast;
    }
    return;
  }
  const bool isSmall = whole + 2 * passed <= MostEdited * static_cast<double>(scene.vertexCount);
  stale.voxels = isSmall ? Stale::Voxels::Some
    : listsHold          ? Stale::Voxels::Occupancy
                         : Stale::Voxels::All;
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

Stale Changes::Find(const Scene& scene, const Hierarchy& hierarchy, const Widening& widening,
  bool isRoomy, bool hasSums)
{
  const Settings& settings = scene.settings;
  if (room.Replace(Signature().Add(scene.room.vertices, scene.room.lines)) && !isRoomy)
  {
    held.clear();
    ForgetVoxels();
  }
  const Signature widths = Signature().Add(widening.ListedPixelSize(), scene.minimumWidth);
  const bool isNewLayout = layout.Replace(hierarchy.Layout().Add(widths, OwnershipOf(scene),
    settings.traversal, settings.disabledFeatures, settings.showsOccupancy));
  HeldSets now = Describe(scene, hierarchy, widths);

  Stale stale;
  // Across several boxes there is no close bound on how far a widened tube is listed past a plane.
  FindVoxels(scene, scene.minimumWidth == 0 || hierarchy.IsPlain(), now, stale);
  stale.isPartial = !isNewLayout && stale.voxels != Stale::Voxels::All;
  const bool keepsAny = isRoomy && hasSums && !settings.showsOccupancy && settings.Uses(Edits);
  if (isNewLayout || (stale.voxels != Stale::Voxels::None && !keepsAny))
  {
    stale.voxels = Stale::Voxels::All;
  }
  FindArrays(scene, now, stale);
  FindClearing(scene, now, stale);

  Signature shown = Signature().Add(SignatureOf(hierarchy.All()), hierarchy.Storage().origin,
    OwnershipOf(scene), scene.worldFromModel, settings.traversal, settings.disabledFeatures,
    settings.resolution, settings.culling, settings.memoryLimit, settings.showsOccupancy,
    settings.countsWork, scene.surfaceShader.value_or(scene.sources.size()));
  for (const PlacedSet& set : scene.sets)
  {
    Held& one = now.at(set.key);
    shown.Add(one.lines, one.shape, one.density, one.colors, one.vertexValues, one.cut.limits,
      one.cut.planes, StyleOf(scene, set));
    const bool isRemembered = stale.voxels == Stale::Voxels::None ||
      (stale.voxels == Stale::Voxels::Some && stale.edit.recuts.empty());
    one.arrivedLast = one.arrivedLast && isRemembered && keepsAny;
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
