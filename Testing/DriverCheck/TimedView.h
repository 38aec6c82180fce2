#ifndef vrtl_DriverCheck_TimedView_h
#define vrtl_DriverCheck_TimedView_h

#include "LineSets.h"

#include <functional>

namespace vrtl::test
{

/// Lit lines at 1920 x 1080 with the default settings, whose whole frames are timed.
class TimedView : public TestView
{
public:
  TimedView(Data lines, double radius, double opacity);

  /// Until the device has finished it.
  double MillisecondsOfFrame() const;

  /// Of frames that follow `change`, if there is one, and a turn of the camera by a degree: the
  /// median after a warm-up, and then the passes and the counts of one more. It takes a second or
  /// two, or two frames if those are longer.
  Json::Value Measure(const std::function<void()>& change = nullptr);
  /// Every point moves.
  Json::Value MeasureDynamic();

  Data data;
  Tubes tubes;

private:
  int turns = 0;
};

}

#endif
