#ifndef vrtl_Common_CellJoints_h
#define vrtl_Common_CellJoints_h

#include <vtkPolyData.h>

#include <array>
#include <vector>

namespace vrtl
{

/// Says which line cells are one line, for the renderer, the filters and the writers alike.
///
/// Cells that differ in their IdentityArray, or failing that in their seed, are never joined. The
/// others are joined where their ends share a point id, if all of those cells have two points, or
/// one starts where another stops, or they are two that go straight on. Polylines that only touch
/// stay apart. Cells are also joined at the seams of a streamline.
///
/// Cells are numbered among the line cells. An end is twice its cell, plus 1 for the last point.
struct CellJoints
{
  /// The partners of an end that meets nothing, of one that meets more than one other end, and of
  /// those of a cell that repeats an earlier one, as VTK's Clip makes them.
  static constexpr vtkIdType Free = -1;
  static constexpr vtkIdType AtBranch = -2;
  static constexpr vtkIdType OfRepeat = -3;

  using Seams = std::vector<std::array<vtkIdType, 2>>;

  /// Three points in a row, where two cells are joined only if these go straight on.
  struct Corner
  {
    std::array<vtkIdType, 3> points;
    bool isStraight;

    bool IsStraightIn(vtkPolyData* data) const;
  };

  /// Stream Tracer gives a cell with points of its own for each direction from a seed, and for each
  /// process on the way. These are the pairs of ends of one seed's cells that lie in the same
  /// place.
  static Seams SeamsOf(vtkPolyData* data);
  /// Each is null unless the data has the array.
  static vtkDataArray* IdentitiesOf(vtkDataSet* data);
  static vtkDataArray* SeedsOf(vtkDataSet* data);
  /// The time along a streamline or a path line.
  static vtkDataArray* TimesOf(vtkDataSet* data);

  /// Throws if a cell refers to a point that is not there.
  static CellJoints Of(vtkPolyData* data, const Seams& seams);

  /// Both are empty if no cells are joined.
  bool IsEmpty() const { return firsts.empty(); }
  /// For each cell, the first cell of its line.
  std::vector<vtkIdType> firsts;
  /// For each end, the one end that it meets.
  std::vector<vtkIdType> partners;
  /// The joints hold for moved points while each of these stays as it was.
  std::vector<Corner> corners;
};

}

#endif
