#include "Allotment.h"

#include <set>

namespace vrtl
{
namespace
{

/// Not worth saving.
constexpr std::size_t FewVertices = 4096;

/// It changes seldom, since that takes new buffers.
std::size_t RoomFor(std::size_t needed, std::size_t had)
{
  const bool serves = needed <= had && had <= needed + needed / 8 + FewVertices;
  return serves ? had : needed + needed / 32;
}

}

bool Allotment::Keep(std::vector<PlacedSet>& sets) const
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
    // A set that has pushed the next one away will likely grow again.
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

void Allotment::Apply(Scene& scene, bool mayLeaveGaps)
{
  if (std::vector<PlacedSet> sets = scene.sets; mayLeaveGaps && Keep(sets))
  {
    scene.Rearrange(std::move(sets));
  }
  if (mayLeaveGaps)
  {
    scene.room.vertices = RoomFor(scene.room.vertices, room.vertices);
    scene.room.lines = RoomFor(scene.room.lines, room.lines);
  }
  room = scene.room;
  ranges.clear();
  for (const PlacedSet& set : scene.sets)
  {
    ranges[set.key] = { set.firstVertex, set.firstLine, set.slot, set.lines->VertexCount() };
  }
}

}
