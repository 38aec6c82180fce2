#include "Edit.h"

#include <limits>
#include <numeric>

namespace vrtl
{
namespace
{

enum class Side
{
  Kept,
  Near,
  Removed
};

Side SideOf(const std::vector<Vec4>& planes, const Vec3& start, const Vec3& end, double radius)
{
  Side side = Side::Kept;
  for (const Vec4& plane : planes)
  {
    const Vec3 normal = ToVec3(plane.data());
    const double first = Dot(normal, start) + plane[3];
    const double second = Dot(normal, end) + plane[3];
    const double reach = radius * Length(normal);
    if (std::max(first, second) < -reach)
    {
      return Side::Removed;
    }
    side = std::min(first, second) < reach ? Side::Near : side;
  }
  return side;
}

}

SegmentRun::SegmentRun(const Scene& scene, const PlacedSet& set)
  : first(set.firstVertex)
  , end(set.EndVertex())
  , segments(set.lines->SegmentCount())
  , chunks(set.lines->SharedChunks())
  , modelFromData(scene.sources[set.source].modelFromData)
  , oversize(scene.extents[set.source].oversize)
  , isThinned(scene.IsThinned(set))
{
}

SegmentRuns RunsOf(const Scene& scene, const std::vector<const PlacedSet*>& sets)
{
  SegmentRuns runs;
  for (const PlacedSet* set : sets)
  {
    runs.emplace_back(scene, *set);
  }
  return runs;
}

std::size_t VerticesOf(const SegmentRuns& runs)
{
  return std::accumulate(runs.begin(), runs.end(), std::size_t{ 0 },
    [](std::size_t sum, const SegmentRun& run) { return sum + run.end - run.first; });
}

std::size_t SegmentsOf(const SegmentRuns& runs)
{
  return std::accumulate(runs.begin(), runs.end(), std::size_t{ 0 },
    [](std::size_t sum, const SegmentRun& run) { return sum + run.segments; });
}

std::vector<std::array<std::size_t, 2>> JoinedRanges(const SegmentRuns& runs)
{
  std::vector<std::array<std::size_t, 2>> ranges;
  for (const SegmentRun& run : runs)
  {
    if (ranges.empty() || ranges.back()[1] != run.first)
    {
      ranges.push_back({ run.first, run.first });
    }
    ranges.back()[1] = run.end;
  }
  return ranges;
}

std::array<float, 4> Recut::Swept() const
{
  constexpr float Most = std::numeric_limits<float>::max();
  std::array<float, 4> swept = { Most, -Most, Most, -Most };
  for (std::size_t limit = 0; limit < 2; ++limit)
  {
    if (before.limits[limit] != after.limits[limit])
    {
      swept[2 * limit] = std::min(before.limits[limit], after.limits[limit]);
      swept[2 * limit + 1] = std::max(before.limits[limit], after.limits[limit]);
    }
  }
  return swept;
}

double Recut::SegmentsPassed(const Scene& scene, const PlacedSet& set, std::size_t tried) const
{
  const LineSet& lines = *set.lines;
  const std::vector<float>& values = lines.threshold.values;
  const std::array<float, 4> swept = Swept();
  const auto count = static_cast<double>(lines.VertexCount());
  double passed = 0;
  for (std::size_t index = 0; index < tried; ++index)
  {
    const auto vertex = static_cast<std::size_t>(count * EvenShare(index));
    const std::size_t next =
      std::min<std::size_t>(vertex + 1, lines.LineStarts()[lines.LineOf(vertex) + 1] - 1);
    bool isPassed = false;
    if (!values.empty())
    {
      const auto [low, high] = std::minmax(values[vertex], values[next]);
      isPassed = (low <= swept[1] && high >= swept[0]) || (low <= swept[3] && high >= swept[2]);
    }
    if (before.planes != after.planes)
    {
      const Matrix4& modelFromData = scene.sources[set.source].modelFromData;
      const Vec3 start = TransformAffine(modelFromData, lines.Position(vertex));
      const Vec3 end = TransformAffine(modelFromData, lines.Position(next));
      const double radius = scene.extents[set.source].radius;
      const Side side = SideOf(before.planes, start, end, radius);
      isPassed = isPassed || side == Side::Near || side != SideOf(after.planes, start, end, radius);
    }
    passed += isPassed ? 1 : 0;
  }
  return passed * count / static_cast<double>(tried);
}

}
