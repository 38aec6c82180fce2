#ifndef vrtl_DriverCheck_Cases_h
#define vrtl_DriverCheck_Cases_h

#include "LineSets.h"

#include <functional>

namespace vrtl::test
{

/// What runs in a process of its own, and is one line of the report.
struct Case
{
  enum class Kind
  {
    /// Without it, the driver is not known to be right.
    Check,
    /// These may be left out for lack of time or memory.
    LargeCheck,
    Timing,
    /// A timing of VTK's own tubes, whose failure is none of ours.
    Peer
  };

  std::string name;
  std::string about;
  std::function<void(Findings&)> run;
  Kind kind = Kind::Check;
  /// If they are many. They give its time limit, and the memory that it needs.
  double segments = 0;
  /// Cases of one series differ only in their size, so one foretells the time of the next.
  std::string series = {}; // NOLINT(*-member-init): g++ asks for it
  bool isQuick = false;
};

using Cases = std::vector<Case>;

/// Of GeometryChecks.cxx.
Cases GeometryChecks();
Cases LargeChecks();
Case CheckOf(const NamedLines& set);

/// Of LightChecks.cxx and FeatureChecks.cxx.
Cases LightChecks();
Cases FeatureChecks();
Cases StyleChecks();

/// Of Timings.cxx and Mechanisms.cxx. The first must run before any case has filled the shader
/// cache.
Case CompileTiming();
Case TimingOf(const NamedLines& set, double opacity, bool isPeer);
Cases MechanismTimings();

}

#endif
