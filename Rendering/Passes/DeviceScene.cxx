#include "DeviceScene.h"

#include "Shaders/constants.h"

#include <algorithm>

namespace vrtl
{
namespace
{

/// The bounds of beginWalk() in a box, for a diagonal segment of the largest radius.
struct WalkBound
{
  WalkBound(const Box& box, int traversal)
  {
    const double radius = box.radius / box.grid.cellSize + 2 * CELL_MARGIN;
    const double footprint = std::max(radius, 0.5) + 0.5;
    const double across = std::floor(2 * std::max(1 + 1.415 * radius, 1.415 * footprint)) + 1;
    const double slice = across * across;
    const double whole = traversal == TRAVERSAL_AABB ? MAX_BOX_CELLS : 0;
    longest = std::max(whole, slice * box.grid.Resolution());
    besideLength = std::max(whole, slice * (2 * footprint + 1));
    perLength = slice / box.grid.cellSize;
  }

  double longest;
  double besideLength;
  double perLength;
};

/// The most that a map stretches a length that is summed along the axes.
double StretchOf(const Matrix4& matrix)
{
  const auto column = [&](std::size_t first) {
    return Length({ matrix[first], matrix[first + 4], matrix[first + 8] });
  };
  return std::max({ column(0), column(1), column(2) });
}

Workload WalkWork(
  const Scene& scene, const Hierarchy& hierarchy, std::size_t firstBox, std::size_t endBox)
{
  std::vector<std::pair<vtkBoundingBox, WalkBound>> walked;
  for (std::size_t index = firstBox; index < endBox; ++index)
  {
    const Box& box = hierarchy.All()[index];
    if (hierarchy.IsStored(index))
    {
      walked.emplace_back(
        Padded(box.axes.ToWorld(box.grid.WorldBox()), box.radius + box.grid.cellSize),
        WalkBound(box, scene.settings.traversal));
    }
  }
  Workload work;
  for (const PlacedSet& set : scene.sets)
  {
    const Matrix4& worldFromData = scene.sources[set.source].worldFromData;
    const double stretch = StretchOf(worldFromData);
    for (const LineSet::Chunk& chunk : set.lines->Chunks())
    {
      const auto segments = static_cast<double>(chunk.end - chunk.begin);
      const vtkBoundingBox bounds =
        walked.size() > 1 ? TransformBox(worldFromData, chunk.bounds) : vtkBoundingBox();
      auto each = static_cast<double>(endBox);
      double inAll = each * segments;
      for (const auto& [reach, bound] : walked)
      {
        each += bound.longest;
        // The last segment ends in the next chunk, which may be anywhere.
        inAll += bounds.IsValid() && !reach.Intersects(bounds)
          ? bound.longest
          : bound.besideLength * segments + bound.perLength * chunk.travel * stretch;
      }
      work.Append(chunk.end - chunk.begin, each, inAll);
    }
  }
  return work;
}

}

std::vector<DeviceScene::Walk> DeviceScene::Walks() const
{
  std::vector<Walk> walks;
  for (std::size_t first = 0; first < hierarchy.All().size(); first = walks.back().endBox)
  {
    std::size_t end = first;
    for (double steps = 0; end < hierarchy.All().size(); ++end)
    {
      steps += hierarchy.IsStored(end)
        ? WalkBound(hierarchy.All()[end], scene.settings.traversal).longest
        : 0;
      if (end > first && steps > Grid::MaxWalk)
      {
        break;
      }
    }
    walks.push_back({ first, end, WalkWork(scene, hierarchy, first, end) });
  }
  return walks;
}

void DeviceScene::RunWalks(Kernel& kernel) const
{
  for (const Walk& walk : Walks())
  {
    kernel.Set("firstBox", walk.firstBox).Set("endBox", walk.endBox).Run(walk.work);
  }
}

}
