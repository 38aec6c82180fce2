#include "PatternCoordinates.h"

#include "Common/JoinedLines.h"
#include "Shaders/constants.h"

#include <algorithm>
#include <numeric>
#include <unordered_map>

namespace vrtl
{
namespace
{

/// Measures the set's lines, joined as they are drawn.
class Lengths
{
public:
  Lengths(const LineSet& measured, bool joinsCells)
    : set(measured)
    , lines(measured.Data(), joinsCells && !measured.GetJunctions().cells.empty())
    , times(CellJoints::TimesOf(measured.Data()))
    , lineOfCell(measured.LineCount())
    , lengths(measured.VertexCount())
  {
    const std::vector<std::uint32_t>& cells = set.GetJunctions().cells;
    for (std::size_t line = 0; line < lineOfCell.size(); ++line)
    {
      lineOfCell[cells.empty() ? line : cells[line]] = line;
    }
  }

  std::vector<float> Measure()
  {
    JoinedLines::Path path;
    for (vtkIdType line = 0; line < lines.Count(); ++line)
    {
      atPoints.clear();
      lines.ForPaths(line, path,
        [&](const JoinedLines::Path&)
        {
          ListVertices(path);
          MeasureListed(lines.PathCount(line) > 1);
        });
    }
    return std::move(lengths);
  }

private:
  void ListVertices(const JoinedLines::Path& path)
  {
    vertices.clear();
    for (const vtkIdType entry : path.entries)
    {
      const std::size_t line = lineOfCell[entry / 2];
      const std::ptrdiff_t count = set.LineStarts()[line + 1] - set.LineStarts()[line];
      vertices.resize(vertices.size() + count);
      std::iota(vertices.end() - count, vertices.end(), set.LineStarts()[line]);
      if (entry % 2 == 1)
      {
        std::reverse(vertices.end() - count, vertices.end());
      }
    }
    // A half that was traced backwards may be all that there is of a streamline.
    if (times && !vertices.empty() && TimeAt(vertices.back()) < TimeAt(vertices.front()))
    {
      std::reverse(vertices.begin(), vertices.end());
    }
  }

  double TimeAt(std::size_t vertex) const { return times->GetComponent(set.PointId(vertex), 0); }

  void MeasureListed(bool branches)
  {
    along.assign(vertices.size(), 0);
    Vec3 previous{};
    for (std::size_t index = 0; index < vertices.size(); ++index)
    {
      set.ForPositions(vertices[index], vertices[index] + 1,
        [&](std::size_t, const Vec3& position)
        {
          const double step = Length(position - std::exchange(previous, position));
          along[index] = index == 0 ? 0 : along[index - 1] + (std::isfinite(step) ? step : 0);
        });
    }
    // A branch goes on from where it meets the paths before it.
    double start = 0;
    for (std::size_t index = vertices.size(); branches && index-- > 0;)
    {
      const auto met = atPoints.find(set.PointId(vertices[index]));
      start = met == atPoints.end() ? start : met->second - along[index];
    }
    for (std::size_t index = 0; index < vertices.size(); ++index)
    {
      lengths[vertices[index]] =
        static_cast<float>(std::clamp<double>(start + along[index], -NO_COORDINATE, NO_COORDINATE));
      if (branches)
      {
        atPoints.emplace(set.PointId(vertices[index]), start + along[index]);
      }
    }
  }

  const LineSet& set;
  JoinedLines lines;
  vtkDataArray* times;
  std::vector<std::size_t> lineOfCell;
  std::vector<float> lengths;
  /// Of the path and the line in hand.
  std::vector<std::size_t> vertices;
  std::vector<double> along;
  std::unordered_map<vtkIdType, double> atPoints;
};

void CountRates(const LineSet& set, PatternCoordinates& coordinates)
{
  constexpr std::size_t MostTried = 4096;
  const std::size_t tried = std::min(set.VertexCount(), MostTried);
  const double each = static_cast<double>(set.VertexCount()) / static_cast<double>(tried);
  for (std::size_t index = 0; index < tried; ++index)
  {
    const std::size_t vertex = tried < MostTried
      ? index
      : static_cast<std::size_t>(EvenShare(index) * static_cast<double>(set.VertexCount()));
    if (vertex + 1 < set.LineStarts()[set.LineOf(vertex) + 1])
    {
      const float* values = &coordinates.values[vertex];
      const double length = Length(set.Position(vertex + 1) - set.Position(vertex));
      const double rate = std::abs(values[1] - values[0]) / length;
      if (std::isnormal(rate) && std::max(values[0], values[1]) < NO_COORDINATE)
      {
        coordinates.lengthsByRate[std::round(2 * std::log2(rate)) / 2] += each * length;
      }
    }
  }
}

PatternCoordinates CoordinatesIn(const LineSet& set, vtkDataArray* array, bool onCells)
{
  PatternCoordinates coordinates;
  coordinates.offset = OffsetFor(array);
  coordinates.values.resize(set.VertexCount());
  ForValues(set, array, onCells,
    [&](std::size_t vertex, double value)
    {
      value -= coordinates.offset;
      coordinates.values[vertex] =
        std::abs(value) < NO_COORDINATE ? static_cast<float>(value) : NO_COORDINATE;
    });
  CountRates(set, coordinates);
  return coordinates;
}

}

void UpdatePatternCoordinates(LineSet& set, const LineArrays& arrays)
{
  vtkDataArray* array = arrays.pattern.FindIn(set.Data());
  const Signature current = arrays.hasPattern
    ? Signature().Add(set.PointsRevision(), TimeOf(array), arrays.pattern.association,
        TimeOf(CellJoints::TimesOf(set.Data())))
    : Signature();
  if (!set.patternRevision.Update(current))
  {
    return;
  }
  set.pattern = {};
  if (arrays.hasPattern && array)
  {
    set.pattern = CoordinatesIn(set, array, arrays.pattern.IsOnCells());
  }
  else if (arrays.hasPattern)
  {
    set.pattern.values = Lengths(set, arrays.joinsCells).Measure();
  }
}

}
