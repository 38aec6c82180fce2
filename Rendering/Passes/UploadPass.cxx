#include "UploadPass.h"

#include "Common/Stopwatch.h"
#include "Shaders/constants.h"

#include <algorithm>

namespace vrtl
{
namespace
{

constexpr std::size_t BatchVertices = std::size_t{ 1 } << 19U;

std::size_t StagedCount(std::size_t vertices)
{
  return std::min(vertices, BatchVertices + std::size_t{ 2 } * STAGING_HALO);
}

/// The point of the data that is nearest to the anchor, from which its points are measured. For
/// floats that the device subtracts from, it is itself a float.
Vec3 PivotOf(const Scene& scene, const PlacedSet& set, const Vec3& anchor)
{
  const Source& source = scene.sources[set.source];
  const vtkBoundingBox& bounds = set.lines->Bounds();
  Vec3 pivot = TransformAffine(Inverse(source.modelFromData), anchor);
  for (std::size_t axis = 0; axis < 3; ++axis)
  {
    pivot[axis] = bounds.IsValid()
      ? std::fmin(std::fmax(pivot[axis], bounds.GetMinPoint()[axis]), bounds.GetMaxPoint()[axis])
      : 0;
  }
  if (set.lines->PackedPositions())
  {
    for (double& coordinate : pivot)
    {
      coordinate = static_cast<float>(coordinate);
    }
  }
  return pivot;
}

}

std::size_t UploadPass::BytesFor(const Scene& scene)
{
  return scene.vertexCount * (16 + 4 * scene.RadiusWords()) + LineTables::BytesFor(scene) +
    (scene.HasThreshold() ? 4 * scene.vertexCount + 8 * scene.sets.size() : 0) +
    scene.sets.size() * PLACEMENT_TEXELS * 16 + StagedCount(scene.vertexCount) * 16;
}

void UploadPass::Run(const Scene& scene, const Hierarchy& hierarchy, const Stale& stale)
{
  const Grid& grid = hierarchy.Storage();
  const Stopwatch stopwatch;
  anchor = hierarchy.Anchor();
  radii = scene.Radii();
  uniformRadius = scene.sets.empty() ? 0 : scene.sets.front().radiusPerWidth / grid.cellSize;
  hasThreshold = scene.HasThreshold();
  // A small source may be all that this process holds, and still be thicker than planned.
  hasManySets = scene.capacity.slots > 1 || scene.sources.size() > 1;
  tables.Run(scene, stale);
  SendThresholds(scene, stale);
  // Loading the last segment reads one vertex further.
  ResizeForSets(vertices, scene.capacity.vertices + 1, scene, stale.points);
  vertexRadii.SetFormat(hasThreshold ? GL_RG32UI : GL_R32UI);
  const std::size_t radiusCount = scene.RadiusWords() > 0 ? scene.capacity.vertices + 1 : 0;
  stale.points.size() + stale.radii.size() == scene.sets.size()
    ? vertexRadii.Resize(radiusCount)
    : vertexRadii.ResizeKeeping(radiusCount);
  hostSeconds = stopwatch.Seconds();
  if (radiusCount > 0)
  {
    FillRadii(stale.radii, grid);
  }
  if (!stale.points.empty())
  {
    SendPlacements(scene, stale.points, grid);
    Place(scene, stale.points);
  }
  Cut(RunsOf(scene, stale.cuts));
}

void UploadPass::SendThresholds(const Scene& scene, const Stale& stale)
{
  if (!hasThreshold)
  {
    thresholdValues.Release();
    return;
  }
  ResizeForSets(thresholdValues, scene.capacity.vertices + 1, scene, stale.thresholdValues);
  for (const PlacedSet* set : stale.thresholdValues)
  {
    const std::vector<float>& values = set->lines->threshold.values;
    thresholdValues.Write(set->firstVertex, values.size(), values.data());
  }
  std::vector<std::array<float, 2>> limits(scene.capacity.slots);
  for (const PlacedSet& set : scene.sets)
  {
    limits[set.slot] = set.lines->thresholdLimits;
  }
  if (limitInputs.Replace(Signature().Add(limits)))
  {
    thresholdLimits.Assign(limits);
  }
}

void UploadPass::Cut(const SegmentRuns& runs, SegmentMask* mask) const
{
  const Kernel cut = Kernel(device, "Upload/cut.comp").With(*this).Bind("radiiOut", vertexRadii);
  mask ? mask->Run(cut, WorkOn(runs, 8)) : cut.Run(WorkOn(runs, 8));
}

void UploadPass::Provide(Kernel& kernel) const
{
  kernel.With(tables)
    .Switch("RADII", radii)
    .Switch("THRESHOLD", hasThreshold)
    .Switch("MANY_SETS", hasManySets)
    .Bind("vertices", vertices)
    .Bind("vertexRadii", vertexRadii)
    .Bind("thresholdValues", thresholdValues)
    .Bind("thresholdLimits", thresholdLimits)
    .Set("uniformRadius", uniformRadius);
}

void UploadPass::FillRadii(const Stale::Sets& sets, const Grid& grid)
{
  for (const PlacedSet* set : sets)
  {
    const struct
    {
      float radius;
      std::uint32_t cut;
    } texel = { static_cast<float>(set->radiusPerWidth / grid.cellSize), UNCUT };
    vertexRadii.Repeat(set->firstVertex, set->lines->VertexCount(), &texel);
  }
}

void UploadPass::SendPlacements(const Scene& scene, const Stale::Sets& sets, const Grid& grid)
{
  const auto [lowest, highest] = std::minmax_element(sets.begin(), sets.end(),
    [](const PlacedSet* a, const PlacedSet* b) { return a->slot < b->slot; });
  const std::size_t firstSlot = (*lowest)->slot;
  std::vector<float> texels(((*highest)->slot + 1 - firstSlot) * PLACEMENT_TEXELS * 4);
  hasWidths = false;
  std::size_t vertexCount = 0;
  for (const PlacedSet* placed : sets)
  {
    const PlacedSet& set = *placed;
    const Matrix4& modelFromData = scene.sources[set.source].modelFromData;
    const Vec3 pivot = PivotOf(scene, set, anchor);
    const Vec3 pivotInGrid = grid.FromModel(TransformPoint(modelFromData, pivot));
    float* next = &texels[(set.slot - firstSlot) * PLACEMENT_TEXELS * 4];
    const auto append = [&next](const Vec4& texel) { next = std::copy_n(texel.begin(), 4, next); };
    for (std::size_t row = 0; row < 3; ++row)
    {
      append(ToVec4((1 / grid.cellSize) * ToVec3(&modelFromData[4 * row]), pivotInGrid[row]));
    }
    append(
      ToVec4(set.lines->PackedPositions() ? pivot : Vec3{}, set.radiusPerWidth / grid.cellSize));
    hasWidths = hasWidths || !set.lines->widths.empty();
    vertexCount += set.lines->VertexCount();
  }
  placements.Resize(scene.capacity.slots * PLACEMENT_TEXELS);
  placements.Write(firstSlot * PLACEMENT_TEXELS, texels.size() / 4, texels.data());
  stagedPoints.Resize(StagedCount(vertexCount));
  stagedWidths.Resize(hasWidths ? StagedCount(vertexCount) : 0);
}

void UploadPass::StagePoints(const Scene& scene, std::size_t begin, std::size_t end)
{
  std::vector<float> scratch;
  for (std::size_t vertex = begin; vertex < end;)
  {
    const PlacedSet& set = scene.SetOf(vertex);
    const std::size_t first = vertex - set.firstVertex;
    const std::size_t count = std::min(end, set.EndVertex()) - vertex;
    const float* packed = set.lines->PackedPositions();
    if (!packed)
    {
      scratch.resize(3 * count);
      set.lines->CopyPositions(first, first + count, PivotOf(scene, set, anchor), scratch.data());
    }
    stagedPoints.Write(vertex - begin, count, packed ? packed + 3 * first : scratch.data());
    if (hasWidths)
    {
      const std::vector<float>& widths = set.lines->widths;
      scratch.assign(widths.empty() ? count : 0, 1.0F);
      stagedWidths.Write(vertex - begin, count, widths.empty() ? scratch.data() : &widths[first]);
    }
    vertex += count;
  }
}

void UploadPass::Place(const Scene& scene, const Stale::Sets& sets)
{
  Kernel place(device, "Upload/place.comp");
  place.With(*this)
    .Switch("WIDTHS", hasWidths)
    .Bind("stagedPoints", stagedPoints)
    .Bind("stagedWidths", stagedWidths)
    .Bind("placements", placements)
    .Bind("verticesOut", vertices)
    .Bind("radiiOut", vertexRadii);
  Kernel closeLoops(device, "Upload/close_loops.comp");
  closeLoops.With(*this).Bind("verticesOut", vertices).Prepare();
  for (const auto& [first, last] : JoinedRanges(RunsOf(scene, sets)))
  {
    for (std::size_t begin = first; begin < last; begin += BatchVertices)
    {
      const std::size_t end = std::min(begin + BatchVertices, last);
      const std::size_t firstStaged = begin - std::min<std::size_t>(begin - first, STAGING_HALO);
      const Stopwatch stopwatch;
      StagePoints(scene, firstStaged, std::min(end + STAGING_HALO, last));
      hostSeconds += stopwatch.Seconds();
      place.Set("firstStaged", firstStaged)
        .Set("firstVertex", begin)
        .Run(end - begin, 2 * STAGING_HALO);
    }
  }
  Workload lines;
  for (const PlacedSet* set : sets)
  {
    lines.SkipTo(set->firstLine);
    // If the next set follows directly, the record between them reads as an empty line, and one
    // dispatch serves both.
    const PlacedSet* next = set == &scene.sets.back() ? nullptr : set + 1;
    const bool isFollowed =
      next && next->firstLine == set->EndLine() && next->firstVertex == set->EndVertex();
    lines.Append(set->lines->LineCount() + (isFollowed ? 1 : 0), 4);
  }
  closeLoops.Run(lines);
  const Buffer& joints = tables.Joints();
  if (joints.Size() > 0)
  {
    Kernel(device, "Upload/join.comp")
      .With(*this)
      .Bind("joints", joints)
      .Bind("verticesOut", vertices)
      .Run(joints.Size(), 4);
  }
}

}
