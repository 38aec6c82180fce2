#ifndef vrtl_Testing_Light_h
#define vrtl_Testing_Light_h

#include "Lines.h"

#include <functional>

namespace vrtl::test
{

/// To a point, from the nearest point of a line.
Vec3 AwayFromLine(const Polyline& line, const Vec3& point);

/// The share of the sky above a surface that is not blocked, weighted by the cosine.
double OpenSky(const Vec3& normal, int rays, const std::function<bool(const Vec3& way)>& isBlocked);

/// Whether a ray of unit direction comes within the radius of any segment. It tests them all.
bool MeetsTubes(
  const std::vector<Polyline>& lines, double radius, const Vec3& origin, const Vec3& way);

}

#endif
