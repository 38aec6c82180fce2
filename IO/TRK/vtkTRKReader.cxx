#include "vtkTRKReader.h"

#include "IO/Basics/Reading.h"
#include "TRKHeader.h"

#include <vtkCellData.h>
#include <vtkObjectFactory.h>
#include <vtkPointData.h>

#include <sstream>

namespace
{

using vrtl::TRKHeader;

TRKHeader ReadHeader(vrtl::InputFile& file)
{
  TRKHeader::Bytes bytes{};
  const std::size_t count = file.Read(bytes.data(), bytes.size());
  if (std::string_view(bytes.data(), 5) != "TRACK")
  {
    throw std::runtime_error("it does not begin with 'TRACK'.");
  }
  if (count < bytes.size())
  {
    throw std::runtime_error("it ends within its header of 1000 bytes.");
  }
  return TRKHeader::Parse(bytes);
}

/// The number of points of every complete line. Records have no marks to search for, so they can
/// only be found from the start; this also shows what the file holds before anything is allocated.
std::vector<std::int32_t> IndexLines(
  vrtl::InputFile& file, const TRKHeader& header, const vrtl::Reading& reading)
{
  const std::uint64_t pointBytes = 4 * (3 + TRKHeader::ValueCount(header.scalars));
  const std::uint64_t lineBytes = 4 * TRKHeader::ValueCount(header.properties);
  std::vector<std::int32_t> lengths;
  for (;;)
  {
    if (lengths.size() % vrtl::LinesPerProgress == 0)
    {
      reading.progress(0.3 * file.Progress());
    }
    std::int32_t length = 0;
    const std::size_t count = file.Read(&length, sizeof(length));
    vrtl::ReorderBytes(&length, 1, sizeof(length), header.isBigEndian);
    const std::uint64_t size = std::max(length, 0) * pointBytes + lineBytes;
    if (count == sizeof(length) && length >= 0 && file.Skip(size) == size)
    {
      lengths.push_back(length);
      continue;
    }
    // No real line is this long, so a first one is a lie and not a cut.
    constexpr std::int32_t Implausible = 10'000'000;
    if (count == sizeof(length) && lengths.empty() && (length < 0 || length > Implausible))
    {
      throw std::runtime_error(
        "its first line claims " + std::to_string(length) + " points, which it does not hold.");
    }
    if (count > 0)
    {
      reading.WarnOfTruncation(lengths.size(), false);
    }
    else if (header.lineCount != 0 && header.lineCount != static_cast<std::int64_t>(lengths.size()))
    {
      reading.WarnOfCount(std::to_string(header.lineCount), lengths.size());
    }
    return lengths;
  }
}

/// Deals out the floats that follow a point or a line to their arrays.
class FieldArrays
{
public:
  FieldArrays(const std::vector<TRKHeader::Field>& fields, vtkIdType tuples, vtkFieldData* data)
  {
    for (const TRKHeader::Field& field : fields)
    {
      const auto array = vrtl::NewArray(VTK_FLOAT, field.components, tuples);
      vrtl::AddNamed(data, array, TRKHeader::NameFrom(field.name));
      cursors.emplace_back(static_cast<float*>(array->GetVoidPointer(0)), field.components);
    }
  }

  /// Returns the end of what it took.
  const float* Take(const float* values)
  {
    for (auto& [cursor, components] : cursors)
    {
      cursor = std::copy_n(values, components, cursor);
      values += components;
    }
    return values;
  }

private:
  std::vector<std::pair<float*, int>> cursors;
};

}

vtkStandardNewMacro(vtkTRKReader);

vtkTRKReader::vtkTRKReader() = default;
vtkTRKReader::~vtkTRKReader() = default;

void vtkTRKReader::Read(const vrtl::Reading& reading)
{
  vrtl::InputFile file(reading.path, this->GetMaximumExpansion());
  const TRKHeader header = ReadHeader(file);
  const vrtl::Matrix4 ras = header.RasFromFile();
  if (!header.hasAffine)
  {
    std::ostringstream sizes;
    const vrtl::Vec3& voxel = header.reference.voxelSizes;
    sizes << voxel[0] << " x " << voxel[1] << " x " << voxel[2];
    reading.WarnOnce("it has no voxel-to-RAS matrix, so the identity is assumed: the points are "
                     "in voxels of " +
      sizes.str() + " mm, and not in millimetres.");
  }
  const std::vector<std::int32_t> lengths = IndexLines(file, header, reading);
  const std::size_t first = reading.Begin(lengths.size());
  const std::size_t end = reading.End(lengths.size());
  const auto wordsOf = [perPoint = 3 + TRKHeader::ValueCount(header.scalars),
                         perLine = 1 + TRKHeader::ValueCount(header.properties)](std::size_t length)
  { return perLine + perPoint * length; };
  std::uint64_t offset = TRKHeader::Size;
  for (std::size_t line = 0; line < first; ++line)
  {
    offset += 4 * wordsOf(lengths[line]);
  }
  std::vector<vtkIdType> starts{ 0 };
  starts.reserve(end - first + 1);
  for (std::size_t line = first; line < end; ++line)
  {
    starts.push_back(starts.back() + lengths[line]);
  }

  const auto coordinates = vrtl::NewArray(VTK_FLOAT, 3, starts.back());
  auto* out = static_cast<float*>(coordinates->GetVoidPointer(0));
  FieldArrays scalars(header.scalars, starts.back(), reading.output->GetPointData());
  FieldArrays properties(
    header.properties, static_cast<vtkIdType>(end - first), reading.output->GetCellData());
  file.Seek(offset);
  std::vector<float> record;
  for (std::size_t line = first; line < end; ++line)
  {
    if ((line - first) % vrtl::LinesPerProgress == 0)
    {
      reading.progress(
        0.3 + 0.7 * static_cast<double>(line - first) / static_cast<double>(end - first));
    }
    record.resize(wordsOf(lengths[line]));
    file.ReadExactly(record.data(), record.size() * sizeof(float));
    vrtl::ReorderBytes(record.data(), record.size(), sizeof(float), header.isBigEndian);
    const float* values = record.data() + 1;
    for (std::int32_t point = 0; point < lengths[line]; ++point)
    {
      for (std::size_t row = 0; row < 12; row += 4)
      {
        *out++ = static_cast<float>(ras[row] * values[0] + ras[row + 1] * values[1] +
          ras[row + 2] * values[2] + ras[row + 3]);
      }
      values = scalars.Take(values + 3);
    }
    properties.Take(values);
  }
  reading.SetLines(coordinates, starts);
  vrtl::MarkAsTractography(reading.output, "trk");
  header.reference.AttachTo(reading.output);
}
