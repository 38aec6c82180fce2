#include "LineSet.h"

#include "Common/LineCells.h"

#include <vtkCellArray.h>

#include <algorithm>
#include <limits>
#include <numeric>
#include <stdexcept>
#include <string>
#include <utility>

namespace vrtl
{
namespace
{

/// Fills in the bounds and the travel within the chunk. False if a coordinate is not finite.
/// Shaped so that compilers use vector instructions.
bool MeasurePacked(const float* positions, LineSet::Chunk& chunk)
{
  constexpr std::size_t Lanes = 24;
  const float* const first = positions + 3 * chunk.begin;
  std::array<float, Lanes> low{};
  std::array<float, Lanes> travel{};
  for (std::size_t lane = 0; lane < Lanes; ++lane)
  {
    low[lane] = first[lane % 3];
    travel[lane] = 0 * low[lane];
  }
  std::array<float, Lanes> high = low;
  const auto take = [&](const float* values, std::size_t lanes)
  {
    for (std::size_t lane = 0; lane < lanes; ++lane)
    {
      const float value = values[lane + 3];
      low[lane] = value < low[lane] ? value : low[lane];
      high[lane] = value > high[lane] ? value : high[lane];
      travel[lane] += std::abs(value - values[lane]);
    }
  };
  const std::size_t count = 3 * (chunk.end - chunk.begin - 1);
  const std::size_t whole = count / Lanes * Lanes;
  for (std::size_t i = 0; i < whole; i += Lanes)
  {
    take(first + i, Lanes);
  }
  take(first + whole, count - whole);

  const double sum = std::accumulate(travel.begin(), travel.end(), 0.0);
  if (!std::isfinite(sum))
  {
    return false;
  }
  chunk.travel = sum;
  for (std::size_t lane = 3; lane < Lanes; ++lane)
  {
    low[lane % 3] = std::min(low[lane % 3], low[lane]);
    high[lane % 3] = std::max(high[lane % 3], high[lane]);
  }
  chunk.bounds.SetBounds(low[0], high[0], low[1], high[1], low[2], high[2]);
  return true;
}

/// 0 unless both are finite, since only then is there a segment.
double Travel(const Vec3& from, const Vec3& to)
{
  const Vec3 way = to - from;
  return IsFinite(way) ? std::abs(way[0]) + std::abs(way[1]) + std::abs(way[2]) : 0;
}

/// Nothing if there are no values.
std::vector<float> ValuesAt(
  const std::vector<float>& values, const std::vector<std::uint32_t>& vertices)
{
  std::vector<float> taken(values.empty() ? 0 : vertices.size());
  for (std::size_t index = 0; index < taken.size(); ++index)
  {
    taken[index] = values[vertices[index]];
  }
  return taken;
}

}

void LineSet::SetData(vtkPolyData* polyData, bool joinsCells)
{
  data = polyData;
  vtkCellArray* cells = data->GetLines();
  // Inserting a cell changes no time, hence the sizes.
  const Signature ofCells = Signature().Add(TimeOf(cells), TimeOf(cells->GetOffsetsArray()),
    TimeOf(cells->GetConnectivityArray()), cells->GetNumberOfCells(),
    cells->GetNumberOfConnectivityIds(), data->GetNumberOfVerts(), data->GetNumberOfPoints(),
    joinsCells, TimeOf(CellJoints::IdentitiesOf(data)), TimeOf(CellJoints::SeedsOf(data)));
  const Signature ofPoints = Signature().Add(
    TimeOf(data->GetPoints()), TimeOf(data->GetPoints() ? data->GetPoints()->GetData() : nullptr));
  if (seamsSearched.Replace(Signature().Add(ofCells, ofPoints, TimeOf(CellJoints::TimesOf(data)))))
  {
    const CellJoints::Seams found = joinsCells && CellJoints::SeedsOf(data) && cells->IsValid()
      ? CellJoints::SeamsOf(data)
      : CellJoints::Seams();
    const auto hasTurned = [this](const CellJoints::Corner& corner)
    { return corner.IsStraightIn(data) != corner.isStraight; };
    turnings += std::any_of(corners.begin(), corners.end(), hasTurned) ? 1 : 0;
    if (topology.Update(Signature().Add(ofCells, found, turnings)))
    {
      ReadTopology(joinsCells, found);
    }
  }
  if (points.Update(Signature().Add(topology.Number(), ofPoints)))
  {
    MeasureChunks();
  }
}

void LineSet::SetPart(const LineSet& whole, const std::vector<std::uint32_t>& kept)
{
  data = whole.data;
  if (topology.Update(Signature().Add(whole.topology.Number(), kept)))
  {
    const auto keptBefore = [&kept](std::uint32_t vertex) -> std::uint32_t
    { return std::lower_bound(kept.begin(), kept.end(), vertex) - kept.begin(); };
    firstCell = whole.firstCell;
    segmentCount = whole.segmentCount;
    lineStarts.resize(whole.lineStarts.size());
    std::transform(
      whole.lineStarts.begin(), whole.lineStarts.end(), lineStarts.begin(), keptBefore);
    pointIds.resize(kept.size());
    std::transform(kept.begin(), kept.end(), pointIds.begin(),
      [&whole](std::uint32_t vertex) { return whole.PointId(vertex); });
    junctions = whole.junctions.Renumbered(keptBefore);
  }
  if (points.Update(Signature().Add(topology.Number(), whole.points.Number())))
  {
    MeasureChunks();
  }
  if (widthsRevision.Update(Signature().Add(topology.Number(), whole.widthsRevision.Number())))
  {
    widths = ValuesAt(whole.widths, kept);
    radii = whole.radii;
    largestWidth = whole.largestWidth;
    threshold = { ValuesAt(whole.threshold.values, kept), whole.threshold.offset,
      whole.threshold.areExact };
  }
}

void LineSet::ReadTopology(bool joinsCells, const CellJoints::Seams& seams)
{
  vtkCellArray* cells = data->GetLines();
  const vtkIdType vertexCount = cells->GetNumberOfConnectivityIds();
  const vtkIdType pointCount = data->GetNumberOfPoints();
  if (vertexCount > std::numeric_limits<std::int32_t>::max())
  {
    throw std::runtime_error("The lines have " + std::to_string(vertexCount) +
      " points, more than the 2,147,483,647 that one process can draw.");
  }
  firstCell = data->GetNumberOfVerts();
  WithIds(cells->GetOffsetsArray(),
    [&](auto offsets) { lineStarts.assign(offsets, offsets + cells->GetNumberOfOffsets()); });
  if (lineStarts.empty() || lineStarts.front() != 0 || lineStarts.back() != vertexCount ||
    !std::is_sorted(lineStarts.begin(), lineStarts.end()))
  {
    throw std::runtime_error("The offsets of the line cells do not match their points.");
  }

  pointIds = {};
  if (!seams.empty() || !HasConsecutivePoints(data))
  {
    WithIds(
      cells->GetConnectivityArray(), [&](auto ids) { pointIds.assign(ids, ids + vertexCount); });
  }
  for (const vtkIdType id : pointIds)
  {
    if (id < 0 || id >= pointCount)
    {
      throw std::runtime_error("A line refers to point " + std::to_string(id) + ", but there are " +
        std::to_string(pointCount) + " points.");
    }
  }
  const CellJoints joints =
    joinsCells && !pointIds.empty() ? CellJoints::Of(data, seams) : CellJoints();
  junctions = joints.IsEmpty() ? Junctions() : Junctions::Join(joints, lineStarts, pointIds);
  corners = joints.corners;
  segmentCount = 0;
  for (std::size_t line = 0; line < LineCount(); ++line)
  {
    segmentCount += std::max(lineStarts[line + 1] - lineStarts[line], 1U) - 1;
  }
}

void LineSet::MeasureChunks()
{
  // Many chunks, so that one stray point spoils the bounds of few.
  const std::size_t chunkSize = std::clamp<std::size_t>(VertexCount() / 256, 1, 4096);
  chunks = std::make_shared<std::vector<Chunk>>();
  bounds.Reset();
  for (std::size_t begin = 0; begin < VertexCount(); begin += chunkSize)
  {
    Chunk& chunk = chunks->emplace_back(Measure(begin, std::min(begin + chunkSize, VertexCount())));
    bounds.AddBox(chunk.bounds);
    if (chunk.end < VertexCount())
    {
      chunk.travel += Travel(Position(chunk.end - 1), Position(chunk.end));
    }
  }
}

LineSet::Chunk LineSet::Measure(std::size_t begin, std::size_t end) const
{
  Chunk chunk{ begin, end, {}, 0 };
  const float* packed = PackedPositions();
  if (!packed || !MeasurePacked(packed, chunk))
  {
    Vec3 previous = Position(begin);
    ForPositions(begin, end,
      [&](std::size_t, Vec3 position)
      {
        if (IsFinite(position))
        {
          chunk.bounds.AddPoint(position.data());
        }
        chunk.travel += Travel(std::exchange(previous, position), position);
      });
  }
  return chunk;
}

std::size_t LineSet::CountWithin(const Matrix4& boxFromData, const vtkBoundingBox& box) const
{
  const Vec3 low = Corner(box, 0);
  const Vec3 high = Corner(box, 7);
  if (lastCounted.Replace(Signature().Add(points.Number(), boxFromData, low, high)))
  {
    lastCount = 0;
    ForPositions(0, VertexCount(),
      [&](std::size_t, const Vec3& position)
      {
        const Vec3 place = TransformAffine(boxFromData, position);
        bool isWithin = true;
        for (std::size_t axis = 0; axis < 3; ++axis)
        {
          isWithin = isWithin && place[axis] >= low[axis] && place[axis] < high[axis];
        }
        lastCount += isWithin ? 1 : 0;
      });
  }
  return lastCount;
}

std::size_t LineSet::LineOf(std::size_t vertex) const
{
  return std::upper_bound(lineStarts.begin(), lineStarts.end(), vertex) - lineStarts.begin() - 1;
}

Vec3 LineSet::Position(std::size_t vertex) const
{
  Vec3 position{};
  data->GetPoint(PointId(vertex), position.data());
  return position;
}

const float* LineSet::PackedPositions() const
{
  return pointIds.empty() && data->GetPoints() ? PackedValues<float>(data->GetPoints()->GetData())
                                               : nullptr;
}

void LineSet::CopyPositions(std::size_t begin, std::size_t end, const Vec3& pivot, float* out) const
{
  ForPositions(begin, end,
    [&](std::size_t, const Vec3& position)
    {
      for (std::size_t axis = 0; axis < 3; ++axis)
      {
        *out++ = static_cast<float>(position[axis] - pivot[axis]);
      }
    });
}

}
