#include "vtkTinyTrackReader.h"

#include "Common/Tractography.h"
#include "IO/Basics/Reading.h"
#include "MatlabFile.h"

#include <vtkCellData.h>
#include <vtkObjectFactory.h>

#include <list>
#include <map>

namespace
{

using vrtl::MatlabMatrix;
using vrtl::Vec3;

/// A line is its count of coordinates and its first point, in four words, and then a byte for each
/// further coordinate.
constexpr std::size_t HeadBytes = 16;
constexpr double UnitsPerVoxel = 32;

struct Line
{
  const char* head;
  std::uint32_t points;
  bool isBigEndian;
};

/// Large files have the further blocks track1, track2 and so on.
bool IsTrack(const std::string& name)
{
  return vrtl::StartsWith(name, "track") &&
    name.find_first_not_of("0123456789", 5) == std::string::npos;
}

void IndexLines(const MatlabMatrix& block, std::vector<Line>& lines)
{
  for (std::size_t offset = 0; offset < block.bytes.size();)
  {
    const std::size_t left = block.bytes.size() - offset;
    const char* head = &block.bytes[offset];
    const std::uint32_t count =
      left < HeadBytes ? 3 : vrtl::ValueAt<std::uint32_t>(head, block.isBigEndian);
    const bool fits = HeadBytes + count - 3 <= left;
    if (!fits && !block.isComplete)
    {
      return;
    }
    if (!fits || count == 0 || count % 3 != 0)
    {
      throw std::runtime_error("its line " + std::to_string(lines.size() + 1) + " claims " +
        std::to_string(count) + " coordinates, which it does not hold.");
    }
    lines.push_back({ head, count / 3, block.isBigEndian });
    offset += HeadBytes + count - 3;
  }
}

vrtl::SpatialReference ReferenceOf(
  std::map<std::string, std::vector<double>>& numbers, const vrtl::Reading& reading)
{
  const auto isUsable = [](const std::vector<double>& values, std::size_t count)
  {
    return values.size() == count &&
      std::all_of(values.begin(), values.end(), [](double value) { return std::abs(value) < 1e9; });
  };
  vrtl::SpatialReference reference;
  const std::vector<double>& size = numbers["dimension"];
  const std::vector<double>& voxel = numbers["voxel_size"];
  const std::vector<double>& matrix = numbers["trans_to_mni"];
  reference.dimensions = isUsable(size, 3) ? vrtl::ToVec3(size.data()) : reference.dimensions;
  if (isUsable(matrix, 16) && vtkMatrix4x4::Determinant(matrix.data()) != 0)
  {
    std::copy_n(matrix.begin(), 12, reference.rasFromVoxel.begin());
    return reference;
  }
  if (!isUsable(size, 3) || !isUsable(voxel, 3) || voxel[0] * voxel[1] * voxel[2] == 0)
  {
    throw std::runtime_error("it has neither a usable trans_to_mni, nor dimension and voxel_size.");
  }
  reading.WarnOnce("it has no usable trans_to_mni, so its points are millimetres from a corner of "
                   "its volume, and may match no image.");
  reference.rasFromVoxel = { -voxel[0], 0, 0, voxel[0] * (size[0] - 1), 0, -voxel[1], 0,
    voxel[1] * (size[1] - 1), 0, 0, voxel[2], 0, 0, 0, 0, 1 };
  return reference;
}

float* Decode(const Line& line, const vrtl::Matrix4& rasFromVoxel, float* out)
{
  Vec3 place{};
  for (std::size_t axis = 0; axis < 3; ++axis)
  {
    place[axis] = vrtl::ValueAt<std::int32_t>(line.head + 4 + 4 * axis, line.isBigEndian);
  }
  const char* step = line.head + HeadBytes;
  for (std::uint32_t point = 0; point < line.points; ++point)
  {
    for (std::size_t axis = 0; point > 0 && axis < 3; ++axis)
    {
      place[axis] += static_cast<signed char>(*step++);
    }
    const Vec3 ras = vrtl::TransformAffine(rasFromVoxel, vrtl::operator*(1 / UnitsPerVoxel, place));
    out = std::copy(ras.begin(), ras.end(), out);
  }
  return out;
}

}

vtkStandardNewMacro(vtkTinyTrackReader);

vtkTinyTrackReader::vtkTinyTrackReader() = default;
vtkTinyTrackReader::~vtkTinyTrackReader() = default;

void vtkTinyTrackReader::Read(const vrtl::Reading& reading)
{
  vrtl::InputFile file(reading.path, this->GetMaximumExpansion());
  std::map<std::string, std::vector<double>> numbers = { { "dimension", {} }, { "voxel_size", {} },
    { "trans_to_mni", {} }, { "cluster", {} } };
  const auto isWanted = [&](const std::string& name)
  { return IsTrack(name) || numbers.count(name) > 0; };
  std::list<MatlabMatrix> blocks;
  std::vector<Line> lines;
  bool isComplete = true;
  while (std::optional<MatlabMatrix> matrix = MatlabMatrix::Read(file, isWanted))
  {
    reading.progress(0.7 * file.Progress());
    isComplete = matrix->isComplete;
    if (IsTrack(matrix->name))
    {
      IndexLines(blocks.emplace_back(std::move(*matrix)), lines);
    }
    else if (isWanted(matrix->name))
    {
      numbers[matrix->name] = matrix->Numbers();
    }
  }
  if (blocks.empty())
  {
    throw std::runtime_error(
      isComplete ? "it has no matrix 'track'." : "it is truncated before its matrix 'track'.");
  }
  const vrtl::SpatialReference reference = ReferenceOf(numbers, reading);
  if (!isComplete)
  {
    reading.WarnOfTruncation(lines.size(), false);
  }

  const std::size_t first = reading.Begin(lines.size());
  const std::size_t end = reading.End(lines.size());
  std::vector<vtkIdType> starts{ 0 };
  for (std::size_t line = first; line < end; ++line)
  {
    starts.push_back(starts.back() + lines[line].points);
  }
  const auto coordinates = vrtl::NewArray(VTK_FLOAT, 3, starts.back());
  auto* out = vrtl::PackedValues<float>(coordinates);
  for (std::size_t line = first; line < end; ++line)
  {
    if (line % vrtl::LinesPerProgress == 0)
    {
      reading.progress(0.7 + 0.3 * static_cast<double>(line) / static_cast<double>(end));
    }
    out = Decode(lines[line], reference.rasFromVoxel, out);
  }
  reading.SetLines(coordinates, starts);
  if (const std::vector<double>& all = numbers["cluster"];
      !all.empty() && all.size() >= lines.size())
  {
    const auto clusters = vrtl::NewArray(VTK_DOUBLE, 1, end - first);
    std::copy_n(all.data() + first, end - first, vrtl::PackedValues<double>(clusters));
    vrtl::AddNamed(reading.output->GetCellData(), clusters, "cluster");
  }
  vrtl::MarkAsTractography(reading.output, "tt");
  reference.AttachTo(reading.output);
}
