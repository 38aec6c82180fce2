#ifndef vrtl_Common_LineCells_h
#define vrtl_Common_LineCells_h

#include <vtkCellArray.h>
#include <vtkCellArrayIterator.h>
#include <vtkPolyData.h>
#include <vtkSmartPointer.h>

#include <vector>

namespace vrtl
{

/// Lines over consecutive points. `starts` has one more entry than there are lines, and begins at
/// 0.
vtkSmartPointer<vtkCellArray> ConsecutiveLines(const std::vector<vtkIdType>& starts);

/// Calls `use` with each line's number, point count and point ids.
template <typename Use>
void ForLines(vtkPolyData* data, const Use& use)
{
  const auto lines = vtk::TakeSmartPointer(data->GetLines()->NewIterator());
  for (lines->GoToFirstCell(); !lines->IsDoneWithTraversal(); lines->GoToNextCell())
  {
    vtkIdType count = 0;
    const vtkIdType* ids = nullptr;
    lines->GetCurrentCell(count, ids);
    use(lines->GetCurrentCellId(), count, ids);
  }
}

/// Polydata as it is, and any other data set as the cells that Surface draws of it.
vtkSmartPointer<vtkPolyData> SurfaceOf(vtkDataSet* data, bool withOriginalIds = false);

/// Whether the lines run over the points 0, 1, 2 and so on, and so share none.
bool HasConsecutivePoints(vtkPolyData* data);

/// What becomes of a point that is used more than once.
enum class Sharing
{
  Copied,
  Kept
};

/// Fills `output` with the line cells for which `keep` is set, and with all point, cell and field
/// arrays.
void ExtractLines(vtkPolyData* input, const std::vector<bool>& keep, vtkPolyData* output,
  Sharing sharing = Sharing::Copied);

/// Fills `output` with these lines, whose points and cells have the values of the input's with
/// these ids.
void CopyLines(vtkPolyData* input, vtkIdList* pointIds, vtkIdList* cellIds, vtkCellArray* lines,
  vtkPolyData* output);
/// The same for the points and their arrays alone.
void CopyPoints(vtkPolyData* input, vtkIdList* pointIds, vtkPolyData* output);

/// A copy of an array's tuples with these ids.
vtkSmartPointer<vtkAbstractArray> TuplesAt(vtkAbstractArray* source, vtkIdList* ids);

}

#endif
