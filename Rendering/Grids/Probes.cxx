#include "Probes.h"

#include <algorithm>
#include <numeric>

namespace vrtl
{
namespace
{

constexpr double ProbeCount = 4096;

/// Where processes own boxes, several hold the lines near a border. Only one is to count them.
bool IsOwned(const Scene& scene, const vtkBoundingBox& inModel)
{
  if (!scene.ownedBox.IsValid())
  {
    return true;
  }
  const vtkBoundingBox box = TransformBox(scene.worldFromModel, inModel);
  bool owned = true;
  for (int axis = 0; axis < 3; ++axis)
  {
    owned = owned && box.GetMinPoint()[axis] >= scene.ownedBox.GetMinPoint()[axis] &&
      box.GetMaxPoint()[axis] < scene.ownedBox.GetMaxPoint()[axis];
  }
  return owned;
}

Vec3 ModelPosition(const Scene& scene, const PlacedSet& set, std::size_t vertexOfSet)
{
  return TransformAffine(scene.sources[set.source].modelFromData, set.lines->Position(vertexOfSet));
}

Vec3 StepFrom(const Scene& scene, const PlacedSet& set, std::size_t vertex, const Vec3& position)
{
  const bool isLast = set.lines->LineStarts()[set.lines->LineOf(vertex) + 1] == vertex + 1;
  const Vec3 step = isLast ? Vec3{} : ModelPosition(scene, set, vertex + 1) - position;
  return IsFinite(step) ? step : Vec3{};
}

/// Counts a run of points for each box that contains all of it, and subdivides it for those that
/// contain only a part.
void CountRun(const Scene& scene, const PlacedSet& set, const LineSet::Chunk& run,
  const std::vector<vtkBoundingBox>& boxes, const std::vector<std::size_t>& open,
  std::vector<Census>& counts)
{
  const vtkBoundingBox bounds = TransformBox(scene.sources[set.source].modelFromData, run.bounds);
  const bool isSingle = run.end - run.begin == 1;
  const bool isOwned = IsOwned(scene, bounds);
  if (!bounds.IsValid() || (isSingle && !isOwned))
  {
    return;
  }
  std::vector<std::size_t> undecided;
  for (const std::size_t index : open)
  {
    if (isOwned && Contains(boxes[index], Corner(bounds, 0)) &&
      Contains(boxes[index], Corner(bounds, 7)))
    {
      counts[index].bounds.AddBox(bounds);
      counts[index].points += static_cast<double>(run.end - run.begin);
    }
    else if (!isSingle && boxes[index].Intersects(bounds))
    {
      undecided.push_back(index);
    }
  }
  // Line by line, since a line seldom leaves its clump, and then by halves.
  const std::vector<std::uint32_t>& starts = set.lines->LineStarts();
  for (std::size_t begin = run.begin, line = undecided.empty() ? 0 : set.lines->LineOf(begin);
       !undecided.empty() && begin < run.end;)
  {
    while (starts[line + 1] <= begin)
    {
      ++line;
    }
    const auto end =
      std::min<std::size_t>({ starts[line + 1], begin + (run.end - run.begin + 1) / 2, run.end });
    CountRun(scene, set, set.lines->Measure(begin, end), boxes, undecided, counts);
    begin = end;
  }
}

/// Eight numbers for each probe of the source whose first set this is.
void AppendProbes(const Scene& scene, std::vector<PlacedSet>::const_iterator set, double evenStride,
  std::vector<double>& numbers)
{
  double vertices = 0;
  for (auto own = set; own != scene.sets.end() && own->source == set->source; ++own)
  {
    vertices += static_cast<double>(own->lines->VertexCount());
  }
  const double least =
    std::clamp(ProbeCount / static_cast<double>(scene.sources.size()), 4.0, 64.0);
  const double stride = std::max(std::min(evenStride, vertices / least), 1.0);
  std::size_t passed = 0;
  for (std::size_t index = 0; index < static_cast<std::size_t>(vertices / stride); ++index)
  {
    // A fixed stride could meet every line at the same place.
    const double turns = 0.6180339887 * static_cast<double>(index);
    const auto vertex =
      static_cast<std::size_t>(stride * (static_cast<double>(index) + turns - std::floor(turns)));
    while (vertex >= passed + set->lines->VertexCount())
    {
      passed += (set++)->lines->VertexCount();
    }
    const auto [position, points, step, radius] = ProbeAt(scene, *set, vertex - passed, stride);
    vtkBoundingBox point;
    point.AddPoint(position[0], position[1], position[2]);
    if (IsFinite(position) && IsOwned(scene, point))
    {
      numbers.insert(numbers.end(),
        { position[0], position[1], position[2], points, step[0], step[1], step[2], radius });
    }
  }
}

}

Probe ProbeAt(const Scene& scene, const PlacedSet& set, std::size_t vertex, double points)
{
  const Vec3 position = ModelPosition(scene, set, vertex);
  return { position, points, StepFrom(scene, set, vertex, position),
    scene.extents[set.source].radius };
}

Probes TakeProbes(const Scene& scene, bool ofLarge, double points)
{
  std::vector<double> numbers;
  for (auto set = scene.sets.begin(); set != scene.sets.end(); ++set)
  {
    const Scene::Extent& extent = scene.extents[set->source];
    if (extent.isLarge == ofLarge && set->firstVertex == extent.firstVertex)
    {
      AppendProbes(scene, set, points / ProbeCount, numbers);
    }
  }
  numbers = scene.processes.Gather(numbers);
  Probes probes(numbers.size() / 8);
  for (std::size_t index = 0; index < probes.size(); ++index)
  {
    probes[index] = { ToVec3(&numbers[8 * index]), numbers[8 * index + 3],
      ToVec3(&numbers[8 * index + 4]), numbers[8 * index + 7] };
  }
  return probes;
}

std::vector<Census> TakeCensus(
  const Scene& scene, bool ofLarge, const std::vector<vtkBoundingBox>& boxes)
{
  std::vector<Census> counts(boxes.size());
  std::vector<std::size_t> all(boxes.size());
  std::iota(all.begin(), all.end(), 0);
  for (const PlacedSet& set : scene.sets)
  {
    const bool counted = !boxes.empty() && scene.extents[set.source].isLarge == ofLarge;
    for (std::size_t chunk = 0; counted && chunk < set.lines->Chunks().size(); ++chunk)
    {
      CountRun(scene, set, set.lines->Chunks()[chunk], boxes, all, counts);
    }
  }
  for (Census& census : counts)
  {
    census = { scene.processes.Union(census.bounds), scene.processes.Sum(census.points) };
  }
  return counts;
}

}
