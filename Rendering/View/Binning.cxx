#include "Binning.h"

#include "Shaders/constants.h"

#include <algorithm>

namespace vrtl
{
namespace
{

/// The tiles that a probe's segment covers, roughly.
double TilesCovered(const Probe& probe, const Matrix4& clipFromModel, const View& view, int side)
{
  const Vec4 start = clipFromModel * ToVec4(probe.position, 1);
  if (!IsUnclipped(start))
  {
    return 0;
  }
  const Vec4 end = clipFromModel * ToVec4(probe.position + probe.step, 1);
  double length = 0;
  for (std::size_t axis = 0; axis < 2; ++axis)
  {
    const double across = end[3] > 0 ? std::abs(end[axis] / end[3] - start[axis] / start[3]) : 2;
    length += std::min(0.5 * across, 1.0) * view.size[axis] / side;
  }
  const double width =
    probe.radius * Length(ToVec3(&clipFromModel[4])) / start[3] * view.size[1] / side;
  return (length + width + 1) * (width + 1);
}

/// Being in the outermost of several boxes does not count, since that is mostly empty.
bool IsEyeAmongLines(const Boxes& boxes, const View& view)
{
  const Vec3 eye = TransformPoint(Inverse(view.viewFromModel), {});
  return std::any_of(boxes.begin(), boxes.end() - (boxes.size() > 1 ? 1 : 0),
    [&](const Box& box) { return box.Holds(eye); });
}

}

Tiling TilingOf(const std::array<int, 2>& size, int side, int most)
{
  for (;; side *= 2)
  {
    const Tiling tiles = { std::max((size[0] + side - 1) / side, 1),
      std::max((size[1] + side - 1) / side, 1), side };
    if (tiles[0] * tiles[1] <= most)
    {
      return tiles;
    }
  }
}

Binning::Binning(const Hierarchy& hierarchy)
  : marched(hierarchy.InView())
{
}

Binning::Binning(const Scene& scene, const Hierarchy& hierarchy, const View& view)
  : Binning(hierarchy)
{
  const Tiling tiles = TilesOf(view);
  const Boxes& boxes = hierarchy.All();
  const Matrix4 clipFromModel = view.clipFromView * view.viewFromModel;
  std::vector<double> ofBoxes(boxes.size());
  std::vector<double> testsOfBoxes(boxes.size());
  for (Probe probe : hierarchy.GetProbes())
  {
    const double covered = TilesCovered(probe, clipFromModel, view, tiles[2]);
    std::size_t holder = 0;
    while (covered > 0 && holder + 1 < boxes.size() && !boxes[holder].Holds(probe.position))
    {
      ++holder;
    }
    ofBoxes[holder] += probe.points * covered;
    // Marching tests a segment against every ray through its cells.
    probe.radius += 0.5 * boxes[holder].grid.cellSize;
    testsOfBoxes[holder] += probe.points * TilesCovered(probe, clipFromModel, view, 1);
  }
  const double perTile = !scene.HasLayer(LAYER_TRANSLUCENT) && IsEyeAmongLines(boxes, view)
    ? TILE_ENTRIES_FROM_WITHIN
    : TILE_ENTRIES;
  double savedTests = TESTS_OF_MARCH * view.size[0] * view.size[1];
  for (std::size_t index = boxes.size(); index-- > 0;)
  {
    // Marching costs by the pixels that a box covers.
    const PixelRect rect = view.Cover(boxes[index].axes.ToModel(boxes[index].grid.ModelBox()));
    const double covered = (1.0 * rect[2] / tiles[2] + 1) * (1.0 * rect[3] / tiles[2] + 1);
    if (entries + ofBoxes[index] > TILE_FILL * perTile * tiles[0] * tiles[1] ||
      ofBoxes[index] > perTile * covered)
    {
      break;
    }
    entries += ofBoxes[index];
    marched &= ~(std::uint64_t{ 1 } << index);
    savedTests += testsOfBoxes[index];
  }
  if (marched != hierarchy.InView())
  {
    double segments = 0;
    for (const auto& [first, end] : Runs(scene, hierarchy, view))
    {
      segments += static_cast<double>(end - first);
    }
    listsAny = TESTS_OF_TILED_SEGMENT * segments < savedTests;
  }
  marched = listsAny ? marched : hierarchy.InView();
}

std::optional<Binning> Binning::OfLayer(
  const Scene& scene, const Hierarchy& hierarchy, const View& view, int layer)
{
  const Tiling tiles = TilesOf(view);
  std::size_t vertices = 0;
  for (const PlacedSet& set : scene.sets)
  {
    vertices += (set.layers & layer) != 0 ? set.lines->VertexCount() : 0;
  }
  if (vertices == 0 ||
    static_cast<double>(vertices) > MOST_TILED_LAYER_SHARE * static_cast<double>(scene.vertexCount))
  {
    return std::nullopt;
  }
  Binning binning(hierarchy);
  const Matrix4 clipFromModel = view.clipFromView * view.viewFromModel;
  for (const PlacedSet& set : scene.sets)
  {
    const auto count = static_cast<double>(set.lines->VertexCount());
    const std::size_t probes =
      (set.layers & layer) != 0 ? 1 + 512 * set.lines->VertexCount() / vertices : 0;
    for (std::size_t index = 0; index < probes; ++index)
    {
      const auto vertex = static_cast<std::size_t>(count * EvenShare(index));
      binning.entries += count / static_cast<double>(probes) *
        TilesCovered(ProbeAt(scene, set, vertex, 1), clipFromModel, view, tiles[2]);
    }
  }
  binning.marched = 0;
  binning.listsAny = true;
  binning.onlyLayer = layer;
  const bool isSparse = binning.entries <= TILE_ENTRIES * tiles[0] * tiles[1];
  return isSparse ? std::optional(binning) : std::nullopt;
}

std::size_t Binning::MostEntries(const View& view) const
{
  const Tiling tiles = TilesOf(view);
  const std::size_t step = std::size_t{ 2 } * TILE_ENTRIES * tiles[0] * tiles[1];
  return listsAny ? step * (1 + static_cast<std::size_t>(2 * entries) / step) : 0;
}

std::size_t Binning::CapacityFor(const View& view, std::size_t held) const
{
  const std::size_t most = MostEntries(view);
  const std::size_t likely = std::min(static_cast<std::size_t>(2 * entries) + 4096, most);
  // One layer's few lines take far less than a step.
  return onlyLayer == 0 ? most : likely <= held ? likely : std::min(2 * likely, most);
}

std::vector<std::array<std::size_t, 2>> Binning::Runs(
  const Scene& scene, const Hierarchy& hierarchy, const View& view) const
{
  const auto isHeld = [&](const vtkBoundingBox& bounds)
  {
    bool held = false;
    for (std::size_t index = 0; index < hierarchy.All().size() && !held; ++index)
    {
      held = (marched >> index & 1U) != 0;
      for (int corner = 0; corner < 8 && held; ++corner)
      {
        held = hierarchy.All()[index].Holds(Corner(bounds, corner));
      }
    }
    return held;
  };
  std::vector<std::array<std::size_t, 2>> runs;
  // No run may cross vertices that belong to no listed set.
  std::size_t lastGap = 0;
  std::size_t lastEnd = 0;
  for (const PlacedSet& set : scene.sets)
  {
    if (onlyLayer != 0 && (set.layers & onlyLayer) == 0)
    {
      continue;
    }
    lastGap = set.firstVertex > lastEnd ? set.firstVertex : lastGap;
    lastEnd = set.EndVertex();
    const std::vector<LineSet::Chunk>& chunks = set.lines->Chunks();
    for (std::size_t index = 0; index < chunks.size(); ++index)
    {
      // The last segment ends in the next chunk.
      vtkBoundingBox bounds = chunks[index].bounds;
      bounds.AddBox(chunks[std::min(index + 1, chunks.size() - 1)].bounds);
      bounds = Padded(TransformBox(scene.sources[set.source].modelFromData, bounds),
        scene.extents[set.source].oversize * hierarchy.All().back().radius);
      if (!bounds.IsValid() || isHeld(bounds) || !view.MayShow(bounds))
      {
        continue;
      }
      const std::size_t first = set.firstVertex + chunks[index].begin;
      // Short gaps are bridged: idle threads cost less than another dispatch.
      if (runs.empty() || runs.back()[0] < lastGap ||
        first > runs.back()[1] + scene.vertexCount / 16)
      {
        runs.push_back({ first, first });
      }
      runs.back()[1] = set.firstVertex + chunks[index].end;
    }
  }
  return runs;
}

}
