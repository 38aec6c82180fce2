#include "Junctions.h"

#include <algorithm>
#include <numeric>

namespace vrtl
{
namespace
{

using Numbers = std::vector<std::uint32_t>;
constexpr std::uint32_t None = Junctions::None;

struct Use
{
  std::uint32_t firstLine = None;
  /// Twice the line, plus 1 for its last vertex.
  std::uint32_t firstEnd = None;
  std::uint32_t count = 0;
  std::uint32_t ends = 0;
  bool isShared = false;
};

/// For each line, the first of those that it is connected to. Empty if all stand alone.
Numbers FirstConnected(
  const Numbers& starts, const std::vector<vtkIdType>& ids, std::vector<Use>& uses)
{
  Numbers firsts(starts.size() - 1);
  std::iota(firsts.begin(), firsts.end(), 0);
  const auto find = [&](std::uint32_t line)
  {
    while (firsts[line] != line)
    {
      line = firsts[line] = firsts[firsts[line]];
    }
    return line;
  };
  bool any = false;
  for (std::uint32_t line = 0; line < firsts.size(); ++line)
  {
    for (std::uint32_t vertex = starts[line]; vertex < starts[line + 1]; ++vertex)
    {
      Use& use = uses[ids[vertex]];
      ++use.count;
      use.ends += (vertex == starts[line]) != (vertex + 1 == starts[line + 1]) ? 1 : 0;
      use.firstLine = std::min(use.firstLine, line);
      if (use.firstLine != line)
      {
        any = use.isShared = true;
        const std::array<std::uint32_t, 2> roots = { find(use.firstLine), find(line) };
        firsts[std::max(roots[0], roots[1])] = std::min(roots[0], roots[1]);
      }
    }
  }
  for (std::uint32_t line = 0; line < firsts.size(); ++line)
  {
    firsts[line] = find(line);
  }
  return any ? firsts : Numbers();
}

void Reorder(const Numbers& order, Numbers& starts, std::vector<vtkIdType>& ids)
{
  Numbers newStarts{ 0 };
  std::vector<vtkIdType> newIds;
  newIds.reserve(ids.size());
  for (const std::uint32_t line : order)
  {
    newIds.insert(newIds.end(), ids.begin() + starts[line], ids.begin() + starts[line + 1]);
    newStarts.push_back(newIds.size());
  }
  starts = std::move(newStarts);
  ids = std::move(newIds);
}

void FindJointsAndTips(const Numbers& starts, const std::vector<vtkIdType>& ids,
  std::vector<Use>& uses, Junctions& found)
{
  const auto vertexOf = [&](std::uint32_t end) { return starts[end / 2 + end % 2] - end % 2; };
  Numbers partners(2 * found.tubes.size(), None);
  Numbers freeEnds;
  for (std::uint32_t end = 0; end < partners.size(); ++end)
  {
    found.tubes[end / 2].tips[end % 2] = vertexOf(end);
    if (starts[end / 2 + 1] - starts[end / 2] < 2)
    {
      continue;
    }
    Use& use = uses[ids[vertexOf(end)]];
    if (!use.isShared)
    {
      freeEnds.push_back(end);
    }
    else if (use.count > 2 || use.ends < 2)
    {
      found.joints.push_back({ vertexOf(end), None });
    }
    else if (use.firstEnd == None)
    {
      use.firstEnd = end;
    }
    else
    {
      found.joints.push_back({ vertexOf(use.firstEnd), vertexOf(end) });
      partners[end] = use.firstEnd;
      partners[use.firstEnd] = end;
    }
  }
  for (const std::uint32_t tip : freeEnds)
  {
    for (std::uint32_t end = tip; end != None; end = partners[end ^ 1U])
    {
      found.tubes[end / 2].tips[end % 2] = vertexOf(tip);
    }
  }
}

}

Junctions Junctions::Join(
  Numbers& lineStarts, std::vector<vtkIdType>& pointIds, vtkIdType pointCount)
{
  std::vector<Use> uses(pointCount);
  const Numbers firsts = FirstConnected(lineStarts, pointIds, uses);
  Junctions found;
  if (firsts.empty())
  {
    return found;
  }
  found.cells.resize(firsts.size());
  std::iota(found.cells.begin(), found.cells.end(), 0);
  std::stable_sort(found.cells.begin(), found.cells.end(),
    [&](std::uint32_t a, std::uint32_t b) { return firsts[a] < firsts[b]; });
  Reorder(found.cells, lineStarts, pointIds);
  for (std::size_t first = 0, end = 0; first < firsts.size(); first = end)
  {
    while (end < firsts.size() && firsts[found.cells[end]] == firsts[found.cells[first]])
    {
      ++end;
    }
    found.tubes.resize(end, { lineStarts[first], lineStarts[end] - 1, {} });
  }
  FindJointsAndTips(lineStarts, pointIds, uses, found);
  return found;
}

Junctions Junctions::Renumbered(const std::function<std::uint32_t(std::uint32_t)>& numberOf) const
{
  const auto renumber = [&numberOf](std::uint32_t& vertex)
  { vertex = vertex == None ? None : numberOf(vertex); };
  Junctions same = *this;
  for (Tube& tube : same.tubes)
  {
    renumber(tube.firstVertex);
    renumber(tube.lastVertex);
    std::for_each(tube.tips.begin(), tube.tips.end(), renumber);
  }
  for (auto& joint : same.joints)
  {
    std::for_each(joint.begin(), joint.end(), renumber);
  }
  return same;
}

}
