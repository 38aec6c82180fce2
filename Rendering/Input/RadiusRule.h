#ifndef vrtl_Input_RadiusRule_h
#define vrtl_Input_RadiusRule_h

#include <vtkBoundingBox.h>

namespace vrtl
{

/// How the radius is found.
struct RadiusRule
{
  /// The values of vtkVoxelRayTracedLinesMapper::RadiusModes.
  enum class Mode
  {
    Relative,
    Absolute,
    Factor
  };

  double radius = 0; // 0 for the default
  Mode mode = Mode::Relative;

  /// In data units, for a set with no radius array.
  double Plain(const vtkBoundingBox& bounds) const;
  /// What a value of the radius array is multiplied by.
  double PerWidth(const vtkBoundingBox& bounds, double largestWidth) const;
  double Largest(const vtkBoundingBox& bounds, double largestWidth) const;
};

}

#endif
