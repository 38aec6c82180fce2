#include "Findings.h"

#include "Pictures.h"
#include "Process.h"

#include <iomanip>
#include <sstream>

namespace vrtl::test
{
namespace
{

std::string Figure(double value, const char* unit, double bound)
{
  std::ostringstream text;
  text << std::fixed << std::setprecision(2) << value << unit << ", against " << std::defaultfloat
       << std::setprecision(4) << bound;
  return text.str();
}

}

Findings::Findings(Path given)
  : folder(std::move(given))
  , records(folder / Records)
{
}

void Findings::Compare(
  const std::string& what, const Image& drawn, const Image& expected, double share, double levels)
{
  Keep(drawn, expected);
  const double agreement = Agreement(drawn, expected, levels);
  Judge(what, Figure(100 * agreement, "% agree", 100 * share), agreement >= share);
}

void Findings::CompareMeans(
  const std::string& what, const Image& drawn, const Image& expected, double levels)
{
  Keep(drawn, expected);
  double sum = 0;
  double covered = 0;
  for (std::size_t pixel = 0; pixel < expected.pixels.size(); ++pixel)
  {
    sum += 255 * LargestGap(drawn.pixels.at(pixel), expected.pixels[pixel]);
    covered += drawn.pixels[pixel] != Vec3{} || expected.pixels[pixel] != Vec3{};
  }
  Judge(what, Figure(sum / covered, " levels apart", levels), sum / covered <= levels);
}

void Findings::Require(const std::string& what, bool holds)
{
  Judge(what, holds ? "yes" : "no", holds);
}

void Findings::Show(const Image& drawn) const
{
  WritePicture(folder / Drawn, drawn);
}

void Findings::Keep(const Image& drawn, const Image& expected) const
{
  if (!hasFailed)
  {
    Show(drawn);
    WritePicture(folder / Expected, expected);
  }
}

void Findings::Judge(const std::string& what, const std::string& figure, bool isRight)
{
  Json::Value finding;
  finding["what"] = what;
  finding["figure"] = figure;
  finding["is_right"] = isRight;
  Record("findings", finding);
  hasFailed = hasFailed || !isRight;
}

void Findings::Record(const char* list, const Json::Value& value)
{
  GiveSignOfLife();
  Json::Value record;
  record[list] = value;
  Json::StreamWriterBuilder oneLine;
  oneLine["indentation"] = "";
  records << Json::writeString(oneLine, record) << '\n' << std::flush;
}

Json::Value ReadRecords(const Path& folder)
{
  Json::Value lists(Json::objectValue);
  std::ifstream file(folder / Findings::Records);
  // A process that was killed may have left half a line, with no end.
  for (std::string line; std::getline(file, line) && !file.eof();)
  {
    Json::Value record;
    std::istringstream text(line);
    text >> record;
    lists[record.begin().name()].append(*record.begin());
  }
  return lists;
}

}
