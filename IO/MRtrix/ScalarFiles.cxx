#include "ScalarFiles.h"

#include "Common/Tractography.h"
#include "IO/Basics/Text.h"
#include "ValueFile.h"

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

bool IsTsf(const Path& path)
{
  return ExtensionOf(path) == ".tsf";
}

bool BelongsTo(const Path& tracks, const Path& values)
try
{
  MRtrixFile file(tracks, Kind::Tracks, AnyExpansion);
  const std::string timestamp = TimestampOf(values);
  // Either may lack its last item, which marks the end.
  return (!IsTsf(values) ||
           file.ItemCount() + 1 - MRtrixFile(values, Kind::Scalars, AnyExpansion).ItemCount() <=
             2) &&
    (timestamp.empty() ||
      (!file.Field("timestamp").empty() && !TimestampsDiffer(timestamp, file.Field("timestamp"))));
}
catch (const std::runtime_error&)
{
  return false;
}

bool HoldsJust(const Path& path, vtkPolyData* lines, vtkDataArray* array)
try
{
  const auto offsets = vtk::DataArrayValueRange<1>(lines->GetLines()->GetOffsetsArray());
  const std::vector<vtkIdType> starts(offsets.begin(), offsets.end());
  if (!IsTsf(path))
  {
    std::vector<std::uint64_t> sizes;
    std::transform(
      starts.begin() + 1, starts.end(), starts.begin(), std::back_inserter(sizes), std::minus<>());
    return AreEqual(array, ValueFile(path).Read(sizes, 0, sizes.size()));
  }
  MRtrixFile file(path, Kind::Scalars, AnyExpansion);
  const MRtrixFile::Lines held = file.Read(0, file.ItemCount(), [](double) {});
  const auto values = vtk::DataArrayValueRange<1>(array);
  const auto heldValues = vtk::DataArrayValueRange<1>(held.values);
  const bool areFloats = held.values->GetDataType() == VTK_FLOAT;
  return starts == held.starts &&
    std::equal(values.begin(), values.end(), heldValues.begin(), heldValues.end(),
      [&](double value, double stored)
      { return (areFloats ? static_cast<float>(value) : value) == stored; });
}
catch (const std::runtime_error&)
{
  return false;
}

}

std::vector<Path> ScalarFilesBeside(const Path& tracks)
{
  const std::vector<std::string> longerStems = LongerStems(tracks);
  std::set<std::pair<double, Path>> found;
  for (const Path& path : FilesBeside(tracks))
  {
    if (!SuffixAfter(StemOf(tracks), StemOf(path)) || FollowsAny(longerStems, StemOf(path)))
    {
      continue;
    }
    if (IsTsf(path))
    {
      found.emplace(-1, path);
    }
    else if (ExtensionOf(path) == ".txt" && ValueFile::IsOne(path))
    {
      found.emplace(std::fmax(ParseNumber(ValueFile(path).Field("place")).value_or(0), 0), path);
    }
  }
  std::vector<Path> files;
  std::transform(found.begin(), found.end(), std::back_inserter(files),
    [](const auto& file) { return file.second; });
  return files;
}

std::string TimestampOf(const Path& path)
{
  return IsTsf(path) ? MRtrixFile(path, Kind::Scalars, AnyExpansion).Field("timestamp")
                     : ValueFile(path).Field("timestamp");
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
    takenNames.insert(LowerCase(path.filename().u8string()));
    if (FormatNamedBy(path) == "tck" && StemOf(path) == StemOf(tracks) &&
      path.filename() != tracks.filename())
    {
      namesakes.push_back(path);
    }
  }
  for (const Path& path : ScalarFilesBeside(tracks))
  {
    try
    {
      const bool isTsf = IsTsf(path);
      const SideArray kind{ nullptr, isTsf || ValueFile(path).IsOfPoints(), isTsf };
      const std::string name = isTsf
        ? ArrayNameOf(tracks, path, MRtrixFile(path, Kind::Scalars, AnyExpansion))
        : ValueFile(path).ArrayName();
      const bool isReplaceable = BelongsTo(tracks, path) &&
        std::none_of(namesakes.begin(), namesakes.end(),
          [&](const Path& other) { return BelongsTo(other, path); });
      byArray.insert({ { kind.Suffix(), name }, { path, isReplaceable } });
      if (isReplaceable)
      {
        replacedTimestamp = MRtrixFile(tracks, Kind::Tracks, AnyExpansion).Field("timestamp");
      }
    }
    catch (const std::runtime_error&)
    {
      // Whatever it is, its name is taken.
    }
  }
}

bool ScalarFilePlaces::KeepCopy(vtkPolyData* lines, const SideArray& array, std::string& timestamp)
{
  for (auto [found, end] = byArray.equal_range({ array.Suffix(), array.values->GetName() });
       found != end; ++found)
  {
    Existing& file = found->second;
    // The comments of a value file may be out of date, and it costs no more to write than to read.
    if ((array.fitsTsf || !file.isReplaceable) &&
      !TimestampsDiffer(TimestampOf(file.path), timestamp) &&
      HoldsJust(file.path, lines, array.values))
    {
      timestamp = timestamp.empty() ? TimestampOf(file.path) : timestamp;
      return file.isInUse = true;
    }
  }
  return false;
}

ScalarFilePlaces::Place ScalarFilePlaces::Take(const SideArray& array)
{
  const std::string arrayName = array.values->GetName();
  Place place;
  for (auto [found, end] = byArray.equal_range({ array.Suffix(), arrayName });
       found != end && place.path.empty(); ++found)
  {
    found->second.isInUse = found->second.isReplaceable;
    place.path = found->second.isReplaceable ? found->second.path : place.path;
  }
  if (place.path.empty())
  {
    const std::string own = StemOf(tracks);
    std::string suffix = Shortened(arrayName, 230 - std::min<std::size_t>(own.size(), 229));
    std::replace_if(
      suffix.begin(), suffix.end(),
      [](char letter)
      { return (letter >= 0 && letter < ' ') || std::strchr("/\\:*?\"<>|", letter) != nullptr; },
      '_');
    const std::string usual = (arrayName == own ? own : own + "_" + suffix) + array.Suffix();
    std::string name = usual;
    for (int number = 2; FollowsAny(otherTracks, StemOf(ToPath(name))) ||
         !takenNames.insert(LowerCase(name)).second;
         ++number)
    {
      name = own + ".";
      name += std::to_string(number) + "_" + suffix + array.Suffix();
    }
    place.path = tracks.parent_path() / ToPath(name);
    place.avoided = name == usual ? "" : usual;
  }
  if (NameByPath(tracks, place.path) != arrayName)
  {
    place.nameEntry = NameKey + (": " + Escaped(arrayName));
  }
  return place;
}

void ScalarFilePlaces::RetireTheRest() const
{
  for (const auto& [array, file] : byArray)
  {
    if (file.isReplaceable && !file.isInUse)
    {
      std::filesystem::rename(file.path, Path(file.path) += ".old");
    }
  }
}

}
