#include "DeviceScene.h"

#include "Shaders/constants.h"

#include <algorithm>

namespace vrtl
{

Workload DeviceScene::WalkWork() const
{
  // The bounds of beginWalk(), for a diagonal segment of the largest radius.
  const double radius = scene.largestRadius / grid.cellSize + 2 * CELL_MARGIN;
  const double footprint = std::max(radius, 0.5) + 0.5;
  const double across = std::floor(2 * std::max(1 + 1.415 * radius, 1.415 * footprint)) + 1;
  const double slice = across * across;
  const double box = scene.settings.traversal == TRAVERSAL_AABB ? MAX_BOX_CELLS : 0;
  const double stepsEach = std::max(box, slice * grid.Resolution());
  const double stepsBesideLength = std::max(box, slice * (2 * footprint + 1));

  Workload work;
  for (const PlacedSet& set : scene.sets)
  {
    double stretch = 0;
    for (const std::size_t element : { 0, 1, 2, 4, 5, 6, 8, 9, 10 })
    {
      stretch = std::max(stretch, std::abs(scene.members[set.member].worldFromData[element]));
    }
    for (const LineSet::Chunk& chunk : set.lines->Chunks())
    {
      const std::size_t segments = chunk.end - chunk.begin;
      work.Append(segments, stepsEach,
        stepsBesideLength * static_cast<double>(segments) +
          slice * chunk.travel * stretch / grid.cellSize);
    }
  }
  return work;
}

}
