#ifndef vrtl_IO_Basics_Files_h
#define vrtl_IO_Basics_Files_h

#include <vtkEndian.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <optional>
#include <string>
#include <vector>

struct gzFile_s;

// Everything here throws std::runtime_error with the cause; the caller adds the file's name.
namespace vrtl
{

using Path = std::filesystem::path;

/// VTK's file names are UTF-8.
inline Path ToPath(const std::string& name)
{
  return std::filesystem::u8path(name);
}

/// In lower case, with its dot.
std::string ExtensionOf(const Path& path);

/// The format that a name's suffix stands for, before any .gz: tck, trk, trx, tt, vtk or nii. Empty
/// for another suffix.
std::string FormatNamedBy(const Path& path);

#ifdef VTK_WORDS_BIGENDIAN
constexpr bool HostIsBigEndian = true;
#else
constexpr bool HostIsBigEndian = false;
#endif

/// Converts values between a file's byte order and the machine's.
void ReorderBytes(void* values, std::size_t count, std::size_t valueSize, bool fileIsBigEndian);

/// A value that a header holds at this place.
template <typename Value>
Value ValueAt(const char* bytes, bool fileIsBigEndian)
{
  Value value{};
  std::memcpy(&value, bytes, sizeof(value));
  ReorderBytes(&value, 1, sizeof(value), fileIsBigEndian);
  return value;
}

/// How far a compressed file of `size` bytes may expand.
std::uint64_t ExpansionLimit(std::uint64_t size, double maximumRatio);
[[noreturn]] void ThrowExpandsTooFar(std::uint64_t limit);

/// Reads a plain file, or a gzip file as if it were plain.
class InputFile
{
public:
  /// With a ratio of 0, gzip is not looked for.
  explicit InputFile(const Path& path, double maximumExpansion = 0);
  ~InputFile();
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;

  bool IsCompressed() const { return compressed != nullptr; }
  /// On disk.
  std::uint64_t Size() const { return size; }
  /// As it is read. Finding that out takes a pass through a compressed file.
  std::uint64_t PlainSize();
  std::uint64_t Position() const { return position; }
  /// From 0 to 1.
  double Progress() const;

  /// Both return fewer bytes than asked for only at the end of the file.
  std::size_t Read(void* bytes, std::size_t count);
  std::uint64_t Skip(std::uint64_t count);
  void ReadExactly(void* bytes, std::size_t count);
  /// Memory is taken as the bytes arrive, so `count` may be a claim.
  std::string ReadUpTo(std::uint64_t count);
  void Seek(std::uint64_t offset);

private:
  std::vector<char> buffer;
  std::ifstream stream;
  gzFile_s* compressed = nullptr;
  std::uint64_t size = 0;
  std::optional<std::uint64_t> plainSize;
  std::uint64_t position = 0;
  std::uint64_t limit = 0;
};

/// A name beside a target, whose file takes the target's place only when committed. A failure so
/// leaves an existing file as it was.
class Replacement
{
public:
  /// Throws if the target is read-only, or is no ordinary file.
  explicit Replacement(const Path& path);
  ~Replacement();
  Replacement(const Replacement&) = delete;
  Replacement& operator=(const Replacement&) = delete;

  const Path& Temporary() const { return temporary; }
  void Commit();

private:
  Path target;
  Path temporary;
};

/// Writes a replacement, with gzip if the name ends in .gz.
class OutputFile
{
public:
  explicit OutputFile(const Path& path);
  ~OutputFile();
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;

  void Write(const void* bytes, std::size_t count);
  void Write(const std::string& text) { Write(text.data(), text.size()); }
  template <typename Value>
  void WriteLittleEndian(std::vector<Value>& values)
  {
    ReorderBytes(values.data(), values.size(), sizeof(Value), false);
    Write(values.data(), values.size() * sizeof(Value));
  }

  /// Reports what the system had put off. Of several files, close all before committing any.
  void Close();
  void Commit();

private:
  Replacement replacement;
  gzFile_s* file = nullptr;
};

}

#endif
