#ifndef vrtl_Input_LineArrays_h
#define vrtl_Input_LineArrays_h

#include "LineSet.h"

#include <vtkPiecewiseFunction.h>

#include <string>

namespace vrtl
{

/// A point or cell array by name. One of several components gives its magnitude.
struct ArrayChoice
{
  int association = vtkDataObject::FIELD_ASSOCIATION_POINTS;
  std::string name;

  /// Null unless the data has a numeric array of this name, with a value for each point or cell.
  vtkDataArray* FindIn(vtkPolyData* data) const;
  bool IsOnCells() const { return association == vtkDataObject::FIELD_ASSOCIATION_CELLS; }
};

/// What shapes the tubes, other than their colours.
struct LineArrays
{
  bool joinsCells = true;
  ArrayChoice radius;
  /// Whether a negative radius is as wide as a positive one, or is not drawn.
  bool ignoresSign = false;
  ArrayChoice threshold;
  std::array<double, 2> thresholdRange{};
  ArrayChoice opacity;
  vtkPiecewiseFunction* opacityFunction = nullptr;
};

/// Brings a set up to date with the radius and threshold arrays.
void UpdateWidths(LineSet& set, const LineArrays& arrays);
/// And with the threshold's range, which takes no work for each point.
void UpdateThresholdLimits(LineSet& set, const LineArrays& arrays);

Signature OpacitySignature(const LineSet& set, const LineArrays& arrays);
std::vector<std::uint16_t> MapOpacities(const LineSet& set, const LineArrays& arrays);

}

#endif
