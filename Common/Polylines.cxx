#include "Polylines.h"

#include "JoinedLines.h"
#include "LineCells.h"
#include "Wording.h"

#include <vtkCellData.h>
#include <vtkIdList.h>
#include <vtkPointData.h>
#include <vtkUnsignedCharArray.h>

namespace vrtl
{
namespace
{

vtkSmartPointer<vtkPolyData> WithoutGhosts(vtkPolyData* data)
{
  vtkUnsignedCharArray* ghosts = data->GetCellGhostArray();
  if (!ghosts)
  {
    return data;
  }
  std::vector<bool> keep(data->GetNumberOfLines());
  for (vtkIdType cell = 0; cell < data->GetNumberOfLines(); ++cell)
  {
    keep[cell] = (ghosts->GetValue(data->GetNumberOfVerts() + cell) &
                   vtkDataSetAttributes::DUPLICATECELL) == 0;
  }
  auto own = vtkSmartPointer<vtkPolyData>::New();
  ExtractLines(data, keep, own, Sharing::Kept);
  own->GetCellData()->RemoveArray(vtkDataSetAttributes::GhostArrayName());
  own->GetPointData()->RemoveArray(vtkDataSetAttributes::GhostArrayName());
  return own;
}

bool TuplesDiffer(vtkDataArray* array, vtkIdType one, vtkIdType other)
{
  for (int component = 0; component < array->GetNumberOfComponents(); ++component)
  {
    const double first = array->GetComponent(one, component);
    const double second = array->GetComponent(other, component);
    if (first != second && !(std::isnan(first) && std::isnan(second)))
    {
      return true;
    }
  }
  return false;
}

/// Makes a point array of each cell array whose values differ along a line. For each point,
/// `ownCells` has the cell of the segment that follows it, and `firstCells` its line's first.
void MoveToPoints(
  vtkPolyData* input, vtkIdList* ownCells, vtkIdList* firstCells, vtkPolyData* output)
{
  for (int index = 0; index < input->GetCellData()->GetNumberOfArrays(); ++index)
  {
    vtkDataArray* array = input->GetCellData()->GetArray(index);
    if (!array || !array->GetName() ||
      std::equal(ownCells->begin(), ownCells->end(), firstCells->begin(),
        [array](vtkIdType own, vtkIdType first)
        { return own == first || !TuplesDiffer(array, own, first); }))
    {
      continue;
    }
    std::string name = array->GetName();
    output->GetCellData()->RemoveArray(name.c_str());
    while (output->GetPointData()->HasArray(name.c_str()))
    {
      name += "_cells";
    }
    const auto values = TuplesAt(array, ownCells);
    values->SetName(name.c_str());
    output->GetPointData()->AddArray(values);
  }
}

Polylines Stitched(const JoinedLines& joined)
{
  vtkPolyData* data = joined.Data();
  vtkNew<vtkIdList> pointIds;
  vtkNew<vtkIdList> cellIds;
  vtkNew<vtkIdList> ownCells;
  vtkNew<vtkIdList> firstCells;
  std::vector<vtkIdType> starts{ 0 };
  const auto add = [&](const JoinedLines::Path& path)
  {
    const vtkIdType first =
      data->GetNumberOfVerts() + *std::min_element(path.entries.begin(), path.entries.end()) / 2;
    auto next = path.pointIds.begin();
    for (const vtkIdType entry : path.entries)
    {
      const auto stop = next + data->GetLines()->GetCellSize(entry / 2);
      std::for_each(next, stop - (entry == path.entries.back() ? 0 : 1),
        [&](vtkIdType id)
        {
          pointIds->InsertNextId(id);
          ownCells->InsertNextId(data->GetNumberOfVerts() + entry / 2);
          firstCells->InsertNextId(first);
        });
      next = stop;
    }
    cellIds->InsertNextId(first);
    starts.push_back(pointIds->GetNumberOfIds());
  };
  JoinedLines::Path path;
  std::uint64_t trees = 0;
  std::uint64_t branches = 0;
  for (vtkIdType line = 0; line < joined.Count(); ++line)
  {
    joined.ForPaths(line, path, add);
    trees += joined.PathCount(line) > 1 ? 1 : 0;
    branches += joined.PathCount(line) > 1 ? joined.PathCount(line) : 0;
  }

  Polylines result{ vtkSmartPointer<vtkPolyData>::New(), {} };
  CopyLines(data, pointIds, cellIds, ConsecutiveLines(starts), result.lines);
  MoveToPoints(data, ownCells, firstCells, result.lines);
  if (trees > 0)
  {
    result.notes.push_back("a polyline cannot branch, so " + Counted(trees, "line") +
      " with branches became " + Counted(branches, "line") + ".");
  }
  return result;
}

}

Polylines Polylines::Of(vtkDataSet* data, bool joinsCells)
{
  const vtkSmartPointer<vtkPolyData> surface = SurfaceOf(data);
  Polylines result{ WithoutGhosts(surface), {} };
  const vtkSmartPointer<vtkPolyData> own = result.lines;
  if (const JoinedLines joined(own, joinsCells); joined.HasJoints())
  {
    result = Stitched(joined);
  }
  else if (!own->GetPoints() || own->GetNumberOfCells() != own->GetNumberOfLines() ||
    own->GetLines()->GetNumberOfConnectivityIds() != own->GetNumberOfPoints() ||
    !HasConsecutivePoints(own))
  {
    result.lines = vtkSmartPointer<vtkPolyData>::New();
    ExtractLines(own, std::vector<bool>(own->GetNumberOfLines(), true), result.lines);
  }
  if (const vtkIdType others = data->GetNumberOfCells() - surface->GetNumberOfLines(); others > 0)
  {
    result.notes.push_back("left out " + std::to_string(others) + " cells that are not lines.");
  }
  return result;
}

}
