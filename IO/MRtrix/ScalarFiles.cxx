#include "ScalarFiles.h"

#include "Common/Tractography.h"
#include "IO/Basics/Text.h"

namespace vrtl
{
namespace
{

using Kind = MRtrixFile::Kind;

constexpr const char* NameKey = "array_name";
/// Files are opened here only to learn whose they are.
constexpr double AnyExpansion = 1e9;

/// What follows `stem` and a separator in `name`; empty for the stem itself.
std::optional<std::string> SuffixAfter(const std::string& stem, const std::string& name)
{
  if (name == stem)
  {
    return "";
  }
  const bool follows = StartsWith(name, stem + "_") || StartsWith(name, stem + ".");
  return follows ? std::optional(name.substr(stem.size() + 1)) : std::nullopt;
}

std::vector<Path> FilesBeside(const Path& path)
{
  std::error_code ignored;
  const std::filesystem::directory_iterator folder(
    std::filesystem::absolute(path).parent_path(), ignored);
  return { begin(folder), end(folder) };
}

/// cst_left_fa.tsf belongs to cst_left.tck and not to cst.tck.
std::vector<std::string> LongerStems(const Path& tracks)
{
  std::vector<std::string> stems;
  for (const Path& path : FilesBeside(tracks))
  {
    if (FormatNamedBy(path) == "tck" &&
      !SuffixAfter(StemOf(tracks), StemOf(path)).value_or("").empty())
    {
      stems.push_back(StemOf(path));
    }
  }
  return stems;
}

bool FollowsAny(const std::vector<std::string>& stems, const std::string& name)
{
  return std::any_of(
    stems.begin(), stems.end(), [&](const std::string& stem) { return SuffixAfter(stem, name); });
}

std::string NameByPath(const Path& tracks, const Path& scalars)
{
  const std::string suffix = SuffixAfter(StemOf(tracks), StemOf(scalars)).value_or("");
  return ToUtf8(suffix.empty() ? StemOf(scalars) : suffix);
}

bool BelongsTo(const Path& tracks, MRtrixFile& scalars)
try
{
  MRtrixFile file(tracks, Kind::Tracks, AnyExpansion);
  const std::string timestamp = scalars.Field("timestamp");
  // Either may lack its last item, which marks the end.
  return file.ItemCount() + 1 - scalars.ItemCount() <= 2 &&
    (timestamp.empty() ||
      (!file.Field("timestamp").empty() && !TimestampsDiffer(timestamp, file.Field("timestamp"))));
}
catch (const std::runtime_error&)
{
  return false;
}

}

std::set<Path> ScalarFilesBeside(const Path& tracks)
{
  const std::vector<std::string> longerStems = LongerStems(tracks);
  std::set<Path> files;
  for (const Path& path : FilesBeside(tracks))
  {
    if (ExtensionOf(path) == ".tsf" && SuffixAfter(StemOf(tracks), StemOf(path)) &&
      !FollowsAny(longerStems, StemOf(path)))
    {
      files.insert(path);
    }
  }
  return files;
}

std::string ArrayNameOf(const Path& tracks, const Path& scalars, const MRtrixFile& file)
{
  const std::string stated = ToUtf8(Unescaped(file.Field(NameKey)));
  return stated.empty() ? NameByPath(tracks, scalars) : stated;
}

bool TimestampsDiffer(const std::string& first, const std::string& second)
{
  return !first.empty() && !second.empty() && first != second &&
    ParseNumber(first).value_or(0) != ParseNumber(second).value_or(1);
}

ScalarFilePlaces::ScalarFilePlaces(Path written)
  : tracks(std::move(written))
  , otherTracks(LongerStems(tracks))
{
  // Such as NAME.tck.gz beside NAME.tck.
  std::vector<Path> namesakes;
  for (const Path& path : FilesBeside(tracks))
  {
    if (ExtensionOf(path) == ".tsf")
    {
      takenStems.insert(LowerCase(StemOf(path)));
    }
    else if (FormatNamedBy(path) == "tck" && StemOf(path) == StemOf(tracks) &&
      path.filename() != tracks.filename())
    {
      namesakes.push_back(path);
    }
  }
  for (const Path& path : ScalarFilesBeside(tracks))
  {
    try
    {
      MRtrixFile file(path, Kind::Scalars, AnyExpansion);
      const bool isShared = std::any_of(namesakes.begin(), namesakes.end(),
        [&](const Path& other) { return BelongsTo(other, file); });
      byArray.insert(
        { ArrayNameOf(tracks, path, file), { path, !isShared && BelongsTo(tracks, file) } });
    }
    catch (const std::runtime_error&)
    {
      // Whatever it is, its name is taken.
    }
  }
}

std::optional<std::string> ScalarFilePlaces::TimestampOfCopy(
  vtkPolyData* lines, vtkDataArray* array) const
{
  for (auto [found, end] = byArray.equal_range(array->GetName()); found != end; ++found)
  {
    MRtrixFile file(found->second.path, Kind::Scalars, AnyExpansion);
    const MRtrixFile::Lines held = file.Read(0, file.ItemCount(), [](double) {});
    const auto offsets = vtk::DataArrayValueRange<1>(lines->GetLines()->GetOffsetsArray());
    const auto values = vtk::DataArrayValueRange<1>(array);
    const auto heldValues = vtk::DataArrayValueRange<1>(held.values);
    const bool areFloats = held.values->GetDataType() == VTK_FLOAT;
    if (std::equal(offsets.begin(), offsets.end(), held.starts.begin(), held.starts.end(),
          [](double offset, vtkIdType start) { return static_cast<vtkIdType>(offset) == start; }) &&
      std::equal(values.begin(), values.end(), heldValues.begin(), heldValues.end(),
        [&](double value, double stored)
        { return (areFloats ? static_cast<float>(value) : value) == stored; }))
    {
      return file.Field("timestamp");
    }
  }
  return std::nullopt;
}

bool ScalarFilePlaces::IsFree(const std::string& stem) const
{
  return takenStems.count(LowerCase(stem)) == 0 && !FollowsAny(otherTracks, stem);
}

ScalarFilePlaces::Place ScalarFilePlaces::Take(const std::string& arrayName)
{
  Place place;
  for (auto [found, end] = byArray.equal_range(arrayName); found != end; ++found)
  {
    place.path = found->second.isReplaceable ? found->second.path : place.path;
  }
  if (place.path.empty())
  {
    const std::string own = StemOf(tracks);
    std::string suffix = Shortened(arrayName, 240 - std::min<std::size_t>(own.size(), 239));
    std::replace_if(
      suffix.begin(), suffix.end(),
      [](char letter)
      { return (letter >= 0 && letter < ' ') || std::strchr("/\\:*?\"<>|", letter) != nullptr; },
      '_');
    const std::string usual = arrayName == own ? own : own + "_" + suffix;
    const std::string numbered = own + ".";
    std::string stem = usual;
    for (int number = 2; !IsFree(stem); ++number)
    {
      stem = numbered;
      stem += std::to_string(number) + "_" + suffix;
    }
    takenStems.insert(LowerCase(stem));
    place.path = tracks.parent_path() / ToPath(stem + ".tsf");
    place.avoided = stem == usual ? "" : usual + ".tsf";
  }
  if (NameByPath(tracks, place.path) != arrayName)
  {
    place.nameEntry = NameKey + (": " + Escaped(arrayName));
  }
  return place;
}

}
