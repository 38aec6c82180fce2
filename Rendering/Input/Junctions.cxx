#include "Junctions.h"

#include <algorithm>
#include <numeric>

namespace vrtl
{
namespace
{

using Numbers = std::vector<std::uint32_t>;
constexpr std::uint32_t None = Junctions::None;

/// A repeated cell becomes an empty line.
void Reorder(
  const Numbers& order, const CellJoints& cellJoints, Numbers& starts, std::vector<vtkIdType>& ids)
{
  Numbers newStarts{ 0 };
  std::vector<vtkIdType> newIds;
  newIds.reserve(ids.size());
  for (const std::uint32_t line : order)
  {
    if (cellJoints.partners[2 * vtkIdType{ line }] != CellJoints::OfRepeat)
    {
      newIds.insert(newIds.end(), ids.begin() + starts[line], ids.begin() + starts[line + 1]);
    }
    newStarts.push_back(newIds.size());
  }
  starts = std::move(newStarts);
  ids = std::move(newIds);
}

void FindJointsAndTips(const Numbers& starts, const CellJoints& cellJoints, Junctions& found)
{
  Numbers lineOfCell(found.cells.size());
  for (std::uint32_t line = 0; line < found.cells.size(); ++line)
  {
    lineOfCell[found.cells[line]] = line;
  }
  const auto vertexOf = [&](std::uint32_t end) { return starts[end / 2 + end % 2] - end % 2; };
  Numbers partners(2 * found.tubes.size(), None);
  Numbers freeEnds;
  for (std::uint32_t end = 0; end < partners.size(); ++end)
  {
    found.tubes[end / 2].tips[end % 2] = vertexOf(end);
    const vtkIdType partner = cellJoints.partners[2 * vtkIdType{ found.cells[end / 2] } + end % 2];
    if (partner == CellJoints::Free || partner == CellJoints::OfRepeat)
    {
      freeEnds.push_back(end);
    }
    else if (partner == CellJoints::AtBranch)
    {
      found.joints.push_back({ vertexOf(end), None });
    }
    else if (partners[end] = 2 * lineOfCell[partner / 2] + partner % 2; partners[end] < end)
    {
      found.joints.push_back({ vertexOf(partners[end]), vertexOf(end) });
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
  const CellJoints& cellJoints, Numbers& lineStarts, std::vector<vtkIdType>& pointIds)
{
  const std::vector<vtkIdType>& firsts = cellJoints.firsts;
  Junctions found;
  found.cells.resize(firsts.size());
  std::iota(found.cells.begin(), found.cells.end(), 0);
  std::stable_sort(found.cells.begin(), found.cells.end(),
    [&](std::uint32_t a, std::uint32_t b) { return firsts[a] < firsts[b]; });
  Reorder(found.cells, cellJoints, lineStarts, pointIds);
  for (std::size_t first = 0, end = 0; first < firsts.size(); first = end)
  {
    while (end < firsts.size() && firsts[found.cells[end]] == firsts[found.cells[first]])
    {
      ++end;
    }
    found.tubes.resize(end, { lineStarts[first], lineStarts[end] - 1, {} });
  }
  FindJointsAndTips(lineStarts, cellJoints, found);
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
