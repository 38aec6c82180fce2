#include "vtkTCKReader.h"

#include "Common/Tractography.h"
#include "MRtrixFile.h"

#include <vtkObjectFactory.h>
#include <vtkPointData.h>

#include <optional>
#include <set>
#include <sstream>

namespace
{

using vrtl::Path;

/// What follows `stem` and a separator in `name`; empty for the stem itself.
std::optional<std::string> SuffixAfter(const std::string& stem, const std::string& name)
{
  if (name == stem)
  {
    return "";
  }
  const bool follows = name.rfind(stem + "_", 0) == 0 || name.rfind(stem + ".", 0) == 0;
  return follows ? std::optional(name.substr(stem.size() + 1)) : std::nullopt;
}

std::set<Path> ScalarFilesBeside(const Path& tracks)
{
  const std::string stem = tracks.stem().u8string();
  std::set<Path> files;
  std::vector<std::string> longerStems;
  std::error_code ignored;
  for (const auto& entry :
    std::filesystem::directory_iterator(std::filesystem::absolute(tracks).parent_path(), ignored))
  {
    const std::string name = entry.path().stem().u8string();
    if (SuffixAfter(stem, name) && vrtl::ExtensionOf(entry) == ".tsf")
    {
      files.insert(entry);
    }
    else if (SuffixAfter(stem, name) && name != stem && vrtl::ExtensionOf(entry) == ".tck")
    {
      longerStems.push_back(name);
    }
  }
  // cst_left_fa.tsf belongs to cst_left.tck and not to cst.tck.
  for (auto file = files.begin(); file != files.end();)
  {
    const bool taken = std::any_of(longerStems.begin(), longerStems.end(),
      [&](const std::string& other) { return SuffixAfter(other, file->stem().u8string()); });
    file = taken ? files.erase(file) : std::next(file);
  }
  return files;
}

template <std::size_t Count>
bool ParseNumbers(std::string text, std::array<double, Count>& numbers)
{
  std::replace(text.begin(), text.end(), ',', ' ');
  std::istringstream stream(text);
  stream.imbue(std::locale::classic());
  return std::all_of(
    numbers.begin(), numbers.end(), [&](double& number) { return !(stream >> number).fail(); });
}

void CheckCount(const vrtl::Reading& reading, const std::string& stated, std::uint64_t lines)
{
  std::array<double, 1> count{};
  if (reading.pieces == 1 && ParseNumbers(stated, count) && count[0] != static_cast<double>(lines))
  {
    const std::size_t firstDigit = std::min(stated.find_first_not_of('0'), stated.size() - 1);
    reading.WarnOfCount(stated.substr(firstDigit, 40), lines);
  }
}

}

vtkStandardNewMacro(vtkTCKReader);

vtkTCKReader::vtkTCKReader() = default;
vtkTCKReader::~vtkTCKReader() = default;

void vtkTCKReader::AddScalarFileName(const char* name)
{
  if (name && *name)
  {
    this->ScalarFileNames.emplace_back(name);
    this->Modified();
  }
}

void vtkTCKReader::RemoveAllScalarFileNames()
{
  this->ScalarFileNames.clear();
  this->Modified();
}

void vtkTCKReader::Read(const vrtl::Reading& reading)
{
  using vrtl::MRtrixFile;
  MRtrixFile file(reading.path, MRtrixFile::Kind::Tracks);
  const std::uint64_t begin = file.LineStartFrom(reading.Begin(file.ItemCount()));
  const std::uint64_t end = file.LineStartFrom(reading.End(file.ItemCount()));
  const MRtrixFile::Lines lines = file.Read(begin, end, reading.progress);
  if (lines.truncated)
  {
    reading.WarnOfTruncation(lines.starts.size() - 1, true);
  }
  else
  {
    CheckCount(reading, file.Field("count"), lines.starts.size() - 1);
  }
  reading.SetLines(lines.values, lines.starts);
  vrtl::MarkAsTractography(reading.output, "tck");
  vrtl::SpatialReference reference;
  if (ParseNumbers(file.Field("voxel_to_rasmm"), reference.rasFromVoxel) &&
    ParseNumbers(file.Field("volume_dimensions"), reference.dimensions))
  {
    reference.AttachTo(reading.output);
  }

  std::set<Path> paths = this->FindScalarFiles ? ScalarFilesBeside(reading.path) : std::set<Path>();
  for (const std::string& name : this->ScalarFileNames)
  {
    paths.insert(std::filesystem::absolute(vrtl::ToPath(name)));
  }
  for (const Path& path : paths)
  {
    try
    {
      // The last piece reads to the end, to notice a file with more lines.
      MRtrixFile scalarFile(path, MRtrixFile::Kind::Scalars);
      const bool isLast = end == file.ItemCount() && !lines.truncated;
      const MRtrixFile::Lines scalars = scalarFile.Read(begin,
        isLast && begin < end ? scalarFile.ItemCount() : end, [&](double) { reading.progress(1); });
      if (scalars.starts != lines.starts)
      {
        throw std::runtime_error("its lines do not have the same numbers of points.");
      }
      const std::string name = path.stem().u8string();
      const std::string suffix = SuffixAfter(reading.path.stem().u8string(), name).value_or("");
      vrtl::AddNamed(
        reading.output->GetPointData(), scalars.values, suffix.empty() ? name : suffix);
    }
    catch (const std::runtime_error& error)
    {
      reading.warn("left out " + path.u8string() + ", since " + error.what());
    }
  }
}
