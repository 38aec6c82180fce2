#ifndef vrtl_Filters_Placing_h
#define vrtl_Filters_Placing_h

#include "Common/Math.h"

class vtkDataObject;

// Points of the lines at which to put a region. Both give NaN if there are no lines.
namespace vrtl
{

/// One near the middle of the data.
Vec3 CentralPointOf(vtkDataObject* data);

/// That of the first line which a ray from `start` to `end` passes within `radius`, or else that of
/// the line which it passes nearest. All are in the world.
Vec3 PointOnSight(vtkDataObject* data, const Vec3& start, const Vec3& end, double radius,
  const Matrix4& worldFromData);

}

#endif
