#include "LineExchange.h"

#include "Common/JoinedLines.h"
#include "vtkAppendLinePieces.h"

#include <vtkCellData.h>
#include <vtkDataObjectTreeRange.h>
#include <vtkMultiBlockDataSet.h>
#include <vtkMultiProcessController.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>

#include <algorithm>

namespace vrtl
{
namespace
{

/// Collects runs of a data set's cells, with their points and arrays.
class PieceBuilder
{
public:
  explicit PieceBuilder(vtkPolyData* whole)
    : source(whole)
    , newIds(whole->GetNumberOfPoints(), -1)
  {
    vtkNew<vtkPoints> points;
    points->SetDataType(source->GetPoints()->GetDataType());
    piece->SetPoints(points);
    piece->AllocateEstimate(1024, 2);
    piece->GetFieldData()->ShallowCopy(source->GetFieldData());
    piece->GetPointData()->CopyAllOn();
    piece->GetPointData()->CopyAllocate(source->GetPointData());
    piece->GetCellData()->CopyAllOn();
    piece->GetCellData()->CopyAllocate(source->GetCellData());
  }

  void Add(vtkIdType cell, int type, const vtkIdType* begin, const vtkIdType* end)
  {
    std::vector<vtkIdType> ids(begin, end);
    for (vtkIdType& id : ids)
    {
      if (newIds[id] < 0)
      {
        newIds[id] = piece->GetPoints()->InsertNextPoint(source->GetPoint(id));
        piece->GetPointData()->CopyData(source->GetPointData(), id, newIds[id]);
      }
      id = newIds[id];
    }
    const vtkIdType added = piece->InsertNextCell(type, static_cast<int>(ids.size()), ids.data());
    piece->GetCellData()->CopyData(source->GetCellData(), cell, added);
  }

  vtkNew<vtkPolyData> piece;

private:
  vtkPolyData* source;
  std::vector<vtkIdType> newIds;
};

/// Which points of a line lie on a segment that may touch the box, or on the next one, from which
/// the joint takes its tangent.
std::vector<bool> PointsNeeded(const std::vector<Vec3>& line, const vtkBoundingBox& box)
{
  std::vector<bool> needed(line.size());
  for (std::size_t i = 0; i < line.size(); ++i)
  {
    const Vec3& next = line[std::min(i + 1, line.size() - 1)];
    bool touches = true;
    for (int axis = 0; axis < 3; ++axis)
    {
      touches = touches && std::fmin(line[i][axis], next[axis]) <= box.GetMaxPoint()[axis] &&
        std::fmax(line[i][axis], next[axis]) >= box.GetMinPoint()[axis];
    }
    for (std::size_t j = std::max<std::size_t>(i, 1) - 1;
         touches && j < std::min(i + 3, line.size()); ++j)
    {
      needed[j] = true;
    }
  }
  return needed;
}

bool IsLine(int type)
{
  return type == VTK_LINE || type == VTK_POLY_LINE;
}

/// Of one cell. Any other than a line goes where its first point is.
std::vector<bool> PointsNeeded(
  vtkPolyData* data, vtkIdType cell, const vtkBoundingBox& box, const LineExchange& exchange)
{
  vtkIdType count = 0;
  const vtkIdType* ids = nullptr;
  const bool isLine = IsLine(data->GetCellPoints(cell, count, ids));
  std::vector<Vec3> line(isLine ? count : std::min<vtkIdType>(count, 1));
  for (std::size_t i = 0; i < line.size(); ++i)
  {
    line[i] = TransformPoint(exchange.worldFromData, ToVec3(data->GetPoint(ids[i])));
  }
  return PointsNeeded(line, isLine ? Padded(box, exchange.worldRadius) : box);
}

/// For each line cell, whether any part of its line is needed.
std::vector<bool> CellsOfLinesNeeded(
  const JoinedLines& lines, const vtkBoundingBox& box, const LineExchange& exchange)
{
  vtkPolyData* data = lines.Data();
  std::vector<bool> touches(data->GetNumberOfLines());
  for (vtkIdType cell = 0; cell < data->GetNumberOfLines(); ++cell)
  {
    const std::vector<bool> needed =
      PointsNeeded(data, data->GetNumberOfVerts() + cell, box, exchange);
    touches[cell] = std::find(needed.begin(), needed.end(), true) != needed.end();
  }
  return lines.ForCells(lines.ForLinesWithAny(touches));
}

vtkSmartPointer<vtkPolyData> PieceFor(
  vtkPolyData* data, const vtkBoundingBox& box, const LineExchange& exchange)
{
  if (!data || data->GetNumberOfCells() == 0 || !box.IsValid())
  {
    return nullptr;
  }
  PieceBuilder builder(data);
  const std::vector<bool> wholeCells = exchange.keepsLinesWhole
    ? CellsOfLinesNeeded(JoinedLines(data, exchange.joinsCells), box, exchange)
    : std::vector<bool>();
  for (vtkIdType cell = 0; cell < data->GetNumberOfCells(); ++cell)
  {
    const int type = data->GetCellType(cell);
    const bool isLine = IsLine(type);
    const std::vector<bool> needed = isLine && exchange.keepsLinesWhole
      ? std::vector<bool>(1, wholeCells[cell - data->GetNumberOfVerts()])
      : PointsNeeded(data, cell, box, exchange);
    vtkIdType count = 0;
    const vtkIdType* ids = nullptr;
    data->GetCellPoints(cell, count, ids);
    const bool whole = !isLine || exchange.keepsLinesWhole;
    for (auto run = std::find(needed.begin(), needed.end(), true); run != needed.end();)
    {
      const auto stop = whole ? needed.end() : std::find(run, needed.end(), false);
      builder.Add(cell, isLine ? VTK_POLY_LINE : type, whole ? ids : ids + (run - needed.begin()),
        whole ? ids + count : ids + (stop - needed.begin()));
      run = std::find(stop, needed.end(), true);
    }
  }
  return builder.piece->GetNumberOfCells() > 0 ? builder.piece.Get() : nullptr;
}

vtkSmartPointer<vtkPolyData> Joined(
  const std::vector<vtkSmartPointer<vtkDataObject>>& parcels, unsigned int leaf)
{
  vtkNew<vtkAppendLinePieces> append;
  for (const auto& parcel : parcels)
  {
    auto* leaves = vtkMultiBlockDataSet::SafeDownCast(parcel);
    if (auto* piece = vtkPolyData::SafeDownCast(leaves ? leaves->GetBlock(leaf) : nullptr))
    {
      append->AddInputData(piece);
    }
  }
  if (append->GetNumberOfInputConnections(0) == 0)
  {
    return nullptr;
  }
  append->Update();
  return append->GetOutput();
}

}

vtkSmartPointer<vtkDataObjectTree> LineExchange::Run(
  vtkDataObjectTree* local, vtkMultiProcessController* controller) const
{
  const auto allLeaves =
    vtk::DataObjectTreeOptions::TraverseSubTree | vtk::DataObjectTreeOptions::VisitOnlyLeaves;
  std::vector<vtkSmartPointer<vtkDataObject>> mine;
  for (int rank = 0; rank < controller->GetNumberOfProcesses(); ++rank)
  {
    vtkNew<vtkMultiBlockDataSet> parcel;
    for (vtkDataObject* leaf : vtk::Range(local, allLeaves))
    {
      parcel->SetBlock(
        parcel->GetNumberOfBlocks(), PieceFor(vtkPolyData::SafeDownCast(leaf), boxes[rank], *this));
    }
    std::vector<vtkSmartPointer<vtkDataObject>> received;
    controller->Gather(parcel, received, rank);
    if (rank == controller->GetLocalProcessId())
    {
      mine = received;
    }
  }

  auto result = vtk::TakeSmartPointer(local->NewInstance());
  result->CopyStructure(local);
  result->GetFieldData()->ShallowCopy(local->GetFieldData());
  unsigned int leaf = 0;
  for (auto node : vtk::Range(local, allLeaves))
  {
    node.SetDataObject(result, Joined(mine, leaf++));
  }
  return result;
}

std::vector<vtkBoundingBox> OpenedOutwards(std::vector<vtkBoundingBox> boxes)
{
  vtkBoundingBox whole;
  for (const vtkBoundingBox& box : boxes)
  {
    whole.AddBox(box);
  }
  for (vtkBoundingBox& box : boxes)
  {
    std::array<double, 6> bounds{};
    box.GetBounds(bounds.data());
    for (int side = 0; box.IsValid() && side < 6; ++side)
    {
      const double beyond = side % 2 == 0 ? -1e100 : 1e100;
      bounds[side] = bounds[side] == whole.GetBound(side) ? beyond : bounds[side];
    }
    box.SetBounds(bounds.data());
  }
  return boxes;
}

}
