#ifndef vrtl_DriverCheck_Options_h
#define vrtl_DriverCheck_Options_h

#include "Findings.h"

#include <optional>

namespace vrtl::test
{

struct Options
{
  /// Throws, with what is wrong, unless the arguments are right.
  Options(int count, char** arguments);

  static const char* Usage();

  bool isQuick = false;
  bool listsCases = false;
  bool showsUsage = false;
  Path output = "driver-report";
  /// Of the names of the cases to run; none for all.
  std::vector<std::string> patterns;
  std::optional<int> device;
  /// For the whole run, and for one step of a case with few segments.
  double seconds = 0;
  double caseSeconds = 0;
  std::vector<Path> files;
};

}

#endif
