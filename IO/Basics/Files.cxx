#include "Files.h"

#include <vtkByteSwap.h>
#include <vtk_zlib.h>
#include <vtksys/SystemTools.hxx>

#include <cmath>
#include <random>
#include <stdexcept>
#include <utility>

namespace vrtl
{
namespace
{

constexpr std::size_t BufferBytes = std::size_t{ 1 } << 16U;
/// zlib counts in int.
constexpr std::size_t LargestTransfer = std::size_t{ 1 } << 24U;

gzFile OpenWithZlib(const Path& path, const char* mode)
{
#ifdef _WIN32
  return gzopen_w(path.c_str(), mode);
#else
  return gzopen(path.c_str(), mode);
#endif
}

[[noreturn]] void ThrowSystemError(const std::string& action)
{
  throw std::runtime_error(action + ": " + vtksys::SystemTools::GetLastSystemError() + ".");
}

}

std::string ExtensionOf(const Path& path)
{
  return vtksys::SystemTools::LowerCase(path.extension().u8string());
}

std::string FormatNamedBy(const Path& path)
{
  const std::string suffix = ExtensionOf(ExtensionOf(path) == ".gz" ? path.stem() : path);
  constexpr std::array<const char*, 6> Known = { ".tck", ".trk", ".trx", ".tt", ".vtk", ".nii" };
  return std::count(Known.begin(), Known.end(), suffix) > 0 ? suffix.substr(1) : "";
}

void ReorderBytes(void* values, std::size_t count, std::size_t valueSize, bool fileIsBigEndian)
{
  if (fileIsBigEndian != HostIsBigEndian && valueSize > 1)
  {
    vtkByteSwap::SwapVoidRange(values, count, valueSize);
  }
}

std::uint64_t ExpansionLimit(std::uint64_t size, double maximumRatio)
{
  constexpr double AlwaysAllowed = 64 << 20U;
  return static_cast<std::uint64_t>(
    std::fmin(std::fmax(AlwaysAllowed, maximumRatio * static_cast<double>(size)), 1e18));
}

void ThrowExpandsTooFar(std::uint64_t limit)
{
  throw std::runtime_error("it expands to more than " + std::to_string(limit >> 20U) +
    " MiB, the limit for its size. If you trust it, raise MaximumExpansion.");
}

InputFile::InputFile(const Path& path, double maximumExpansion)
  : buffer(BufferBytes)
{
  std::error_code error;
  size = std::filesystem::file_size(path, error);
  if (error)
  {
    throw std::runtime_error("it cannot be opened: " + error.message() + ".");
  }
  stream.rdbuf()->pubsetbuf(buffer.data(), static_cast<std::streamsize>(buffer.size()));
  stream.open(path, std::ios::binary);
  if (!stream)
  {
    ThrowSystemError("it cannot be opened");
  }
  std::array<unsigned char, 2> magic{};
  Read(magic.data(), magic.size());
  Seek(0);
  if (maximumExpansion > 0 && magic[0] == 0x1f && magic[1] == 0x8b)
  {
    limit = ExpansionLimit(size, maximumExpansion);
    compressed = OpenWithZlib(path, "rb");
    if (!compressed)
    {
      ThrowSystemError("it cannot be opened");
    }
    gzbuffer(compressed, BufferBytes);
  }
}

InputFile::~InputFile()
{
  if (compressed)
  {
    gzclose(compressed);
  }
}

std::uint64_t InputFile::PlainSize()
{
  if (compressed && !plainSize)
  {
    const std::uint64_t start = position;
    plainSize = start + Skip(UINT64_MAX);
    Seek(start);
  }
  return plainSize.value_or(size);
}

double InputFile::Progress() const
{
  const double done =
    compressed ? static_cast<double>(gzoffset(compressed)) : static_cast<double>(position);
  return std::min(done / static_cast<double>(size + 1), 1.0);
}

std::size_t InputFile::Read(void* bytes, std::size_t count)
{
  auto* out = static_cast<char*>(bytes);
  std::size_t done = 0;
  if (!compressed)
  {
    done = stream.rdbuf()->sgetn(out, static_cast<std::streamsize>(count));
  }
  for (int got = 1; compressed && done < count && got > 0; done += got)
  {
    got = gzread(compressed, out + done, std::min(count - done, LargestTransfer));
    int code = Z_OK;
    gzerror(compressed, &code);
    // Z_BUF_ERROR is a file that ends early, whose beginning is still good.
    if (code != Z_OK && code != Z_BUF_ERROR)
    {
      throw std::runtime_error("its compressed data is damaged.");
    }
    got = std::max(got, 0);
    if (position + done + got > limit)
    {
      ThrowExpandsTooFar(limit);
    }
  }
  position += done;
  return done;
}

std::uint64_t InputFile::Skip(std::uint64_t count)
{
  const std::uint64_t start = position;
  if (!compressed && count > BufferBytes)
  {
    Seek(position + std::min(count, size - std::min(size, position)));
    return position - start;
  }
  // A short seek would throw the buffer away, and gzip cannot seek at all.
  std::array<char, 4096> ignored; // NOLINT(cppcoreguidelines-pro-type-member-init): never read
  while (position - start < count &&
    Read(ignored.data(), std::min<std::uint64_t>(ignored.size(), count - (position - start))) > 0)
  {
  }
  return position - start;
}

void InputFile::ReadExactly(void* bytes, std::size_t count)
{
  if (Read(bytes, count) != count)
  {
    throw std::runtime_error("it ended while it was being read.");
  }
}

std::string InputFile::ReadUpTo(std::uint64_t count)
{
  std::string bytes;
  bytes.reserve(compressed ? 0 : std::min(count, size));
  for (std::size_t got = 1; got > 0 && bytes.size() < count;)
  {
    const std::size_t had = bytes.size();
    const std::uint64_t left = compressed ? BufferBytes : size - std::min(size, position);
    bytes.resize(had + std::min(count - had, left));
    got = Read(&bytes[had], bytes.size() - had);
    bytes.resize(had + got);
  }
  return bytes;
}

void InputFile::Seek(std::uint64_t offset)
{
  if (compressed)
  {
    if (offset < position)
    {
      gzrewind(compressed);
      position = 0;
    }
    Skip(offset - position);
    return;
  }
  stream.rdbuf()->pubseekpos(static_cast<std::streamoff>(offset));
  position = offset;
}

Replacement::Replacement(const Path& path)
  : target(std::filesystem::weakly_canonical(std::filesystem::absolute(path)))
  , temporary(target.parent_path() / (".part" + std::to_string(std::random_device()())))
{
  using std::filesystem::perms;
  const std::filesystem::file_status status = std::filesystem::status(target);
  if (!std::filesystem::exists(status))
  {
    return;
  }
  if (!std::filesystem::is_regular_file(status))
  {
    throw std::runtime_error(path.filename().u8string() + " is not an ordinary file.");
  }
  // Renaming asks only the folder, and the system lets an administrator write anything.
  if ((status.permissions() & (perms::owner_write | perms::group_write | perms::others_write)) ==
      perms::none ||
    !vtksys::SystemTools::TestFileAccess(target.u8string(), vtksys::TEST_FILE_WRITE))
  {
    throw std::runtime_error(path.filename().u8string() + " is read-only.");
  }
}

Replacement::~Replacement()
{
  std::error_code ignored;
  std::filesystem::remove(temporary, ignored);
}

void Replacement::Commit()
{
  if (std::filesystem::exists(target))
  {
    std::filesystem::permissions(temporary, std::filesystem::status(target).permissions());
  }
  std::filesystem::rename(temporary, target);
}

OutputFile::OutputFile(const Path& path)
  : replacement(path)
  // With T, zlib writes plain bytes.
  , file(OpenWithZlib(replacement.Temporary(), ExtensionOf(path) == ".gz" ? "wbx" : "wbxT"))
{
  if (!file)
  {
    ThrowSystemError("it cannot be created");
  }
  gzbuffer(file, BufferBytes);
}

OutputFile::~OutputFile()
{
  if (file)
  {
    gzclose(file);
  }
}

void OutputFile::Write(const void* bytes, std::size_t count)
{
  for (std::size_t done = 0; done < count; done += LargestTransfer)
  {
    const auto part = static_cast<int>(std::min(count - done, LargestTransfer));
    if (gzwrite(file, static_cast<const char*>(bytes) + done, part) != part)
    {
      ThrowSystemError("writing failed");
    }
  }
}

void OutputFile::Close()
{
  if (file && gzclose(std::exchange(file, nullptr)) != Z_OK)
  {
    ThrowSystemError("writing failed");
  }
}

void OutputFile::Commit()
{
  Close();
  replacement.Commit();
}

}
