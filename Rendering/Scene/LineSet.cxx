#include "LineSet.h"

#include <vtkCellArray.h>
#include <vtkDoubleArray.h>
#include <vtkFloatArray.h>

#include <algorithm>
#include <limits>
#include <stdexcept>
#include <string>

namespace vrtl
{
namespace
{

/// Nothing if a coordinate is not finite. Shaped so that compilers use vector instructions.
std::optional<vtkBoundingBox> BoundsOfPacked(const float* positions, std::size_t count)
{
  constexpr std::size_t Lanes = 24;
  std::array<float, Lanes> low{};
  std::array<float, Lanes> high{};
  std::array<float, Lanes> sum{};
  low.fill(std::numeric_limits<float>::max());
  high.fill(std::numeric_limits<float>::lowest());
  const auto take = [&](const float* values, std::size_t lanes)
  {
    for (std::size_t lane = 0; lane < lanes; ++lane)
    {
      const float value = values[lane];
      low[lane] = value < low[lane] ? value : low[lane];
      high[lane] = value > high[lane] ? value : high[lane];
      sum[lane] += value;
    }
  };
  const std::size_t whole = 3 * count / Lanes * Lanes;
  for (std::size_t i = 0; i < whole; i += Lanes)
  {
    take(positions + i, Lanes);
  }
  take(positions + whole, 3 * count - whole);

  vtkBoundingBox bounds;
  for (std::size_t lane = 0; lane < std::min(Lanes, 3 * count); lane += 3)
  {
    if (!std::isfinite(sum[lane] + sum[lane + 1] + sum[lane + 2]))
    {
      return std::nullopt;
    }
    bounds.AddPoint(low[lane], low[lane + 1], low[lane + 2]);
    bounds.AddPoint(high[lane], high[lane + 1], high[lane + 2]);
  }
  return bounds;
}

/// Calls `use` with the values of an array of cell offsets or point ids.
template <typename Use>
void WithIds(vtkCellArray* cells, bool offsets, const Use& use)
{
  if (cells->IsStorage64Bit())
  {
    use((offsets ? cells->GetOffsetsArray64() : cells->GetConnectivityArray64())->GetPointer(0));
  }
  else
  {
    use((offsets ? cells->GetOffsetsArray32() : cells->GetConnectivityArray32())->GetPointer(0));
  }
}

/// Calls `use` with each vertex of a range and its position.
template <typename Use>
void ForPositions(const LineSet& set, std::size_t begin, std::size_t end, const Use& use)
{
  const auto visit = [&](const auto* values)
  {
    for (std::size_t vertex = begin; vertex < end; ++vertex)
    {
      const auto* point = values + 3 * set.PointId(vertex);
      use(vertex, Vec3{ point[0], point[1], point[2] });
    }
  };
  vtkDataArray* array = set.Data()->GetPoints()->GetData();
  if (auto* floats = vtkFloatArray::FastDownCast(array))
  {
    visit(floats->GetPointer(0));
  }
  else if (auto* doubles = vtkDoubleArray::FastDownCast(array))
  {
    visit(doubles->GetPointer(0));
  }
  else
  {
    for (std::size_t vertex = begin; vertex < end; ++vertex)
    {
      use(vertex, set.Position(vertex));
    }
  }
}

}

void LineSet::SetData(vtkPolyData* polyData)
{
  data = polyData;
  vtkCellArray* cells = data->GetLines();
  // Inserting a cell changes no time, hence the sizes.
  if (topology.Update(Signature().Add(TimeOf(cells), TimeOf(cells->GetOffsetsArray()),
        TimeOf(cells->GetConnectivityArray()), cells->GetNumberOfCells(),
        cells->GetNumberOfConnectivityIds(), data->GetNumberOfVerts(), data->GetNumberOfPoints())))
  {
    ReadTopology();
  }
  if (points.Update(Signature().Add(topology.Number(), TimeOf(data->GetPoints()),
        TimeOf(data->GetPoints() ? data->GetPoints()->GetData() : nullptr))))
  {
    MeasureChunks();
  }
}

void LineSet::ReadTopology()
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
  WithIds(cells, true,
    [&](const auto* offsets)
    { lineStarts.assign(offsets, offsets + cells->GetNumberOfOffsets()); });
  if (lineStarts.empty() || lineStarts.front() != 0 || lineStarts.back() != vertexCount ||
    !std::is_sorted(lineStarts.begin(), lineStarts.end()))
  {
    throw std::runtime_error("The offsets of the line cells do not match their points.");
  }
  segmentCount = 0;
  for (std::size_t line = 0; line < LineCount(); ++line)
  {
    segmentCount += std::max(lineStarts[line + 1] - lineStarts[line], 1U) - 1;
  }

  pointIds = {};
  WithIds(cells, false,
    [&](const auto* ids)
    {
      vtkIdType differences = vertexCount > pointCount ? 1 : 0;
      for (vtkIdType vertex = 0; vertex < vertexCount; ++vertex)
      {
        differences |= ids[vertex] ^ vertex;
      }
      pointIds.assign(ids, differences != 0 ? ids + vertexCount : ids);
    });
  for (const vtkIdType id : pointIds)
  {
    if (id < 0 || id >= pointCount)
    {
      throw std::runtime_error("A line refers to point " + std::to_string(id) + ", but there are " +
        std::to_string(pointCount) + " points.");
    }
  }
}

void LineSet::MeasureChunks()
{
  // Many chunks, so that one stray point spoils the bounds of few.
  const std::size_t chunkSize = std::clamp<std::size_t>(VertexCount() / 256, 1, 4096);
  const float* packed = PackedPositions();
  chunks.clear();
  for (std::size_t begin = 0; begin < VertexCount(); begin += chunkSize)
  {
    const std::size_t end = std::min(begin + chunkSize, VertexCount());
    std::optional<vtkBoundingBox> bounds =
      packed ? BoundsOfPacked(packed + 3 * begin, end - begin) : std::nullopt;
    if (!bounds)
    {
      bounds.emplace();
      ForPositions(*this, begin, end,
        [&](std::size_t, Vec3 position)
        {
          if (IsFinite(position))
          {
            bounds->AddPoint(position.data());
          }
        });
    }
    chunks.push_back({ begin, end, *bounds });
  }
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
  auto* floats = pointIds.empty() && data->GetPoints()
    ? vtkFloatArray::FastDownCast(data->GetPoints()->GetData())
    : nullptr;
  return floats ? floats->GetPointer(0) : nullptr;
}

void LineSet::CopyPositions(std::size_t begin, std::size_t end, const Vec3& pivot, float* out) const
{
  ForPositions(*this, begin, end,
    [&](std::size_t, const Vec3& position)
    {
      for (std::size_t axis = 0; axis < 3; ++axis)
      {
        *out++ = static_cast<float>(position[axis] - pivot[axis]);
      }
    });
}

}
