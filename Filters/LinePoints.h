#ifndef vrtl_Filters_LinePoints_h
#define vrtl_Filters_LinePoints_h

#include "Paths.h"

#include <vtkCellArray.h>
#include <vtkPolyData.h>

#include <vector>

namespace vrtl
{

/// Reads any part of any line cell, and nothing else.
class LinePoints
{
public:
  explicit LinePoints(vtkPolyData* data)
    : lines(data->GetLines())
    , positions(data)
  {
  }

  vtkIdType Count(vtkIdType line) const { return lines->GetCellSize(line); }

  /// At most so many points from the line's `first` on. They last until the next call.
  const std::vector<Vec3>& Read(vtkIdType line, vtkIdType first = 0, vtkIdType most = VTK_ID_MAX)
  {
    read.resize(std::clamp<vtkIdType>(Count(line) - first, 0, most));
    first += static_cast<vtkIdType>(lines->GetOffsetsArray()->GetComponent(line, 0));
    WithIds(lines->GetConnectivityArray(),
      [&](auto ids)
      {
        for (Vec3& point : read)
        {
          point = positions[static_cast<vtkIdType>(ids[first++])];
        }
      });
    return read;
  }

private:
  vtkCellArray* lines;
  Positions positions;
  std::vector<Vec3> read;
};

}

#endif
