#include "Placing.h"

#include "Common/LineCells.h"
#include "Paths.h"

#include <vtkCompositeDataSet.h>
#include <vtkIdList.h>

namespace vrtl
{
namespace
{

/// The middle points of the lines, or of the other cells, of some thousands of each block.
std::vector<Vec3> SomeMiddles(vtkDataObject* data)
{
  std::vector<Vec3> middles;
  vtkNew<vtkIdList> ids;
  for (vtkDataSet* block : vtkCompositeDataSet::GetDataSets(data))
  {
    const vtkIdType cells = block->GetNumberOfCells();
    for (vtkIdType cell = 0; cell < cells; cell += 1 + cells / 4096)
    {
      block->GetCellPoints(cell, ids);
      const vtkIdType count = ids->GetNumberOfIds();
      const Vec3 middle = count > 0 ? ToVec3(block->GetPoint(ids->GetId(count / 2))) : Vec3{ NAN };
      if (IsFinite(middle))
      {
        middles.push_back(middle);
      }
    }
  }
  return middles;
}

}

Vec3 CentralPointOf(vtkDataObject* data)
{
  std::vector<Vec3> middles = SomeMiddles(data);
  if (middles.empty())
  {
    return { NAN, NAN, NAN };
  }
  Vec3 median{};
  const auto half = middles.begin() + static_cast<std::ptrdiff_t>(middles.size() / 2);
  for (std::size_t axis = 0; axis < 3; ++axis)
  {
    std::nth_element(middles.begin(), half, middles.end(),
      [axis](const auto& a, const auto& b) { return a[axis] < b[axis]; });
    median[axis] = (*half)[axis];
  }
  return *std::min_element(middles.begin(), middles.end(),
    [&](const auto& a, const auto& b) { return Length(a - median) < Length(b - median); });
}

Vec3 PointOnSight(vtkDataObject* data, const Vec3& start, const Vec3& end, double radius,
  const Matrix4& worldFromData)
{
  const Vec3 along = Normalized(end - start);
  const double reach = Length(end - start);
  Vec3 best = { NAN, NAN, NAN };
  // How far the best misses the tube, and how far along the ray it lies.
  std::pair<double, double> least = { INFINITY, INFINITY };
  const auto consider = [&](const Vec3& first, const Vec3& second)
  {
    const auto across = [&](const Vec3& way) { return way - Dot(way, along) * along; };
    const Vec3 side = across(second - first);
    const double share =
      std::clamp(-Dot(across(first - start), side) / std::fmax(Dot(side, side), 1e-300), 0.0, 1.0);
    const Vec3 point = first + share * (second - first);
    const double depth = Dot(point - start, along);
    const double gap = Length(point - start - std::clamp(depth, 0.0, reach) * along);
    if (const std::pair rank(std::fmax(gap - radius, 0), depth); std::isfinite(gap) && rank < least)
    {
      least = rank;
      best = point;
    }
  };
  for (vtkDataSet* block : vtkCompositeDataSet::GetDataSets(data))
  {
    const vtkSmartPointer<vtkPolyData> lines = SurfaceOf(block);
    const Positions positions(lines);
    ForLines(lines,
      [&](vtkIdType, vtkIdType count, const vtkIdType* ids)
      {
        for (vtkIdType next = 0; next < count; ++next)
        {
          consider(TransformAffine(worldFromData, positions[ids[next]]),
            TransformAffine(worldFromData, positions[ids[std::min(next + 1, count - 1)]]));
        }
      });
  }
  return best;
}

}
