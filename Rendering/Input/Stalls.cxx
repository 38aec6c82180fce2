#include "Stalls.h"

#include <algorithm>

namespace vrtl
{
namespace
{

/// How far a stall reaches from its first point, in radii.
constexpr double Reach = 1.0 / 32;
constexpr std::size_t LeastVertices = 4;
/// The largest stride of the sample by which a set is tested for stalls.
constexpr std::size_t WidestStride = 256;

/// Tells whether the tube at one vertex is all but the same as at another.
class Nearness
{
public:
  Nearness(const LineSet& lines, double unitRadius, std::size_t vertex, const Vec3& position)
    : widths(lines.widths)
    , radius(unitRadius)
    , ownPosition(position)
    , ownRadius(RadiusAt(vertex))
  {
  }

  /// False if either vertex is hidden or not finite.
  bool Holds(std::size_t vertex, const Vec3& position) const
  {
    const Vec3 way = position - ownPosition;
    const double left = Reach * ownRadius - std::abs(RadiusAt(vertex) - ownRadius);
    return left >= 0 && Dot(way, way) <= left * left;
  }

private:
  double RadiusAt(std::size_t vertex) const
  {
    return widths.empty() ? radius : radius * widths[vertex];
  }

  const std::vector<float>& widths;
  double radius;
  Vec3 ownPosition;
  double ownRadius;
};

/// Tests a sample, so that sets without stalls need no pass over all their points.
bool SeemsToStall(const LineSet& set, double radius)
{
  const std::size_t stride = std::clamp<std::size_t>(set.VertexCount() / 1024, 1, WidestStride);
  for (std::size_t first = 0; first + LeastVertices <= set.VertexCount(); first += stride)
  {
    const std::size_t last = first + LeastVertices - 1;
    if (Nearness(set, radius, first, set.Position(first)).Holds(last, set.Position(last)) &&
      set.LineOf(first) == set.LineOf(last))
    {
      return true;
    }
  }
  return false;
}

/// Keeps the vertices after the first of a run. Of a stall they are the last, and those that a
/// threshold would keep longest from either side.
void KeepRun(
  const LineSet& set, std::size_t first, std::size_t last, std::vector<std::uint32_t>& kept)
{
  const std::vector<float>& values = set.threshold.values;
  std::array<std::size_t, 3> chosen = { last, last, last };
  if (last - first + 1 < LeastVertices)
  {
    chosen[0] = std::min(first + 1, last);
  }
  else if (!values.empty())
  {
    const auto [least, most] = std::minmax_element(&values[first], &values[last] + 1);
    chosen[0] = std::min(least, most) - values.data();
    chosen[1] = std::max(least, most) - values.data();
  }
  for (const std::size_t vertex : chosen)
  {
    if (vertex > kept.back())
    {
      kept.push_back(vertex);
    }
  }
}

}

std::vector<std::uint32_t> VerticesWithoutStalls(const LineSet& set, double radius)
{
  std::vector<std::uint32_t> kept;
  if (!SeemsToStall(set, radius))
  {
    return kept;
  }
  // A translucent ray searches a stall anew for every few of its segments.
  double cost = 0;
  for (std::size_t line = 0; line < set.LineCount(); ++line)
  {
    std::size_t first = set.LineStarts()[line];
    const std::size_t end = set.LineStarts()[line + 1];
    std::optional<Nearness> run;
    const auto endRun = [&](std::size_t next)
    {
      KeepRun(set, first, next - 1, kept);
      cost += next - first < LeastVertices ? 0 : std::pow(static_cast<double>(next - first), 2);
    };
    set.ForPositions(first, end,
      [&](std::size_t vertex, const Vec3& position)
      {
        if (run && run->Holds(vertex, position))
        {
          return;
        }
        if (run)
        {
          endRun(vertex);
        }
        first = vertex;
        kept.push_back(vertex);
        run.emplace(set, radius, vertex, position);
      });
    if (run)
    {
      endRun(end);
    }
  }
  return 4 * cost >= static_cast<double>(set.VertexCount()) ? kept : std::vector<std::uint32_t>();
}

}
