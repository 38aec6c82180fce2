#include "Light.h"

namespace vrtl::test
{

Vec3 AwayFromLine(const Polyline& line, const Vec3& point)
{
  Vec3 least = point - line.front();
  for (std::size_t i = 0; i + 1 < line.size(); ++i)
  {
    const Vec3 axis = line[i + 1] - line[i];
    const Vec3 away =
      point - line[i] - std::clamp(Dot(point - line[i], axis) / Dot(axis, axis), 0.0, 1.0) * axis;
    least = Length(away) < Length(least) ? away : least;
  }
  return least;
}

double OpenSky(const Vec3& normal, int rays, const std::function<bool(const Vec3& way)>& isBlocked)
{
  Dice dice(1);
  int open = 0;
  for (int ray = 0; ray < rays;)
  {
    // The normal plus a point of the unit sphere is weighted by the cosine.
    if (const Vec3 inBall = dice.InCube(1); Length(inBall) < 1)
    {
      open += !isBlocked(Normalized(normal + Normalized(inBall)));
      ++ray;
    }
  }
  return static_cast<double>(open) / rays;
}

bool MeetsTubes(
  const std::vector<Polyline>& lines, double radius, const Vec3& origin, const Vec3& way)
{
  for (const Polyline& line : lines)
  {
    for (std::size_t end = 1; end < line.size(); ++end)
    {
      const Vec3 start = line[end - 1] - origin;
      const Vec3 axis = line[end] - line[end - 1];
      const Vec3 across = axis - Dot(axis, way) * way;
      const double along = -Dot(start, across) / (Dot(across, across) + 1e-300);
      const Vec3 nearest = start + std::clamp(along, 0.0, 1.0) * axis;
      const double ahead = Dot(nearest, way);
      if (ahead > 0 && Dot(nearest, nearest) - ahead * ahead < radius * radius)
      {
        return true;
      }
    }
  }
  return false;
}

}
