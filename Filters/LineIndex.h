#ifndef vrtl_Filters_LineIndex_h
#define vrtl_Filters_LineIndex_h

#include "Regions.h"

#include <vtkPolyData.h>

namespace vrtl
{

/// Finds the lines that meet a region without reading the others. It holds the bounds of short
/// stretches of each line, sorted into the bins of a grid, in about two bytes a point.
class LineIndex
{
public:
  explicit LineIndex(vtkPolyData* lines);

  /// For each line of the data that the index was made of.
  std::vector<bool> Meeting(vtkPolyData* lines, const Region& region) const;

private:
  /// In floats, rounded outwards.
  struct Bounds
  {
    void Add(const Bounds& other);
    bool MayMeet(const Region& region) const;

    std::array<float, 3> low{ INFINITY, INFINITY, INFINITY };
    std::array<float, 3> high{ -INFINITY, -INFINITY, -INFINITY };
  };

  struct Stretch
  {
    Bounds bounds;
    vtkIdType line;
    vtkIdType firstPoint; // along the line
  };

  struct Bin
  {
    Bounds bounds;
    std::size_t begin = 0;
    std::size_t end = 0;
  };

  static std::vector<Stretch> StretchesOf(vtkPolyData* lines);

  std::vector<Stretch> stretches;
  std::vector<Bin> bins;
};

}

#endif
