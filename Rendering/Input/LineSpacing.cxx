#include "LineSpacing.h"

#include "Common/Tractography.h"

#include <algorithm>

namespace vrtl
{
namespace
{

/// With more vertices, only every n-th line is searched.
constexpr std::size_t MostVertices = std::size_t{ 1 } << 20U;
constexpr std::size_t PlaceCount = 255;
constexpr double MostCellsAlong = 64;

/// A place on a line, and how far the nearest other one crosses the plane that is square to it.
/// That needs no knowledge of which cells are one line.
struct Place
{
  void Meet(const Vec3& start, const Vec3& end, double least)
  {
    const double before = Dot(start - position, tangent);
    const double after = Dot(end - position, tangent);
    if ((before < 0) != (after < 0))
    {
      const double apart = Length(start + (before / (before - after)) * (end - start) - position);
      nearest = apart > least ? std::min(nearest, apart) : nearest;
    }
  }

  Vec3 position;
  Vec3 tangent;
  double nearest;
};

/// Calls `use` with the ends and the length of each segment that has no stray point.
template <typename Use>
void ForSegments(const LineInput& input, std::size_t stride, const Use& use)
{
  const vtkBoundingBox& bulk = input.Bounds().reported;
  std::size_t number = 0;
  for (const auto& set : input.Sets())
  {
    const std::vector<Junctions::Tube>& tubes = set->GetJunctions().tubes;
    for (std::size_t line = 0; line < set->LineCount(); ++line)
    {
      const std::size_t first = set->LineStarts()[line];
      number += tubes.empty() || tubes[line].firstVertex == first ? 1 : 0;
      Vec3 start{};
      set->ForPositions(first, number % stride == 0 ? set->LineStarts()[line + 1] : first,
        [&](std::size_t vertex, const Vec3& end)
        {
          if (vertex > first && Contains(bulk, start) && Contains(bulk, end))
          {
            use(start, end, Length(end - start));
          }
          start = end;
        });
    }
  }
}

/// Evenly along the length of all lines.
std::vector<Place> ChoosePlaces(const LineInput& input, std::size_t stride, double reach)
{
  double whole = 0;
  ForSegments(input, stride, [&](const Vec3&, const Vec3&, double length) { whole += length; });
  std::vector<double> distances(PlaceCount);
  for (std::size_t index = 0; index < PlaceCount; ++index)
  {
    distances[index] = EvenShare(index + 1) * whole;
  }
  std::sort(distances.begin(), distances.end());
  std::vector<Place> places;
  double passed = 0;
  ForSegments(input, stride,
    [&](const Vec3& start, const Vec3& end, double length)
    {
      while (places.size() < PlaceCount && distances[places.size()] < passed + length)
      {
        const Vec3 tangent = (1 / length) * (end - start);
        places.push_back({ start + (distances[places.size()] - passed) * tangent, tangent, reach });
      }
      passed += length;
    });
  return places;
}

/// Lists each place in its own cell of a coarse grid, and in those round it.
class PlaceGrid
{
public:
  PlaceGrid(std::vector<Place>& places, const vtkBoundingBox& bounds, double side)
    : origin(Corner(bounds, 0))
    , cellSize(side)
    , cellsAlong(static_cast<std::size_t>(bounds.GetMaxLength() / side) + 4)
    , cells(cellsAlong * cellsAlong * cellsAlong)
  {
    for (Place& place : places)
    {
      const std::size_t first = IndexOf(place.position) - (cellsAlong + 1) * cellsAlong - 1;
      for (std::size_t next = 0; next < 27; ++next)
      {
        cells[first + next % 3 + cellsAlong * (next / 3 % 3 + cellsAlong * (next / 9))].push_back(
          &place);
      }
    }
  }

  const std::vector<Place*>& Near(const Vec3& point) const { return cells[IndexOf(point)]; }

private:
  std::size_t IndexOf(const Vec3& point) const
  {
    const auto along = [&](std::size_t axis)
    { return static_cast<std::size_t>(std::fmax((point[axis] - origin[axis]) / cellSize, 0)) + 1; };
    return along(0) + cellsAlong * (along(1) + cellsAlong * along(2));
  }

  Vec3 origin;
  double cellSize;
  std::size_t cellsAlong;
  std::vector<std::vector<Place*>> cells;
};

}

double LineSpacingOf(const LineInput& input, double reach)
{
  std::size_t vertices = 0;
  std::size_t lines = 0;
  for (const auto& set : input.Sets())
  {
    vertices += set->VertexCount();
    lines += set->LineCount();
  }
  const std::size_t stride = 1 + std::min(vertices / MostVertices, lines / 4096);
  // With one line in n, neighbours lie the square root of n times as far apart.
  const double thinning = std::sqrt(static_cast<double>(stride));
  std::vector<Place> places = ChoosePlaces(input, stride, reach * thinning);
  if (places.empty())
  {
    return reach;
  }
  const vtkBoundingBox& bulk = input.Bounds().reported;
  const double side = std::max(1.5 * reach * thinning, bulk.GetMaxLength() / MostCellsAlong);
  const PlaceGrid grid(places, bulk, side);
  // Nearer than this is the place's own line, or a copy of it.
  const double least = 1e-4 * reach;
  ForSegments(input, stride,
    [&](const Vec3& start, const Vec3& end, double length)
    {
      const int pieces = static_cast<int>(1.5 * length / side) + 1;
      for (int piece = 0; piece < pieces; ++piece)
      {
        for (Place* place : grid.Near(start + ((piece + 0.5) / pieces) * (end - start)))
        {
          place->Meet(start, end, least);
        }
      }
    });
  const auto middle = places.begin() + static_cast<std::ptrdiff_t>(places.size() / 2);
  std::nth_element(places.begin(), middle, places.end(),
    [](const Place& a, const Place& b) { return a.nearest < b.nearest; });
  return middle->nearest / thinning;
}

double RadiusFromSpacing(const LineInput& input, double size)
{
  constexpr double ShareOfSpacing = 0.35;
  // Where the data is 800 pixels long, tubes are then from one to eight pixels wide. Fibres are
  // meant to be seen as bundles, which thinner ones would turn into fur.
  const bool areFibres = !input.Sets().empty() && IsTractography(input.Sets().front()->Data());
  const double thinnest = size / (areFibres ? 1000 : 1600);
  const double thickest = size / 200;
  return std::clamp(
    ShareOfSpacing * LineSpacingOf(input, thickest / ShareOfSpacing), thinnest, thickest);
}

}
