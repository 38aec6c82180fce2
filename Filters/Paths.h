#ifndef vrtl_Filters_Paths_h
#define vrtl_Filters_Paths_h

#include "Common/Arrays.h"
#include "Common/JoinedLines.h"
#include "Common/Math.h"

namespace vrtl
{

/// Reads the points of a data set quickly, also from several threads.
class Positions
{
public:
  explicit Positions(vtkPointSet* data)
    : points(data->GetPoints() ? data->GetPoints()->GetData() : nullptr)
    , floats(points ? PackedValues<float>(points) : nullptr)
  {
  }

  Vec3 operator[](vtkIdType id) const
  {
    if (floats)
    {
      return { floats[3 * id], floats[3 * id + 1], floats[3 * id + 2] };
    }
    Vec3 point{};
    points->GetTuple(id, point.data());
    return point;
  }

  /// 0 unless both points are finite, since only then is there a segment.
  double Between(vtkIdType one, vtkIdType other) const
  {
    const double length = Length((*this)[other] - (*this)[one]);
    return std::isfinite(length) ? length : 0;
  }

private:
  vtkDataArray* points;
  const float* floats;
};

/// Of all its branches together. `path` is only room to work in.
inline double LengthOf(const JoinedLines& lines, vtkIdType line, JoinedLines::Path& path)
{
  const Positions positions(lines.Data());
  double length = 0;
  lines.ForPaths(line, path,
    [&](const JoinedLines::Path& read)
    {
      for (std::size_t next = 1; next < read.pointIds.size(); ++next)
      {
        length += positions.Between(read.pointIds[next - 1], read.pointIds[next]);
      }
    });
  return length;
}

/// A cell array that gives each cell the tuple of its line, and NaN to the cells that are no lines.
vtkSmartPointer<vtkDataArray> OnCells(const JoinedLines& lines, vtkDataArray* ofLines);

/// The end of a message about an input without lines.
inline constexpr const char* NoLines = "the input has no lines.";

}

#endif
