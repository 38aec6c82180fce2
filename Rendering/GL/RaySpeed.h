#ifndef vrtl_GL_RaySpeed_h
#define vrtl_GL_RaySpeed_h

#include <algorithm>

namespace vrtl
{

/// How fast a device has been seen to trace rays, against the slowest that is provided for.
class RaySpeed
{
public:
  /// In steps a second.
  static constexpr double Slowest = 5e8;

  /// A trace of so many steps took at most so long.
  void Note(double steps, double seconds)
  {
    // A short trace is mostly overhead, and so never shows that the device has become slower.
    constexpr double LongSeconds = 1;
    const double seen = steps / std::max(seconds, 1e-6);
    stepsPerSecond = seconds > LongSeconds ? seen : std::max(stepsPerSecond, seen);
  }

  /// 0 before the first trace.
  double StepsPerSecond() const { return stepsPerSecond; }
  /// How many times as many steps of rays a submission may hold as on the slowest device.
  double Factor() const { return std::clamp(stepsPerSecond / Slowest, 1.0, MostFactor); }

private:
  /// Enough for any screen, and a bound on what a false clock can do.
  static constexpr double MostFactor = 256;

  double stepsPerSecond = 0;
};

}

#endif
