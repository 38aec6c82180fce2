#ifndef vrtl_DriverCheck_Findings_h
#define vrtl_DriverCheck_Findings_h

#include "Testing/Support/TestView.h"

#include <vtk_jsoncpp.h>

#include <filesystem>
#include <fstream>

namespace vrtl::test
{

using Path = std::filesystem::path;

/// What one case finds. Each part goes to a file at once, so a crash loses nothing before it.
class Findings
{
public:
  /// In the folder of a case. The pictures are those of its first failure, or else its last.
  static constexpr const char* Records = "records";
  static constexpr const char* Drawn = "drawn.png";
  static constexpr const char* Expected = "expected.png";

  explicit Findings(Path given);

  /// By default the project's measure: 99.5% of the tubes' pixels are within 4 / 255.
  void Compare(const std::string& what, const Image& drawn, const Image& expected,
    double share = 0.995, double levels = 4);
  /// For what only approximates brute force: the mean gap is at most so many levels of 255.
  void CompareMeans(
    const std::string& what, const Image& drawn, const Image& expected, double levels);
  /// That the case has met what it is for, such as a mechanism at work.
  void Require(const std::string& what, bool holds);
  /// A picture with nothing to compare it to.
  void Show(const Image& drawn) const;
  /// Appends to a list of the case's result.
  void Record(const char* list, const Json::Value& value);

private:
  void Judge(const std::string& what, const std::string& figure, bool isRight);
  void Keep(const Image& drawn, const Image& expected) const;

  Path folder;
  std::ofstream records;
  bool hasFailed = false;
};

/// The lists that were recorded in a folder, by name.
Json::Value ReadRecords(const Path& folder);

}

#endif
