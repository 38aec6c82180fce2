#include "LineBounds.h"

#include <algorithm>

namespace vrtl
{
namespace
{

constexpr std::size_t MaxStrays = 16;
/// Distances from the bulk of the points, in units of its longest side.
constexpr double StrayDistance = 2;
constexpr double UnreportedDistance = 100;

/// The bounds left when the `dropped` outermost boxes are ignored on each side.
vtkBoundingBox BulkOf(const std::vector<vtkBoundingBox>& boxes, std::size_t dropped)
{
  std::array<double, 6> bounds{};
  std::vector<double> values(boxes.size());
  for (int side = 0; side < 6; ++side)
  {
    std::transform(boxes.begin(), boxes.end(), values.begin(),
      [side](const vtkBoundingBox& box) { return box.GetBound(side); });
    const auto kept = side % 2 == 0 ? values.begin() + static_cast<std::ptrdiff_t>(dropped)
                                    : values.end() - static_cast<std::ptrdiff_t>(dropped) - 1;
    std::nth_element(values.begin(), kept, values.end());
    bounds[side] = *kept;
  }
  return { bounds.data() };
}

/// The bounds of the points near the bulk, and the other points until they are too many.
struct Sorted
{
  void Add(const LineSet& set, const LineSet::Chunk& chunk, const vtkBoundingBox& nearBulk)
  {
    if (!chunk.bounds.IsValid() || nearBulk.Contains(chunk.bounds))
    {
      core.AddBox(chunk.bounds);
      return;
    }
    for (std::size_t vertex = chunk.begin; vertex < chunk.end && strays.size() <= MaxStrays;
         ++vertex)
    {
      Vec3 position = set.Position(vertex);
      if (Contains(nearBulk, position))
      {
        core.AddPoint(position.data());
      }
      else if (IsFinite(position))
      {
        strays.push_back(position);
      }
    }
  }

  vtkBoundingBox core;
  std::vector<Vec3> strays;
};

}

LineBounds MeasureBounds(const std::vector<std::shared_ptr<LineSet>>& sets)
{
  std::vector<vtkBoundingBox> boxes;
  vtkBoundingBox whole;
  for (const auto& set : sets)
  {
    for (const LineSet::Chunk& chunk : set->Chunks())
    {
      if (chunk.bounds.IsValid())
      {
        boxes.push_back(chunk.bounds);
        whole.AddBox(chunk.bounds);
      }
    }
  }
  const std::size_t allowed = std::min(MaxStrays, boxes.size() / 16);
  const vtkBoundingBox bulk = allowed > 0 ? BulkOf(boxes, allowed) : whole;
  if (!bulk.IsValid() || bulk.GetMaxLength() == 0)
  {
    return { whole, whole };
  }

  Sorted points;
  const vtkBoundingBox nearBulk = Padded(bulk, StrayDistance * bulk.GetMaxLength());
  for (const auto& set : sets)
  {
    for (const LineSet::Chunk& chunk : set->Chunks())
    {
      points.Add(*set, chunk, nearBulk);
    }
  }
  if (points.strays.size() > allowed || !points.core.IsValid())
  {
    return { whole, whole };
  }

  vtkBoundingBox reported = points.core;
  const vtkBoundingBox reach = Padded(reported, UnreportedDistance * reported.GetMaxLength());
  for (Vec3& stray : points.strays)
  {
    if (Contains(reach, stray))
    {
      reported.AddPoint(stray.data());
    }
  }
  return { whole, reported };
}

}
