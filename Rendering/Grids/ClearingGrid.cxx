#include "ClearingGrid.h"

#include "Shaders/constants.h"

namespace vrtl
{
namespace
{

/// The blur then ends within five widths of a tube.
constexpr double RadiiInCell = 1.6;
constexpr int MostCellsAlong = 512;

/// Calls `use` with each point of a segment that makes others fade, in the model. Stray points
/// are left out, and then the result is false.
template <typename Use>
bool ForImportantPoints(const Scene& scene, const Clearing& clearing, const Use& use)
{
  bool tookAll = true;
  for (const PlacedSet& set : scene.sets)
  {
    const LineSet& lines = *set.lines;
    const std::vector<std::uint16_t>& values = lines.importances.values;
    const Matrix4& modelFromData = scene.sources[set.source].modelFromData;
    const vtkBoundingBox& bulk = scene.extents[set.source].bulk;
    for (std::size_t line = 0; line < lines.LineCount() && clearing.Counts(scene, set); ++line)
    {
      const std::size_t begin = lines.LineStarts()[line];
      const std::size_t end = lines.LineStarts()[line + 1];
      lines.ForPositions(begin, end,
        [&](std::size_t vertex, const Vec3& position)
        {
          const bool isImportant = values.empty() ||
            std::max({ values[std::max(vertex, begin + 1) - 1], values[vertex],
              values[std::min(vertex + 1, end - 1)] }) > clearing.thresholds[0];
          if (isImportant && Contains(bulk, position))
          {
            use(TransformAffine(modelFromData, position));
          }
          tookAll = tookAll && (!isImportant || Contains(bulk, position) || !IsFinite(position));
        });
    }
  }
  return tookAll;
}

/// The points that lie farthest each way along each axis. Ties do not depend on the points' order.
struct Extremes
{
  void Add(const Vec3& point)
  {
    points.resize(6, point);
    for (std::size_t axis = 0; axis < 3; ++axis)
    {
      const auto precedes = [axis](const Vec3& a, const Vec3& b)
      { return a[axis] < b[axis] || (a[axis] == b[axis] && a < b); };
      points[2 * axis] = std::min(points[2 * axis], point, precedes);
      points[2 * axis + 1] = std::max(points[2 * axis + 1], point, precedes);
    }
  }

  Extremes OfAll(const Processes& processes) const
  {
    std::vector<double> numbers;
    for (const Vec3& point : points)
    {
      numbers.insert(numbers.end(), point.begin(), point.end());
    }
    numbers = processes.Gather(std::move(numbers));
    Extremes all;
    for (std::size_t first = 0; first < numbers.size(); first += 3)
    {
      all.Add(ToVec3(&numbers[first]));
    }
    return all;
  }

  vtkBoundingBox Bounds() const
  {
    vtkBoundingBox bounds;
    for (Vec3 point : points)
    {
      bounds.AddPoint(point.data());
    }
    return bounds;
  }

  /// The first axis runs between the two points that lie farthest apart.
  Axes LongAxes() const
  {
    Vec3 longest{};
    for (std::size_t pair = 0; pair < points.size() * points.size(); ++pair)
    {
      const Vec3 way = points[pair / points.size()] - points[pair % points.size()];
      longest = Length(way) > Length(longest) ? way : longest;
    }
    Axes axes;
    axes.rows[0] = Normalized(longest);
    vtkMath::Perpendiculars(axes.rows[0].data(), axes.rows[1].data(), axes.rows[2].data(), 0);
    return axes;
  }

  std::vector<Vec3> points;
};

Grid GridRound(const vtkBoundingBox& bounds, double finestCell)
{
  Grid grid;
  // Cells grow in steps, so that lines which move seldom change the opening's softness.
  for (grid.cellSize = finestCell;; grid.cellSize *= 1.05)
  {
    Vec3 sides{};
    for (int axis = 0; axis < 3; ++axis)
    {
      sides[axis] = std::ceil(bounds.GetLength(axis) / grid.cellSize) + 2 * CLEARING_MARGIN;
    }
    if (std::max({ sides[0], sides[1], sides[2] }) <= MostCellsAlong &&
      sides[0] * sides[1] * sides[2] <= ClearingGrid::MaxCells)
    {
      std::copy(sides.begin(), sides.end(), grid.cells.begin());
      grid.origin = Centre(bounds) - 0.5 * grid.cellSize * sides;
      return grid;
    }
  }
}

}

ClearingGrid ClearingGrid::Fit(const Scene& scene)
{
  const Clearing& clearing = scene.clearing.value();
  double radius = 0;
  for (const PlacedSet& set : scene.sets)
  {
    radius = std::max(radius, clearing.Counts(scene, set) ? scene.extents[set.source].radius : 0);
  }
  const double finestCell = RadiiInCell * scene.processes.Max(radius);

  ClearingGrid fitted;
  Extremes extremes;
  fitted.holdsAll = ForImportantPoints(scene, clearing, [&](const Vec3& at) { extremes.Add(at); });
  extremes = extremes.OfAll(scene.processes);
  if (extremes.points.empty())
  {
    extremes.Add(Centre(scene.bounds));
  }
  fitted.grid = GridRound(extremes.Bounds(), finestCell);

  // A thin, slanting bundle fills little of its bounds.
  constexpr double LeastGain = 1.25;
  if (fitted.grid.cellSize > LeastGain * finestCell)
  {
    const Axes axes = extremes.LongAxes();
    vtkBoundingBox bounds;
    ForImportantPoints(
      scene, clearing, [&](const Vec3& at) { bounds.AddPoint(axes.FromModel(at).data()); });
    const Grid turned = GridRound(scene.processes.Union(bounds), finestCell);
    if (fitted.grid.cellSize > LeastGain * turned.cellSize)
    {
      fitted.axes = axes;
      fitted.grid = turned;
    }
  }
  return fitted;
}

}
