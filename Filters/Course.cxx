#include "Course.h"

namespace vrtl
{

bool Course::Follow(vtkPolyData* data, const JoinedLines::Path& path)
{
  const Positions positions(data);
  points.clear();
  ways.clear();
  for (const vtkIdType id : path.pointIds)
  {
    const Vec3 point = positions[id];
    const double step = points.empty() ? 0 : Length(point - points.back());
    ways.push_back((ways.empty() ? 0 : ways.back()) + (std::isfinite(step) ? step : 0));
    points.push_back(point);
  }
  return !ways.empty() && std::isnormal(ways.back());
}

Course::Outline Course::GetOutline() const
{
  Outline outline{};
  ForNodes(outline.size(),
    [&](std::size_t node, std::size_t first, double share)
    { outline[node] = PlaceAt(first, share); });
  return outline;
}

}
