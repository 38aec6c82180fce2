#include "PureLines.h"

#include "Common/Ranges.h"

#include <vtkCellData.h>
#include <vtkCellType.h>
#include <vtkDataObjectTree.h>
#include <vtkDataObjectTreeIterator.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>
#include <vtkUnstructuredGrid.h>

namespace vrtl
{
namespace
{

/// Null unless they are all its cells.
vtkCellArray* LineCellsOf(vtkPointSet* data)
{
  if (auto* polyData = vtkPolyData::SafeDownCast(data))
  {
    return polyData->GetNumberOfLines() == data->GetNumberOfCells() ? polyData->GetLines()
                                                                    : nullptr;
  }
  auto* grid = vtkUnstructuredGrid::SafeDownCast(data);
  for (vtkIdType cell = 0; grid && cell < grid->GetNumberOfCells(); ++cell)
  {
    if (const int type = grid->GetCellType(cell); type != VTK_LINE && type != VTK_POLY_LINE)
    {
      return nullptr;
    }
  }
  return grid ? grid->GetCells() : nullptr;
}

vtkSmartPointer<vtkPolyData> LeafAsPureLines(vtkDataObject* leaf)
{
  auto* data = vtkPointSet::SafeDownCast(leaf);
  // Removing ghosts would number the rest anew.
  vtkCellArray* cells = data && !data->GetCellGhostArray() ? LineCellsOf(data) : nullptr;
  if (!cells)
  {
    return nullptr;
  }
  auto lines = vtkSmartPointer<vtkPolyData>::New();
  lines->SetPoints(data->GetPoints());
  lines->SetLines(data->GetNumberOfCells() > 0 ? cells : nullptr);
  lines->GetPointData()->ShallowCopy(data->GetPointData());
  lines->GetCellData()->ShallowCopy(data->GetCellData());
  lines->GetFieldData()->ShallowCopy(data->GetFieldData());
  // Those of an earlier filter refer to that filter's input.
  lines->GetPointData()->RemoveArray("vtkOriginalPointIds");
  lines->GetCellData()->RemoveArray("vtkOriginalCellIds");
  return lines;
}

}

vtkSmartPointer<vtkDataObject> AsPureLines(vtkDataObject* input)
{
  auto* tree = vtkDataObjectTree::SafeDownCast(input);
  if (!tree)
  {
    return LeafAsPureLines(input);
  }
  auto copy = vtk::TakeSmartPointer(tree->NewInstance());
  copy->CopyStructure(tree);
  copy->GetFieldData()->ShallowCopy(tree->GetFieldData());
  const auto leaves = vtk::TakeSmartPointer(tree->NewTreeIterator());
  for (leaves->InitTraversal(); !leaves->IsDoneWithTraversal(); leaves->GoToNextItem())
  {
    const vtkSmartPointer<vtkPolyData> lines = LeafAsPureLines(leaves->GetCurrentDataObject());
    if (!lines)
    {
      return nullptr;
    }
    copy->SetDataSet(leaves, lines);
  }
  return copy;
}

void CacheRangesOfLeaves(vtkDataObject* input)
{
  for (vtkPointSet* leaf : vtkCompositeDataSet::GetDataSets<vtkPointSet>(input))
  {
    CacheRanges(leaf);
  }
}

}
