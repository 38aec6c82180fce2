#include "RadiusRule.h"

#include "Common/AutomaticRadius.h"

#include <algorithm>

namespace vrtl
{

double RadiusRule::Plain(const vtkBoundingBox& bounds) const
{
  return radius > 0 ? radius : AutomaticRadiusFor(bounds);
}

double RadiusRule::PerWidth(const vtkBoundingBox& bounds, double largestWidth) const
{
  if (mode == Mode::Absolute || largestWidth <= 0)
  {
    return 1;
  }
  return Plain(bounds) / (mode == Mode::Factor ? 1 : largestWidth);
}

double RadiusRule::Largest(const vtkBoundingBox& bounds, double largestWidth) const
{
  return std::max(Plain(bounds), PerWidth(bounds, largestWidth) * largestWidth);
}

}
