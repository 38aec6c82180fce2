#ifndef vrtl_DriverCheck_Plan_h
#define vrtl_DriverCheck_Plan_h

#include "Cases.h"
#include "Options.h"

namespace vrtl::test
{

/// Those that the options choose, the most important first. Throws if a pattern matches none.
Cases PlanOf(const Options& options, const std::vector<NamedLines>& given);

/// Foretells the time of a case from those of its series.
class Forecast
{
public:
  void Note(const Case& done, double seconds) { past.emplace_back(&done, seconds); }
  /// Rather too long than too short, and 0 if nothing is known.
  double SecondsOf(const Case& next) const;

private:
  std::vector<std::pair<const Case*, double>> past;
};

/// The seconds after which a case that finishes no frame and no comparison is taken to hang.
double PatienceWith(const Case& next, const Options& options);
/// Of the host. A software driver keeps the device's memory there too.
double BytesNeededBy(const Case& next);

}

#endif
