#include "TRKHeader.h"

#include "IO/Basics/Files.h"
#include "IO/Basics/Text.h"

#include <vtkMath.h>
#include <vtk_utf8.h>
#include <vtksys/SystemTools.hxx>

#include <charconv>
#include <numeric>
#include <stdexcept>

namespace vrtl
{
namespace
{

// Byte offsets. Each count of fields is followed by their names.
constexpr std::size_t Dimensions = 6;
constexpr std::size_t VoxelSizes = 12;
constexpr std::size_t Scalars = 36;
constexpr std::size_t Properties = 238;
constexpr std::size_t Affine = 440;
constexpr std::size_t VoxelOrder = 948;
constexpr std::size_t LineCount = 988;
constexpr std::size_t Version = 992;
constexpr std::size_t HeaderSize = 996;
constexpr std::size_t NameBytes = 20;

/// Two letters for each world axis: towards it, and away.
constexpr std::string_view AxisLetters = "RLAPSI";

template <typename Value>
Value Get(const TRKHeader::Bytes& bytes, std::size_t offset, bool isBigEndian)
{
  return ValueAt<Value>(&bytes[offset], isBigEndian);
}

template <typename Value>
void Put(TRKHeader::Bytes& bytes, std::size_t offset, Value value)
{
  ReorderBytes(&value, 1, sizeof(value), false);
  std::memcpy(&bytes[offset], &value, sizeof(value));
}

std::vector<TRKHeader::Field> ParseFields(
  const TRKHeader::Bytes& bytes, std::size_t offset, bool isBigEndian, const std::string& kind)
{
  int remaining = Get<std::int16_t>(bytes, offset, isBigEndian);
  if (remaining < 0)
  {
    throw std::runtime_error("its header says " + std::to_string(remaining) + " " + kind + ".");
  }
  std::vector<TRKHeader::Field> fields;
  for (std::size_t slot = 0; slot < TRKHeader::MaxNames && remaining > 0; ++slot)
  {
    const std::string text(&bytes[offset + 2 + slot * NameBytes], NameBytes);
    const std::size_t nameEnd = std::min(text.find('\0'), NameBytes);
    TRKHeader::Field field{ text.substr(0, nameEnd), 1 };
    field.name.erase(field.name.find_last_not_of(' ') + 1);
    std::from_chars(
      text.data() + std::min(nameEnd + 1, NameBytes), text.data() + NameBytes, field.components);
    if (!field.name.empty())
    {
      field.components = std::clamp(field.components, 1, remaining);
      remaining -= field.components;
      fields.push_back(field);
    }
  }
  if (remaining > 0)
  {
    fields.push_back({ kind, remaining });
  }
  return fields;
}

void EncodeFields(
  TRKHeader::Bytes& bytes, std::size_t offset, const std::vector<TRKHeader::Field>& fields)
{
  Put(bytes, offset, static_cast<std::int16_t>(TRKHeader::ValueCount(fields)));
  for (std::size_t slot = 0; slot < fields.size(); ++slot)
  {
    fields[slot].Encoded().copy(&bytes[offset + 2 + slot * NameBytes], NameBytes);
  }
}

Vec3 ColumnOf(const Matrix4& matrix, std::size_t column)
{
  return { matrix[column], matrix[4 + column], matrix[8 + column] };
}

/// The world direction nearest to each voxel axis, as three letters.
std::string OrientationOf(const Matrix4& affine)
{
  double columns[3][3]; // NOLINT(modernize-avoid-c-arrays): as vtkMath wants them
  for (std::size_t axis = 0; axis < 3; ++axis)
  {
    const Vec3 direction = Normalized(ColumnOf(affine, axis));
    std::copy(direction.begin(), direction.end(), columns[axis]);
  }
  if (!(std::abs(vtkMath::Determinant3x3(columns)) > 1e-9) || !IsFinite(ColumnOf(affine, 3)))
  {
    throw std::runtime_error("its voxel-to-RAS matrix cannot be inverted.");
  }
  vtkMath::Orthogonalize3x3(columns, columns);
  std::string letters;
  std::vector<std::size_t> free = { 0, 1, 2 };
  for (const auto& column : columns)
  {
    const auto nearest = std::max_element(free.begin(), free.end(),
      [&](std::size_t a, std::size_t b) { return std::abs(column[a]) < std::abs(column[b]); });
    letters += AxisLetters[2 * *nearest + (column[*nearest] < 0 ? 1 : 0)];
    free.erase(nearest);
  }
  return letters;
}

bool IsOrientation(const std::string& letters)
{
  unsigned int axes = 0;
  for (const char letter : letters)
  {
    axes |= 1U << std::min<std::size_t>(AxisLetters.find(letter) / 2, 3);
  }
  return letters.size() == 3 && axes == 7;
}

bool AreUsableSizes(const Vec3& sizes)
{
  return IsFinite(sizes) && sizes[0] != 0 && sizes[1] != 0 && sizes[2] != 0;
}

}

std::string TRKHeader::Field::Encoded() const
{
  const std::string text = components == 1 ? name : name + '\0' + std::to_string(components);
  return text.size() <= NameBytes ? text : "";
}

std::string TRKHeader::BytesOfName(const std::string& name)
{
  const std::string text = ToUtf8(name);
  std::string latin1;
  utf8::utf8to32(text.begin(), text.end(), std::back_inserter(latin1));
  return NameFrom(latin1) == text ? latin1 : text;
}

std::string TRKHeader::NameFrom(const std::string& bytes)
{
  const std::vector<unsigned char> latin1(bytes.begin(), bytes.end());
  std::string name;
  utf8::utf32to8(latin1.begin(), latin1.end(), std::back_inserter(name));
  return utf8::is_valid(bytes.begin(), bytes.end()) ? bytes : name;
}

std::size_t TRKHeader::ValueCount(const std::vector<Field>& fields)
{
  return std::accumulate(fields.begin(), fields.end(), std::size_t{ 0 },
    [](std::size_t sum, const Field& field) { return sum + field.components; });
}

TRKHeader TRKHeader::Parse(const Bytes& bytes)
{
  TRKHeader header;
  const bool big = header.isBigEndian = Get<std::int32_t>(bytes, HeaderSize, true) == Size;
  if (Get<std::int32_t>(bytes, HeaderSize, big) != Size)
  {
    throw std::runtime_error("its header does not give its own size as 1000 bytes.");
  }
  const auto version = Get<std::int32_t>(bytes, Version, big);
  if (version < 1 || version > 3)
  {
    throw std::runtime_error("it is of version " + std::to_string(version) + ", not 1, 2 or 3.");
  }
  header.lineCount = Get<std::int32_t>(bytes, LineCount, big);
  header.scalars = ParseFields(bytes, Scalars, big, "scalars");
  header.properties = ParseFields(bytes, Properties, big, "properties");

  SpatialReference& reference = header.reference;
  for (std::size_t axis = 0; axis < 3; ++axis)
  {
    reference.dimensions[axis] = Get<std::int16_t>(bytes, Dimensions + 2 * axis, big);
    reference.voxelSizes[axis] = Get<float>(bytes, VoxelSizes + 4 * axis, big);
  }
  if (!AreUsableSizes(reference.voxelSizes))
  {
    throw std::runtime_error("its voxel size is zero or not a number.");
  }
  header.hasAffine = version > 1 && Get<float>(bytes, Affine + 60, big) != 0;
  for (std::size_t i = 0; header.hasAffine && i < 12; ++i)
  {
    reference.rasFromVoxel[i] = Get<float>(bytes, Affine + 4 * i, big);
  }
  std::string order = vtksys::SystemTools::UpperCase(std::string(&bytes[VoxelOrder], 3));
  order.erase(order.find_last_not_of(std::string(" \0", 2)) + 1);
  reference.voxelOrder = order.empty() ? "LPS" : order;
  if (!IsOrientation(reference.voxelOrder))
  {
    throw std::runtime_error("its voxel order does not name the three axes.");
  }
  return header;
}

TRKHeader::Bytes TRKHeader::Encode() const
{
  Bytes bytes = { 'T', 'R', 'A', 'C', 'K' };
  for (std::size_t axis = 0; axis < 3; ++axis)
  {
    Put(bytes, Dimensions + 2 * axis, static_cast<std::int16_t>(reference.dimensions[axis]));
    Put(bytes, VoxelSizes + 4 * axis, static_cast<float>(reference.voxelSizes[axis]));
  }
  EncodeFields(bytes, Scalars, scalars);
  EncodeFields(bytes, Properties, properties);
  for (std::size_t i = 0; i < 16; ++i)
  {
    Put(bytes, Affine + 4 * i, static_cast<float>(reference.rasFromVoxel[i]));
  }
  reference.voxelOrder.copy(&bytes[VoxelOrder], 3);
  Put(bytes, LineCount, lineCount);
  Put<std::int32_t>(bytes, Version, 2);
  Put<std::int32_t>(bytes, HeaderSize, Size);
  return bytes;
}

void TRKHeader::SetReference(const SpatialReference& given)
{
  reference = given;
  reference.voxelOrder =
    IsOrientation(given.voxelOrder) ? given.voxelOrder : OrientationOf(given.rasFromVoxel);
  for (std::size_t axis = 0; axis < 3; ++axis)
  {
    reference.dimensions[axis] = std::fmin(std::fmax(given.dimensions[axis], 0), 32767);
    reference.voxelSizes[axis] = AreUsableSizes(given.voxelSizes)
      ? given.voxelSizes[axis]
      : Length(ColumnOf(given.rasFromVoxel, axis));
  }
  // Points are placed by the numbers as the file holds them.
  reference = Parse(Encode()).reference;
}

Matrix4 TRKHeader::RasFromFile() const
{
  const std::string orientation = OrientationOf(reference.rasFromVoxel);
  Matrix4 voxelFromFile{};
  voxelFromFile[15] = 1;
  for (std::size_t row = 0; row < 3; ++row)
  {
    const std::size_t letter = AxisLetters.find(reference.voxelOrder[row]);
    const std::size_t column = orientation.find_first_of(AxisLetters.substr(letter / 2 * 2, 2));
    const double sign = orientation[column] == reference.voxelOrder[row] ? 1 : -1;
    // The file measures from a voxel's corner, the matrix from its centre.
    voxelFromFile[4 * row + column] = sign / reference.voxelSizes[column];
    voxelFromFile[4 * row + 3] = -0.5 * sign + (sign < 0 ? reference.dimensions[row] - 1 : 0);
  }
  return reference.rasFromVoxel * voxelFromFile;
}

}
