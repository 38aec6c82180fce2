#include "vtkTCKReader.h"

#include "Common/Tractography.h"
#include "IO/Basics/Text.h"
#include "IO/Tables/LineValues.h"
#include "ScalarFiles.h"
#include "ValueFile.h"

#include <vtkCellData.h>
#include <vtkObjectFactory.h>
#include <vtkPointData.h>

#include <numeric>

namespace
{

using vrtl::MRtrixFile;
using vrtl::Path;
using vrtl::Reading;

/// The items of a file that one piece has read, and their lines.
struct Tracks
{
  MRtrixFile& file;
  std::uint64_t begin;
  std::uint64_t end;
  const MRtrixFile::Lines& lines;

  /// The number of points of each line of the file, and how many lines come before the piece.
  const std::pair<std::vector<std::uint64_t>, std::size_t>& AllSizes()
  {
    if (!all)
    {
      auto& [sizes, before] = all.emplace();
      file.AddLineSizes(0, begin, sizes);
      before = sizes.size();
      std::transform(lines.starts.begin() + 1, lines.starts.end(), lines.starts.begin(),
        std::back_inserter(sizes), std::minus<>());
      file.AddLineSizes(end, file.ItemCount(), sizes);
    }
    return *all;
  }

  std::optional<std::pair<std::vector<std::uint64_t>, std::size_t>> all;
};

void CheckCount(const Reading& reading, const std::string& stated, std::uint64_t lines)
{
  const std::optional<double> count = vrtl::ParseNumber(stated);
  if (reading.pieces == 1 && count && *count != static_cast<double>(lines))
  {
    const std::size_t firstDigit = std::min(stated.find_first_not_of('0'), stated.size() - 1);
    reading.WarnOfCount(stated.substr(firstDigit, 40), lines);
  }
}

void AttachReference(const MRtrixFile& file, vtkPolyData* output)
{
  const std::vector<double> matrix = vrtl::ParseNumbers(file.Field("voxel_to_rasmm"));
  const std::vector<double> dimensions = vrtl::ParseNumbers(file.Field("volume_dimensions"));
  if (matrix.size() >= 16 && dimensions.size() >= 3)
  {
    vrtl::SpatialReference reference;
    std::copy_n(matrix.begin(), 16, reference.rasFromVoxel.begin());
    reference.dimensions = vrtl::ToVec3(dimensions.data());
    const std::vector<double> sizes = vrtl::ParseNumbers(file.Field("volume_voxel_sizes"));
    reference.voxelSizes = sizes.size() == 3 ? vrtl::ToVec3(sizes.data()) : vrtl::Vec3{};
    reference.AttachTo(output);
  }
}

bool IsScalarFile(const Path& path, double maximumExpansion)
{
  return vrtl::ExtensionOf(path) == ".tsf" ||
    vrtl::StartsWith(vrtl::InputFile(path, maximumExpansion).ReadUpTo(16), "mrtrix track");
}

void WarnOfTimestamp(
  const Reading& reading, const Tracks& tracks, const Path& path, const std::string& timestamp)
{
  if (vrtl::TimestampsDiffer(timestamp, tracks.file.Field("timestamp")))
  {
    reading.WarnOnce(path.u8string() + " has another timestamp, so it may belong to other tracks.");
  }
}

void AddPointValues(
  const Reading& reading, Tracks& tracks, const Path& path, double maximumExpansion)
{
  MRtrixFile file(path, MRtrixFile::Kind::Scalars, maximumExpansion);
  // The last piece reads to the end, to notice a file with more lines.
  const bool isLast = tracks.end == tracks.file.ItemCount() && !tracks.lines.truncated;
  const MRtrixFile::Lines scalars =
    file.Read(tracks.begin, isLast && tracks.begin < tracks.end ? file.ItemCount() : tracks.end,
      [&](double) { reading.progress(1); });
  if (scalars.starts != tracks.lines.starts)
  {
    throw std::runtime_error("its lines do not have the same numbers of points.");
  }
  WarnOfTimestamp(reading, tracks, path, file.Field("timestamp"));
  vrtl::AddNamed(
    reading.output->GetPointData(), scalars.values, vrtl::ArrayNameOf(reading.path, path, file));
}

void AddValueFile(const Reading& reading, Tracks& tracks, const Path& path, double)
{
  vrtl::ValueFile file(path);
  const auto& [sizes, before] = tracks.AllSizes();
  const auto values = file.Read(sizes, before, before + tracks.lines.starts.size() - 1);
  for (vtkDataArray* data : file.GroupData())
  {
    vrtl::AddNamed(reading.output->GetFieldData(), data, data->GetName());
  }
  WarnOfTimestamp(reading, tracks, path, file.Field("timestamp"));
  vrtl::AddNamed(
    reading.output->GetAttributes(file.IsOfPoints() ? vtkDataObject::POINT : vtkDataObject::CELL),
    values, file.ArrayName());
}

void AddTable(const Reading& reading, Tracks& tracks, const Path& path, double maximumExpansion)
{
  // Every piece goes by all the lines, and so understands the table alike.
  const auto& [sizes, linesBefore] = tracks.AllSizes();
  const std::uint64_t pointsBefore =
    std::accumulate(sizes.data(), sizes.data() + linesBefore, std::uint64_t{});
  const std::vector<vtkIdType>& starts = tracks.lines.starts;
  const vrtl::LineValues all = vrtl::ReadLineValues(path, sizes, maximumExpansion);
  const auto components = static_cast<int>(all.components.size());
  const auto values =
    vrtl::NewArray(VTK_DOUBLE, components, all.areOfPoints ? starts.back() : starts.size() - 1);
  std::copy_n(all.numbers.data() + components * (all.areOfPoints ? pointsBefore : linesBefore),
    values->GetNumberOfValues(), vrtl::PackedValues<double>(values));
  for (int component = 0; components > 1 && component < components; ++component)
  {
    const std::string& name = all.components[component];
    values->SetComponentName(component, (name.empty() ? std::to_string(component) : name).c_str());
  }
  vrtl::AddNamed(
    reading.output->GetAttributes(all.areOfPoints ? vtkDataObject::POINT : vtkDataObject::CELL),
    values, vrtl::StemOf(path));
  for (const std::string& note : all.notes)
  {
    reading.WarnOnce(path.u8string() + ": " + note);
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
  const double expansion = this->GetMaximumExpansion();
  MRtrixFile file(reading.path, MRtrixFile::Kind::Tracks, expansion);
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
  vrtl::AttachTexts(reading.output, MRtrixFile::HeaderArray, file.Entries());
  AttachReference(file, reading.output);

  std::vector<Path> paths =
    this->FindScalarFiles ? vrtl::ScalarFilesBeside(reading.path) : std::vector<Path>();
  std::set<Path> named;
  for (const std::string& name : this->ScalarFileNames)
  {
    const Path& path = *named.insert(std::filesystem::absolute(vrtl::ToPath(name))).first;
    paths.insert(paths.end(), std::count(paths.begin(), paths.end(), path) == 0 ? 1 : 0, path);
  }
  Tracks tracks{ file, begin, end, lines, {} };
  for (const Path& path : paths)
  {
    try
    {
      if (named.count(path) == 0 &&
        vrtl::TimestampsDiffer(vrtl::TimestampOf(path), file.Field("timestamp")))
      {
        throw std::runtime_error(
          "it has another timestamp. If it belongs to these tracks, name it as a scalar file.");
      }
      const auto add = IsScalarFile(path, expansion) ? AddPointValues
        : vrtl::ValueFile::IsOne(path)               ? AddValueFile
                                                     : AddTable;
      add(reading, tracks, path, expansion);
    }
    catch (const std::runtime_error& error)
    {
      reading.warn("left out " + path.u8string() + ", since " + error.what());
    }
  }
}
