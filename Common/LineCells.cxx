#include "LineCells.h"

#include "Arrays.h"

#include <vtkCellData.h>
#include <vtkGeometryFilter.h>
#include <vtkIdList.h>
#include <vtkNew.h>
#include <vtkPointData.h>
#include <vtkTypeInt32Array.h>
#include <vtkTypeInt64Array.h>

#include <limits>
#include <numeric>

namespace vrtl
{
namespace
{

template <typename Array>
void FillConsecutive(vtkCellArray* cells, const std::vector<vtkIdType>& starts)
{
  using Id = typename Array::ValueType;
  const auto offsets = NewArray(vtkNew<Array>()->GetDataType(), 1, starts.size());
  std::copy(starts.begin(), starts.end(), static_cast<Id*>(offsets->GetVoidPointer(0)));
  const auto connectivity = NewArray(offsets->GetDataType(), 1, starts.back());
  auto* ids = static_cast<Id*>(connectivity->GetVoidPointer(0));
  std::iota(ids, ids + starts.back(), 0);
  cells->SetData(offsets, connectivity);
}

void CopyTuples(vtkDataSetAttributes* from, vtkIdList* ids, vtkDataSetAttributes* to)
{
  for (int index = 0; index < from->GetNumberOfArrays(); ++index)
  {
    const int place = to->AddArray(TuplesAt(from->GetAbstractArray(index), ids));
    if (from->IsArrayAnAttribute(index) >= 0)
    {
      to->SetActiveAttribute(place, from->IsArrayAnAttribute(index));
    }
  }
}

/// Leaves each id once in `pointIds`, which has one for each vertex, and renumbers the lines.
void KeepShared(vtkIdType pointCount, vtkIdList* pointIds, vtkCellArray* lines)
{
  std::vector<vtkIdType> places(pointCount, -1);
  auto connectivity = vtk::DataArrayValueRange<1>(lines->GetConnectivityArray());
  vtkIdType taken = 0;
  for (vtkIdType vertex = 0; vertex < pointIds->GetNumberOfIds(); ++vertex)
  {
    const vtkIdType id = pointIds->GetId(vertex);
    if (places[id] < 0)
    {
      pointIds->SetId(taken, id);
      places[id] = taken++;
    }
    connectivity[vertex] = static_cast<double>(places[id]);
  }
  pointIds->SetNumberOfIds(taken);
}

}

vtkSmartPointer<vtkAbstractArray> TuplesAt(vtkAbstractArray* source, vtkIdList* ids)
{
  // Not an instance of the source's class, which may compute its values and store none.
  auto copy = vtk::TakeSmartPointer(vtkAbstractArray::CreateArray(source->GetDataType()));
  if (source->IsNumeric() && source->GetDataType() != VTK_BIT)
  {
    copy = NewArray(source->GetDataType(), source->GetNumberOfComponents(), ids->GetNumberOfIds());
  }
  copy->SetName(source->GetName());
  copy->SetNumberOfComponents(source->GetNumberOfComponents());
  copy->CopyComponentNames(source);
  copy->SetNumberOfTuples(ids->GetNumberOfIds());
  source->GetTuples(ids, copy);
  return copy;
}

vtkSmartPointer<vtkCellArray> ConsecutiveLines(const std::vector<vtkIdType>& starts)
{
  auto cells = vtkSmartPointer<vtkCellArray>::New();
  if (starts.back() <= std::numeric_limits<vtkTypeInt32>::max())
  {
    FillConsecutive<vtkTypeInt32Array>(cells, starts);
  }
  else
  {
    FillConsecutive<vtkTypeInt64Array>(cells, starts);
  }
  return cells;
}

vtkSmartPointer<vtkPolyData> SurfaceOf(vtkDataSet* data, bool withOriginalIds)
{
  if (auto* polyData = vtkPolyData::SafeDownCast(data))
  {
    return polyData;
  }
  vtkNew<vtkGeometryFilter> filter;
  filter->SetInputData(data);
  filter->MergingOff();
  filter->SetPassThroughCellIds(withOriginalIds);
  filter->SetPassThroughPointIds(withOriginalIds);
  filter->Update();
  filter->GetOutput()->SetFieldData(data->GetFieldData());
  return filter->GetOutput();
}

bool HasConsecutivePoints(vtkPolyData* data)
{
  const vtkIdType count = data->GetLines()->GetNumberOfConnectivityIds();
  vtkIdType differences = count > data->GetNumberOfPoints() ? 1 : 0;
  WithIds(data->GetLines()->GetConnectivityArray(),
    [&](auto ids)
    {
      for (vtkIdType vertex = 0; vertex < count; ++vertex)
      {
        differences |= static_cast<vtkIdType>(ids[vertex]) ^ vertex;
      }
    });
  return differences == 0;
}

void ExtractLines(
  vtkPolyData* input, const std::vector<bool>& keep, vtkPolyData* output, Sharing sharing)
{
  vtkNew<vtkIdList> cellIds;
  std::vector<vtkIdType> starts{ 0 };
  for (vtkIdType line = 0; line < static_cast<vtkIdType>(keep.size()); ++line)
  {
    if (keep[line])
    {
      cellIds->InsertNextId(input->GetNumberOfVerts() + line);
      starts.push_back(starts.back() + input->GetLines()->GetCellSize(line));
    }
  }
  vtkNew<vtkIdList> pointIds;
  pointIds->SetNumberOfIds(starts.back());
  vtkIdType* next = pointIds->GetPointer(0);
  vtkNew<vtkIdList> ids;
  for (const vtkIdType cell : *cellIds)
  {
    input->GetLines()->GetCellAtId(cell - input->GetNumberOfVerts(), ids);
    next = std::copy_n(ids->begin(), ids->GetNumberOfIds(), next);
  }
  const vtkSmartPointer<vtkCellArray> lines = ConsecutiveLines(starts);
  if (sharing == Sharing::Kept)
  {
    KeepShared(input->GetNumberOfPoints(), pointIds, lines);
  }
  CopyLines(input, pointIds, cellIds, lines, output);
}

void CopyLines(vtkPolyData* input, vtkIdList* pointIds, vtkIdList* cellIds, vtkCellArray* lines,
  vtkPolyData* output)
{
  output->Initialize();
  CopyPoints(input, pointIds, output);
  output->SetLines(lines);
  CopyTuples(input->GetCellData(), cellIds, output->GetCellData());
  output->GetFieldData()->ShallowCopy(input->GetFieldData());
}

void CopyPoints(vtkPolyData* input, vtkIdList* pointIds, vtkPolyData* output)
{
  vtkNew<vtkPoints> points;
  if (input->GetPoints())
  {
    points->SetData(NewArray(input->GetPoints()->GetDataType(), 3, pointIds->GetNumberOfIds()));
    input->GetPoints()->GetData()->GetTuples(pointIds, points->GetData());
  }
  output->SetPoints(points);
  output->GetPointData()->Initialize();
  CopyTuples(input->GetPointData(), pointIds, output->GetPointData());
}

}
