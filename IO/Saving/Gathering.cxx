#include "Gathering.h"

#include "Common/Arrays.h"
#include "Common/LineCells.h"
#include "Common/LineIdentity.h"
#include "Common/Tractography.h"
#include "IO/Merging/Merging.h"

#include <vtkCellData.h>
#include <vtkCompositeDataSet.h>
#include <vtkPointData.h>

namespace vrtl
{
namespace
{

void JoinGeometry(const Parts& parts, vtkPolyData* whole)
{
  std::vector<vtkIdType> starts{ 0 };
  bool areFloats = true;
  for (vtkDataSet* part : parts)
  {
    auto* piece = vtkPolyData::SafeDownCast(part);
    ForLines(piece,
      [&](vtkIdType, vtkIdType count, const vtkIdType*)
      { starts.push_back(starts.back() + count); });
    areFloats = areFloats && piece->GetPoints()->GetDataType() == VTK_FLOAT;
  }
  vtkNew<vtkPoints> points;
  points->SetData(NewArray(areFloats ? VTK_FLOAT : VTK_DOUBLE, 3, starts.back()));
  vtkIdType next = 0;
  for (vtkDataSet* part : parts)
  {
    CopyInto(points->GetData(), next, vtkPolyData::SafeDownCast(part)->GetPoints()->GetData());
    next += part->GetNumberOfPoints();
  }
  whole->SetPoints(points);
  whole->SetLines(ConsecutiveLines(starts));
}

}

Polylines GatherLines(vtkDataObject* data, bool joinsCells)
{
  std::vector<Polylines> pieces;
  for (vtkDataSet* leaf : vtkCompositeDataSet::GetDataSets<vtkDataSet>(data))
  {
    Polylines& piece = pieces.emplace_back(Polylines::Of(leaf, joinsCells));
    piece.lines = InRAS(piece.lines);
    // Cell Data to Point Data moves it to the points.
    piece.lines->GetPointData()->RemoveArray(IdentityArray);
    piece.lines->GetCellData()->RemoveArray(IdentityArray);
  }
  return JoinLines(pieces);
}

Polylines JoinLines(const std::vector<Polylines>& pieces)
{
  if (pieces.empty())
  {
    return Polylines::Of(vtkNew<vtkPolyData>(), false);
  }
  Polylines whole{ vtkSmartPointer<vtkPolyData>::New(), {} };
  Parts all;
  for (const Polylines& piece : pieces)
  {
    whole.notes.insert(whole.notes.end(), piece.notes.begin(), piece.notes.end());
    all.emplace_back(piece.lines);
  }
  all = WithAllGroups(all, whole.notes);
  Parts filled;
  std::copy_if(all.begin(), all.end(), std::back_inserter(filled),
    [](vtkDataSet* part) { return part->GetNumberOfCells() > 0; });
  if (filled.size() <= 1)
  {
    whole.lines = vtkPolyData::SafeDownCast(filled.empty() ? all.front() : filled.front());
    return whole;
  }
  JoinGeometry(filled, whole.lines);
  for (const int association : { vtkDataObject::POINT, vtkDataObject::CELL })
  {
    for (const std::string& name : ArrayNamesOf(filled, association))
    {
      if (const auto array = JoinedArray(filled, association, name, whole.notes))
      {
        whole.lines->GetAttributesAsFieldData(association)->AddArray(array);
      }
    }
  }
  JoinFields(filled, whole.lines, whole.notes);
  return whole;
}

}
