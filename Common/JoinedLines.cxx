#include "JoinedLines.h"

#include "Arrays.h"

#include <vtkCellArray.h>
#include <vtkDataSetAttributes.h>
#include <vtkUnsignedCharArray.h>

#include <algorithm>
#include <numeric>

namespace vrtl
{
namespace
{

/// A cell's place among the point ids of all, and that of the next.
std::array<vtkIdType, 2> VerticesOf(vtkCellArray* cells, vtkIdType cell)
{
  std::array<vtkIdType, 2> range{};
  WithIds(cells->GetOffsetsArray(),
    [&](auto offsets) {
      range = { static_cast<vtkIdType>(offsets[cell]), static_cast<vtkIdType>(offsets[cell + 1]) };
    });
  return range;
}

}

JoinedLines::JoinedLines(vtkPolyData* polyData, bool joinsCells)
  : data(polyData)
{
  CellJoints joints = joinsCells ? CellJoints::Of(data, CellJoints::SeamsOf(data)) : CellJoints();
  if (joints.IsEmpty())
  {
    return;
  }
  partners = std::move(joints.partners);
  const std::vector<vtkIdType>& firsts = joints.firsts;
  std::vector<vtkIdType> cells(firsts.size());
  std::iota(cells.begin(), cells.end(), 0);
  std::stable_sort(
    cells.begin(), cells.end(), [&](vtkIdType a, vtkIdType b) { return firsts[a] < firsts[b]; });

  lineOfCell.resize(cells.size());
  lineStarts = pathStarts = { 0 };
  std::vector<bool> isTaken(cells.size());
  for (auto next = cells.begin(); next != cells.end();)
  {
    const vtkIdType first = *next;
    for (; next != cells.end() && firsts[*next] == first; ++next)
    {
      lineOfCell[*next] = static_cast<vtkIdType>(lineStarts.size()) - 1;
      // A cell of one point adds nothing to a line that passes there.
      if (!isTaken[*next] && data->GetLines()->GetCellSize(*next) >= 2)
      {
        AddPath(*next, isTaken);
      }
    }
    if (static_cast<vtkIdType>(pathStarts.size()) - 1 == lineStarts.back())
    {
      entries.push_back(2 * first);
      pathStarts.push_back(static_cast<vtkIdType>(entries.size()));
    }
    lineStarts.push_back(static_cast<vtkIdType>(pathStarts.size()) - 1);
  }
}

vtkIdType JoinedLines::PointAt(vtkIdType end) const
{
  const auto [first, last] = VerticesOf(data->GetLines(), end / 2);
  return static_cast<vtkIdType>(
    data->GetLines()->GetConnectivityArray()->GetComponent(end % 2 == 0 ? first : last - 1, 0));
}

/// The end by which a path that leaves a cell here enters the next; negative if it stops.
vtkIdType JoinedLines::Next(vtkIdType exit) const
{
  if (partners[exit] != CellJoints::AtBranch)
  {
    return partners[exit];
  }
  // A filter that cuts lines into segments leaves these in order, also where two lines touch.
  const vtkIdType following = exit % 2 == 1 ? exit + 1 : exit - 1;
  const bool goesOn = following >= 0 && following < static_cast<vtkIdType>(partners.size()) &&
    partners[following] == CellJoints::AtBranch && PointAt(following) == PointAt(exit);
  return goesOn ? following : CellJoints::Free;
}

void JoinedLines::AddPath(vtkIdType cell, std::vector<bool>& isTaken)
{
  const auto follow = [&](vtkIdType exit)
  {
    for (vtkIdType entry = Next(exit); entry >= 0 && !isTaken[entry / 2]; entry = Next(entry ^ 1))
    {
      isTaken[entry / 2] = true;
      entries.push_back(entry);
    }
  };
  const auto turn = [this]
  {
    std::reverse(entries.begin() + pathStarts.back(), entries.end());
    std::for_each(
      entries.begin() + pathStarts.back(), entries.end(), [](vtkIdType& entry) { entry ^= 1; });
  };
  isTaken[cell] = true;
  entries.push_back(2 * cell);
  follow(2 * cell + 1);
  turn();
  follow(2 * cell);
  vtkDataArray* times = CellJoints::TimesOf(data);
  const bool runsDownstream = times &&
    static_cast<vtkIdType>(entries.size()) - pathStarts.back() > 1 &&
    times->GetComponent(PointAt(entries[pathStarts.back()]), 0) <
      times->GetComponent(PointAt(entries.back() ^ 1), 0);
  if (!runsDownstream)
  {
    turn();
  }
  pathStarts.push_back(static_cast<vtkIdType>(entries.size()));
}

vtkIdType JoinedLines::Count() const
{
  return HasJoints() ? static_cast<vtkIdType>(lineStarts.size()) - 1 : data->GetNumberOfLines();
}

bool JoinedLines::IsGhost(vtkIdType line) const
{
  vtkUnsignedCharArray* ghosts = data->GetCellGhostArray();
  const vtkIdType cell = HasJoints() ? entries[pathStarts[lineStarts[line]]] / 2 : line;
  return ghosts &&
    (ghosts->GetValue(data->GetNumberOfVerts() + cell) & vtkDataSetAttributes::DUPLICATECELL) != 0;
}

vtkIdType JoinedLines::PathCount(vtkIdType line) const
{
  return HasJoints() ? lineStarts[line + 1] - lineStarts[line] : 1;
}

void JoinedLines::ReadPath(vtkIdType line, vtkIdType index, Path& path) const
{
  if (HasJoints())
  {
    const vtkIdType* start = &pathStarts[lineStarts[line] + index];
    path.entries.assign(entries.begin() + start[0], entries.begin() + start[1]);
  }
  else
  {
    path.entries.assign(1, 2 * line);
  }
  path.pointIds.clear();
  for (const vtkIdType entry : path.entries)
  {
    const std::array<vtkIdType, 2> range = VerticesOf(data->GetLines(), entry / 2);
    WithIds(data->GetLines()->GetConnectivityArray(),
      [&](auto ids) { path.pointIds.insert(path.pointIds.end(), ids + range[0], ids + range[1]); });
    if (entry % 2 == 1)
    {
      std::reverse(path.pointIds.end() - (range[1] - range[0]), path.pointIds.end());
    }
  }
}

void JoinedLines::ReadTips(vtkIdType line, std::vector<vtkIdType>& pointIds) const
{
  pointIds.clear();
  const vtkIdType start = HasJoints() ? entries[pathStarts[lineStarts[line]]] : 2 * line;
  if (data->GetLines()->GetCellSize(start / 2) == 0)
  {
    return;
  }
  if (!HasJoints())
  {
    pointIds = { PointAt(start), PointAt(start + 1) };
    return;
  }
  for (vtkIdType path = lineStarts[line]; path < lineStarts[line + 1]; ++path)
  {
    for (const vtkIdType end : { entries[pathStarts[path]], entries[pathStarts[path + 1] - 1] ^ 1 })
    {
      pointIds.insert(pointIds.end(), partners[end] == CellJoints::Free ? 1 : 0, PointAt(end));
    }
  }
  pointIds.insert(pointIds.end(), pointIds.empty() ? 1 : 0, PointAt(start));
}

std::vector<bool> JoinedLines::ForCells(const std::vector<bool>& ofLines) const
{
  if (!HasJoints())
  {
    return ofLines;
  }
  std::vector<bool> ofCells(lineOfCell.size());
  std::transform(lineOfCell.begin(), lineOfCell.end(), ofCells.begin(),
    [&](vtkIdType line) { return ofLines[line]; });
  return ofCells;
}

std::vector<bool> JoinedLines::ForLinesWithAny(const std::vector<bool>& ofCells) const
{
  if (!HasJoints())
  {
    return ofCells;
  }
  std::vector<bool> ofLines(Count());
  for (std::size_t cell = 0; cell < ofCells.size(); ++cell)
  {
    ofLines[lineOfCell[cell]] = ofLines[lineOfCell[cell]] || ofCells[cell];
  }
  return ofLines;
}

}
