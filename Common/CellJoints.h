#ifndef vrtl_Common_CellJoints_h
#define vrtl_Common_CellJoints_h

#include <vtkPolyData.h>

#include <array>
#include <vector>

namespace vrtl
{

/// Says which line cells are one line, for the renderer, the filters and the writers alike. Cells
/// are joined where they share a point id, and at the seams of a streamline.
///
/// Cells are numbered among the line cells. An end is twice its cell, plus 1 for the last point.
struct CellJoints
{
  /// The partners of an end that meets nothing, and of one that meets more than one other end.
  static constexpr vtkIdType Free = -1;
  static constexpr vtkIdType AtBranch = -2;

  using Seams = std::vector<std::array<vtkIdType, 2>>;

  /// Stream Tracer gives a cell with points of its own for each direction from a seed, and for each
  /// process on the way. These are the pairs of ends of one seed's cells that lie in the same
  /// place.
  static Seams SeamsOf(vtkPolyData* data);
  /// Null unless the data has Stream Tracer's array.
  static vtkDataArray* SeedsOf(vtkDataSet* data);
  static vtkDataArray* TimesOf(vtkDataSet* data);

  /// Throws if a cell refers to a point that is not there.
  static CellJoints Of(vtkPolyData* data, const Seams& seams);

  /// Both are empty if no cells are joined.
  bool IsEmpty() const { return firsts.empty(); }
  /// For each cell, the first cell of its line.
  std::vector<vtkIdType> firsts;
  /// For each end, the one end that it meets.
  std::vector<vtkIdType> partners;
};

}

#endif
