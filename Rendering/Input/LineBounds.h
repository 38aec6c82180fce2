#ifndef vrtl_Input_LineBounds_h
#define vrtl_Input_LineBounds_h

#include "LineSet.h"

#include <memory>

namespace vrtl
{

/// The bounds of the finite points.
struct LineBounds
{
  vtkBoundingBox whole;
  /// Without a few points so far from the rest that Reset Camera and the clipping range would lose
  /// the data.
  vtkBoundingBox reported;
};

LineBounds MeasureBounds(const std::vector<std::shared_ptr<LineSet>>& sets);

}

#endif
