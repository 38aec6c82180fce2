#ifndef vrtl_IO_TRK_TRKHeader_h
#define vrtl_IO_TRK_TRKHeader_h

#include "Common/Tractography.h"

#include <cstdint>
#include <vector>

namespace vrtl
{

/// The 1000 bytes that begin a .trk file.
struct TRKHeader
{
  static constexpr std::size_t Size = 1000;
  static constexpr std::size_t MaxNames = 10;
  using Bytes = std::array<char, Size>;

  /// Some of the floats that follow each point or each line.
  struct Field
  {
    std::string name;
    int components;

    /// As the header holds it; empty if it does not fit.
    std::string Encoded() const;
  };

  /// nibabel takes names as Latin-1, so we write that where it holds them, and else UTF-8.
  static std::string BytesOfName(const std::string& name);
  static std::string NameFrom(const std::string& bytes);

  /// Throws if the bytes are not a usable header.
  static TRKHeader Parse(const Bytes& bytes);
  /// Little-endian.
  Bytes Encode() const;

  /// Takes a reference from any format, and works out what only .trk states.
  void SetReference(const SpatialReference& given);
  /// From the file's coordinates, as nibabel has it.
  Matrix4 RasFromFile() const;

  static std::size_t ValueCount(const std::vector<Field>& fields);

  SpatialReference reference;
  std::vector<Field> scalars;
  std::vector<Field> properties;
  std::int32_t lineCount = 0; // 0 if unknown
  bool isBigEndian = false;
  bool hasAffine = true;
};

}

#endif
