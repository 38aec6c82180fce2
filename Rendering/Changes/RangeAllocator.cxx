#include "RangeAllocator.h"

#include <set>

namespace vrtl
{
namespace
{

/// Gaps of so few vertices are always allowed.
constexpr std::size_t FewVertices = 4096;

/// Keeps the old capacity if it is near the need, since a change takes new buffers.
std::size_t CapacityFor(std::size_t needed, std::size_t had)
{
  const bool serves = needed <= had && had <= needed + needed / 8 + FewVertices;
  return serves ? had : needed + needed / 32;
}

}

bool RangeAllocator::Keep(std::vector<PlacedSet>& sets) const
{
  std::set<std::size_t> taken;
  for (const PlacedSet& set : sets)
  {
    if (const auto old = ranges.find(set.key); old != ranges.end())
    {
      taken.insert(old->second.slot);
    }
  }
  std::size_t vertex = 0;
  std::size_t line = 0;
  std::size_t slot = 0;
  std::size_t used = 0;
  std::size_t keptVertices = 0;
  const LineSet* grown = nullptr;
  for (PlacedSet& set : sets)
  {
    const auto found = ranges.find(set.key);
    const Range* old = found == ranges.end() ? nullptr : &found->second;
    const bool stays = old && old->firstVertex >= vertex && old->firstLine >= line;
    // A set that has displaced the next one will likely grow again, and gets headroom.
    const bool makesWay = old && !stays && grown;
    set.firstVertex = stays ? old->firstVertex : vertex + (makesWay ? grown->VertexCount() / 2 : 0);
    set.firstLine = stays ? old->firstLine : line + (makesWay ? grown->LineCount() / 2 : 0);
    while (!old && !taken.insert(slot).second)
    {
      ++slot;
    }
    set.slot = old ? old->slot : slot;
    vertex = set.EndVertex();
    line = set.EndLine();
    used += set.lines->VertexCount();
    keptVertices += stays && old->vertexCount == set.lines->VertexCount() ? old->vertexCount : 0;
    grown = old && set.lines->VertexCount() > old->vertexCount ? set.lines.get() : nullptr;
  }
  return 2 * keptVertices >= used && vertex <= used + used / 4 + FewVertices;
}

void RangeAllocator::Apply(Scene& scene, bool mayLeaveGaps)
{
  if (std::vector<PlacedSet> sets = scene.sets; mayLeaveGaps && Keep(sets))
  {
    scene.Rearrange(std::move(sets));
  }
  if (mayLeaveGaps)
  {
    scene.capacity.vertices = CapacityFor(scene.capacity.vertices, capacity.vertices);
    scene.capacity.lines = CapacityFor(scene.capacity.lines, capacity.lines);
  }
  capacity = scene.capacity;
  ranges.clear();
  for (const PlacedSet& set : scene.sets)
  {
    ranges[set.key] = { set.firstVertex, set.firstLine, set.slot, set.lines->VertexCount() };
  }
}

}
