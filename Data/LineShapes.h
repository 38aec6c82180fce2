#ifndef vrtl_Data_LineShapes_h
#define vrtl_Data_LineShapes_h

#include "Common/Math.h"

#include <cstdint>
#include <functional>

namespace vrtl
{

/// One family of curves at one moment, within about 64 units of the origin.
struct LineShape
{
  /// Called for each point in turn, with the speed of the flow or of the line's motion there.
  using Emit = std::function<void(const Vec3& position, double speed)>;

  /// Of a whole line, unless the caller chooses its number of points.
  double length;
  /// Emits `points` points, `step` apart, and returns the line's bundle. A line depends on nothing
  /// but the seed, the time and its own number.
  std::function<int(std::uint64_t line, vtkIdType points, double step, const Emit& emit)> trace;
};

LineShape Turbulence(std::uint64_t seed, double time);
LineShape Bundles(std::uint64_t seed, double time);
LineShape Hair(std::uint64_t seed, double time);

}

#endif
