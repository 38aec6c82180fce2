#ifndef vrtl_Grids_Axes_h
#define vrtl_Grids_Axes_h

#include "Common/Math.h"

namespace vrtl
{

/// Three perpendicular unit vectors in the model; by default its own.
struct Axes
{
  Vec3 FromModel(const Vec3& v) const
  {
    return { Dot(rows[0], v), Dot(rows[1], v), Dot(rows[2], v) };
  }
  Vec3 ToModel(const Vec3& v) const { return v[0] * rows[0] + v[1] * rows[1] + v[2] * rows[2]; }

  vtkBoundingBox ToModel(const vtkBoundingBox& box) const
  {
    vtkBoundingBox result;
    for (int corner = 0; corner < 8; ++corner)
    {
      result.AddPoint(ToModel(Corner(box, corner)).data());
    }
    return result;
  }

  std::array<Vec3, 3> rows = { { { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, 1 } } };
};

}

#endif
