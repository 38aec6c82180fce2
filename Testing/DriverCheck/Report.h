#ifndef vrtl_DriverCheck_Report_h
#define vrtl_DriverCheck_Report_h

#include "Cases.h"
#include "Pictures.h"
#include "Process.h"

namespace vrtl::test
{

/// The files in the output folder. Each change is written at once, so that a machine which freezes
/// leaves all that came before, and the name of the case that it was in.
class Report
{
public:
  /// Throws if the folder cannot be written to.
  Report(Path folder, const Cases& planned);

  /// `probes` has a record for each device that was tried.
  void SetDevice(const Json::Value& chosen, const Json::Value& probes);
  void AddInput(const NamedLines& set, const std::string& messages);

  void Begin(const Case& begun);
  void LeaveOut(const Case& skipped, const std::string& why);
  /// Its files are in `scratch`.
  void End(const Case& ended, const Outcome& outcome, const Path& scratch);
  /// Also writes the sheet of pictures.
  void Finish(double seconds, const Path& scratch);

  bool IsRight() const { return whole["is_right"].asBool(); }

private:
  Json::Value& EntryOf(const Case& planned);
  void KeepFailure(const Case& failed, const Outcome& outcome, const Path& scratch);
  void Judge(bool isFinished);
  void Write() const;

  Path output;
  Json::Value whole;
  std::vector<Thumbnail> thumbnails;
};

/// Of report.json.
std::string MarkdownOf(const Json::Value& report);
/// Says which device drew, and whether it is a GPU.
std::string SentenceOnDevice(const Json::Value& device);

}

#endif
