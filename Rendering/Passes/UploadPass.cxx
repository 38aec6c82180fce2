#include "UploadPass.h"

#include "Common/Stopwatch.h"
#include "Shaders/constants.h"

#include <algorithm>

namespace vrtl
{
namespace
{

constexpr std::size_t BatchVertices = std::size_t{ 1 } << 19U;

int RadiiOf(const Scene& scene)
{
  int radii = RADII_UNIFORM;
  for (const PlacedSet& set : scene.sets)
  {
    const bool differs = set.radiusPerWidth != scene.sets.front().radiusPerWidth;
    radii = std::max({ radii, set.lines->radii, differs ? RADII_PER_VERTEX : RADII_UNIFORM });
  }
  return radii;
}

bool HasJunctions(const Scene& scene)
{
  return std::any_of(scene.sets.begin(), scene.sets.end(),
    [](const PlacedSet& set) { return !set.lines->GetJunctions().tubes.empty(); });
}

/// For tubeOf() and tipsOf(), and for join.comp.
void AppendJunctions(
  const PlacedSet& set, std::vector<std::uint32_t>& records, std::vector<std::uint32_t>& joints)
{
  const Junctions& junctions = set.lines->GetJunctions();
  const std::vector<std::uint32_t>& starts = set.lines->LineStarts();
  const auto first = static_cast<std::uint32_t>(set.firstVertex);
  for (std::size_t line = 0; line < set.lines->LineCount(); ++line)
  {
    const std::array<std::uint32_t, 2> ends = { starts[line], starts[line + 1] - 1 };
    const Junctions::Tube tube =
      junctions.tubes.empty() ? Junctions::Tube{ ends[0], ends[1], ends } : junctions.tubes[line];
    records.insert(records.end(),
      { first + tube.firstVertex, first + tube.lastVertex, first + tube.tips[0],
        first + tube.tips[1] });
  }
  for (const auto& [one, other] : junctions.joints)
  {
    joints.insert(
      joints.end(), { first + one, other == Junctions::None ? NO_SEGMENT : first + other });
  }
}

std::size_t StagedCount(const Scene& scene)
{
  return std::min(scene.vertexCount, BatchVertices + std::size_t{ 2 } * STAGING_HALO);
}

/// The point of the data that is nearest to the anchor, from which its points are measured. For
/// floats that the device subtracts from, it is itself a float.
Vec3 PivotOf(const Scene& scene, const PlacedSet& set, const Vec3& anchor)
{
  const Source& source = scene.sources[set.source];
  const vtkBoundingBox& bounds = source.input->Bounds().whole;
  Vec3 pivot = TransformAffine(Inverse(source.worldFromData), anchor);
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

UploadPass::UploadPass(Device& owner)
  : device(owner)
  , vertices(owner, GL_RGBA32UI)
  , vertexLines(owner, GL_R32UI)
  , vertexRadii(owner, GL_R32UI)
  , lines(owner, GL_RG32UI)
  , joints(owner, GL_RG32UI)
  , placements(owner, GL_RGBA32F)
  , stagedPoints(owner, GL_RGB32F)
  , stagedWidths(owner, GL_R32F)
  , thresholds(owner)
{
}

std::size_t UploadPass::BytesFor(const Scene& scene)
{
  const std::size_t radiusBytes = RadiiOf(scene) == RADII_UNIFORM ? 0 : 4;
  return scene.vertexCount * (20 + (scene.HasThreshold() ? 8 : radiusBytes)) +
    ThresholdPass::BytesFor(scene) + scene.lineCount * (HasJunctions(scene) ? 40 : 8) +
    scene.sets.size() * PLACEMENT_TEXELS * 16 + StagedCount(scene) * 16;
}

void UploadPass::Run(const Scene& scene, const Hierarchy& hierarchy, const Stale& stale)
{
  const Grid& grid = hierarchy.Storage();
  anchor = hierarchy.Anchor();
  const Stopwatch stopwatch;
  if (stale.topology)
  {
    SendTopology(scene);
  }
  if (stale.points)
  {
    SendPlacements(scene, grid);
  }
  hostSeconds = stopwatch.Seconds();
  if (stale.points)
  {
    Place(scene);
  }
  thresholds.Run(
    scene, Kernel(device, "Upload/cut.comp").With(*this).Bind("radiiOut", vertexRadii), stale);
}

void UploadPass::Provide(Kernel& kernel) const
{
  kernel.Switch("RADII", radii)
    .Switch("THRESHOLD", hasThreshold)
    .Switch("MANY_SETS", hasManySets)
    .Bind("vertices", vertices)
    .Bind("vertexLines", vertexLines)
    .Bind("vertexRadii", vertexRadii)
    .Bind("lines", lines)
    .Set("firstTubeTexel", lines.Size() > lineCount + 1 ? lineCount + 1 : 0)
    .Set("uniformRadius", uniformRadius);
}

void UploadPass::SendTopology(const Scene& scene)
{
  hasManySets = scene.sets.size() > 1;
  vertexLines.Resize(scene.vertexCount);
  std::vector<std::uint32_t> records;
  records.reserve(2 * scene.lineCount + 2);
  std::vector<std::uint32_t> pending;
  std::size_t sent = 0;
  for (std::size_t index = 0; index < scene.sets.size(); ++index)
  {
    const PlacedSet& set = scene.sets[index];
    const std::vector<std::uint32_t>& starts = set.lines->LineStarts();
    for (std::size_t line = 0; line < set.lines->LineCount(); ++line)
    {
      records.push_back(set.firstVertex + starts[line]);
      records.push_back(index);
      pending.insert(pending.end(), starts[line + 1] - starts[line], set.firstLine + line);
      if (pending.size() >= BatchVertices)
      {
        vertexLines.Write(sent, pending.size(), pending.data());
        sent += pending.size();
        pending.clear();
      }
    }
  }
  vertexLines.Write(sent, pending.size(), pending.data());
  records.push_back(scene.vertexCount);
  records.push_back(0);
  std::vector<std::uint32_t> jointVertices;
  if (HasJunctions(scene))
  {
    for (const PlacedSet& set : scene.sets)
    {
      AppendJunctions(set, records, jointVertices);
    }
  }
  lineCount = scene.lineCount;
  lines.Assign(records);
  joints.Assign(jointVertices);

  // Loading the last segment reads one vertex further.
  vertices.Resize(scene.vertexCount + 1);
  const std::array<std::uint32_t, 4> spare{};
  vertices.Write(scene.vertexCount, 1, spare.data());
}

void UploadPass::SendPlacements(const Scene& scene, const Grid& grid)
{
  radii = RadiiOf(scene);
  uniformRadius = scene.sets.empty() ? 0 : scene.sets.front().radiusPerWidth / grid.cellSize;
  hasWidths = false;
  std::vector<float> texels;
  for (const PlacedSet& set : scene.sets)
  {
    const Matrix4& worldFromData = scene.sources[set.source].worldFromData;
    const Vec3 pivot = PivotOf(scene, set, anchor);
    const Vec3 pivotInGrid = grid.FromWorld(TransformPoint(worldFromData, pivot));
    const auto append = [&texels](const Vec4& texel)
    { texels.insert(texels.end(), texel.begin(), texel.end()); };
    for (std::size_t row = 0; row < 3; ++row)
    {
      append(ToVec4((1 / grid.cellSize) * ToVec3(&worldFromData[4 * row]), pivotInGrid[row]));
    }
    append(
      ToVec4(set.lines->PackedPositions() ? pivot : Vec3{}, set.radiusPerWidth / grid.cellSize));
    hasWidths = hasWidths || !set.lines->widths.empty();
  }
  placements.Assign(texels);
  hasThreshold = scene.HasThreshold();
  vertexRadii.SetFormat(hasThreshold ? GL_RG32UI : GL_R32UI);
  vertexRadii.Resize(radii == RADII_UNIFORM && !hasThreshold ? 0 : scene.vertexCount);
  stagedPoints.Resize(StagedCount(scene));
  stagedWidths.Resize(hasWidths ? StagedCount(scene) : 0);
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

void UploadPass::Place(const Scene& scene)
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
  for (std::size_t begin = 0; begin < scene.vertexCount; begin += BatchVertices)
  {
    const std::size_t end = std::min(begin + BatchVertices, scene.vertexCount);
    const std::size_t firstStaged = begin - std::min<std::size_t>(begin, STAGING_HALO);
    const Stopwatch stopwatch;
    StagePoints(scene, firstStaged, std::min(end + STAGING_HALO, scene.vertexCount));
    hostSeconds += stopwatch.Seconds();
    place.Set("firstStaged", firstStaged)
      .Set("firstVertex", begin)
      .Run(end - begin, 2 * STAGING_HALO);
  }
  closeLoops.Run(scene.lineCount, 4);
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
