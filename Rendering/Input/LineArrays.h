#ifndef vrtl_Input_LineArrays_h
#define vrtl_Input_LineArrays_h

#include "LineSet.h"

#include <vtkMath.h>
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

/// Calls `use` with each vertex and the array's value there.
template <typename Use>
void ForValues(const LineSet& set, vtkDataArray* array, bool onCells, const Use& use)
{
  const int components = array->GetNumberOfComponents();
  std::vector<double> tuple(components);
  for (std::size_t line = 0; line < set.LineCount(); ++line)
  {
    for (std::size_t vertex = set.LineStarts()[line]; vertex < set.LineStarts()[line + 1]; ++vertex)
    {
      array->GetTuple(onCells ? set.CellId(line) : set.PointId(vertex), tuple.data());
      use(vertex, components == 1 ? tuple[0] : vtkMath::Norm(tuple.data(), components));
    }
  }
}

/// An offset to subtract from an array's values, since values such as dates differ only in digits
/// that a float lacks.
double OffsetFor(vtkDataArray* array);

/// What shapes the tubes, other than their colours.
struct LineArrays
{
  bool joinsCells = true;
  ArrayChoice radius;
  /// Whether a negative radius is as wide as a positive one, or is not drawn.
  bool hasMinimumWidth = false;
  bool ignoresSign = false;
  ArrayChoice threshold;
  std::array<double, 2> thresholdRange{};
  ArrayChoice opacity;
  vtkPiecewiseFunction* opacityFunction = nullptr;
  ArrayChoice importance;
  std::array<double, 2> importanceRange{};
  ArrayChoice pattern;
  bool hasPattern = false;
};

/// Brings a set up to date with the radius and threshold arrays.
void UpdateWidths(LineSet& set, const LineArrays& arrays);
/// The same for the threshold's range, which takes no work for each point.
void UpdateThresholdLimits(LineSet& set, const LineArrays& arrays);
void UpdateImportances(LineSet& set, const LineArrays& arrays);

Signature OpacitySignature(const LineSet& set, const LineArrays& arrays);
std::vector<std::uint16_t> MapOpacities(const LineSet& set, const LineArrays& arrays);

}

#endif
