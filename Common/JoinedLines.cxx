#include "JoinedLines.h"

#include "Arrays.h"
#include "LineCells.h"

#include <vtkCellArray.h>
#include <vtkDataSetAttributes.h>
#include <vtkIdList.h>
#include <vtkUnsignedCharArray.h>

#include <algorithm>
#include <map>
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
  for (vtkIdType cell = 0, count = 0; cell < data->GetNumberOfLines(); ++cell)
  {
    lineOfCell[cell] = firsts[cell] == cell ? count++ : lineOfCell[firsts[cell]];
  }
  lineStarts = pathStarts = { 0 };
  std::vector<bool> isTaken(cells.size());
  for (auto next = cells.begin(); next != cells.end();)
  {
    const vtkIdType first = *next;
    for (; next != cells.end() && firsts[*next] == first; ++next)
    {
      // A cell of one point adds nothing to a line that passes there.
      if (!isTaken[*next] && partners[2 * *next] != CellJoints::OfRepeat &&
        data->GetLines()->GetCellSize(*next) >= 2)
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
  const vtkIdType step = exit % 2 == 1 ? 1 : -1;
  const auto isEnd = [this](vtkIdType end)
  { return end >= 0 && end < static_cast<vtkIdType>(partners.size()); };
  vtkIdType following = exit + step;
  while (isEnd(following) && partners[following] == CellJoints::OfRepeat)
  {
    following += 2 * step;
  }
  const bool goesOn = isEnd(following) && partners[following] == CellJoints::AtBranch &&
    lineOfCell[following / 2] == lineOfCell[exit / 2] && PointAt(following) == PointAt(exit);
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
  // It now runs against its first cell, which a second Clip may have turned round.
  const auto begin = entries.begin() + pathStarts.back();
  vtkDataArray* times = CellJoints::TimesOf(data);
  const bool staysSo = entries.end() - begin > 1 &&
    (times ? times->GetComponent(PointAt(*begin), 0) <
          times->GetComponent(PointAt(entries.back() ^ 1), 0)
           : CellJoints::IdentitiesOf(data) &&
          2 * std::count_if(begin, entries.end(), [](vtkIdType entry) { return entry % 2 == 0; }) >
            entries.end() - begin);
  if (!staysSo)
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
      // A line that does not branch may begin or stop at a point that it also passes.
      const bool isTip = partners[end] == CellJoints::Free ||
        (partners[end] == CellJoints::AtBranch && PathCount(line) == 1);
      pointIds.insert(pointIds.end(), isTip ? 1 : 0, PointAt(end));
    }
  }
  pointIds.insert(pointIds.end(), pointIds.empty() ? 1 : 0, PointAt(start));
}

vtkIdType JoinedLines::RootOf(vtkIdType line) const
{
  // For each point, whether a cell runs towards it and whether one runs away from it.
  std::map<vtkIdType, std::array<bool, 2>> nodes;
  for (vtkIdType index = pathStarts[lineStarts[line]]; index < pathStarts[lineStarts[line + 1]];
       ++index)
  {
    nodes[PointAt(entries[index] | 1)][0] = true;
    nodes[PointAt(entries[index] & ~1)][1] = true;
  }
  for (const std::size_t way : { 0, 1 })
  {
    const auto lacks = [way](const auto& node) { return !node.second[way]; };
    if (std::count_if(nodes.begin(), nodes.end(), lacks) == 1)
    {
      return std::find_if(nodes.begin(), nodes.end(), lacks)->first;
    }
  }
  return PointAt(entries[pathStarts[lineStarts[line]]]);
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

vtkSmartPointer<vtkPolyData> WithOwnPoints(const JoinedLines& lines)
{
  vtkPolyData* data = lines.Data();
  if (HasConsecutivePoints(data))
  {
    return nullptr;
  }
  vtkNew<vtkIdList> origins;
  origins->SetNumberOfIds(data->GetNumberOfPoints());
  std::iota(origins->begin(), origins->end(), 0);
  std::vector<vtkIdType> owners(data->GetNumberOfPoints(), -1);
  std::map<std::array<vtkIdType, 2>, vtkIdType> copies;
  vtkNew<vtkCellArray> cells;
  std::vector<vtkIdType> own;
  ForLines(data,
    [&](vtkIdType cell, vtkIdType count, const vtkIdType* ids)
    {
      const vtkIdType line = lines.LineOf(cell);
      own.assign(ids, ids + count);
      for (vtkIdType& id : own)
      {
        vtkIdType& owner = owners.at(id);
        owner = owner < 0 ? line : owner;
        if (owner != line)
        {
          const auto [copy, isNew] = copies.insert({ { id, line }, 0 });
          id = copy->second = isNew ? origins->InsertNextId(id) : copy->second;
        }
      }
      cells->InsertNextCell(count, own.data());
    });
  if (copies.empty())
  {
    return nullptr;
  }
  auto apart = vtkSmartPointer<vtkPolyData>::New();
  apart->ShallowCopy(data);
  apart->DeleteCells();
  apart->SetLines(cells);
  CopyPoints(data, origins, apart);
  return apart;
}

}
