#ifndef vrtl_Passes_RecentPeak_h
#define vrtl_Passes_RecentPeak_h

#include <algorithm>

namespace vrtl
{

/// The most that recent frames needed of something. A frame provides for that, and so need not
/// wait to learn its own need.
class RecentPeak
{
public:
  void Note(double need) { peak = std::max(need, 0.97 * peak); }
  bool IsKnown() const { return peak >= 0; }
  double Value() const { return std::max(peak, 0.0); }

private:
  double peak = -1;
};

}

#endif
