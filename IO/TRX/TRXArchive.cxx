#include "TRXArchive.h"

#include "IO/Basics/HalfFloats.h"

#include <zip.h>

#include <charconv>
#include <utility>

namespace vrtl
{
namespace
{

constexpr const char* HeaderMember = "header.json";
constexpr std::size_t ValuesPerRead = std::size_t{ 1 } << 18U;

struct ValueType
{
  const char* name;
  int type;
  std::size_t bytes;
};

constexpr std::array<ValueType, 13> ValueTypes = { { { "float32", VTK_FLOAT, 4 },
  { "float64", VTK_DOUBLE, 8 }, { "int8", VTK_SIGNED_CHAR, 1 }, { "uint8", VTK_UNSIGNED_CHAR, 1 },
  { "int16", VTK_SHORT, 2 }, { "uint16", VTK_UNSIGNED_SHORT, 2 }, { "int32", VTK_INT, 4 },
  { "uint32", VTK_UNSIGNED_INT, 4 }, { "int64", VTK_LONG_LONG, 8 },
  { "uint64", VTK_UNSIGNED_LONG_LONG, 8 }, { "float16", VTK_FLOAT, 2 },
  { "bit", VTK_UNSIGNED_CHAR, 1 }, { "bool", VTK_UNSIGNED_CHAR, 1 } } };

}

std::optional<TRXArray> TRXArray::Parse(const std::string& member, std::uint64_t bytes)
{
  TRXArray array;
  array.member = member;
  array.folder = member.substr(0, member.rfind('/') + 1);
  array.name = member.substr(array.folder.size());
  const std::size_t typeDot = array.name.rfind('.');
  const auto* const type = std::find_if(ValueTypes.begin(), ValueTypes.end(),
    [&](const ValueType& known) { return array.name.substr(typeDot + 1) == known.name; });
  // Names that begin with a dot are what macOS leaves beside files.
  if (typeDot == std::string::npos || array.name[0] == '.' || type == ValueTypes.end())
  {
    return std::nullopt;
  }
  array.name.erase(typeDot);
  const std::size_t countDot = array.name.rfind('.');
  const char* const end = array.name.data() + array.name.size();
  int components = 0;
  if (countDot != std::string::npos &&
    std::from_chars(&array.name[countDot + 1], end, components).ptr == end && components > 0)
  {
    array.components = components;
    array.name.erase(countDot);
  }
  array.name.erase(array.name.find_last_not_of(' ') + 1);
  array.typeName = type->name;
  array.type = type->type;
  array.valueBytes = type->bytes;
  array.tuples = bytes / type->bytes / array.components;
  return array;
}

std::string TRXArray::TypeNameOf(vtkDataArray* array)
{
  const bool isFloat = array->GetDataType() == VTK_FLOAT || array->GetDataType() == VTK_DOUBLE;
  const std::string integer = array->GetDataTypeMin() < 0 ? "int" : "uint";
  return (isFloat ? "float" : integer) + std::to_string(8 * array->GetDataTypeSize());
}

TRXArchive::TRXArchive(const Path& path, double maximumExpansion)
{
  if (std::filesystem::is_directory(path) || path.filename() == HeaderMember)
  {
    folder =
      std::filesystem::is_directory(path) ? path : std::filesystem::absolute(path).parent_path();
    ListFolder();
  }
  else
  {
    ListArchive(path, maximumExpansion);
    LeaveOuterFolder();
  }
  for (const auto& [name, member] : members)
  {
    if (const std::optional<TRXArray> array = TRXArray::Parse(name, member.bytes))
    {
      arrays.push_back(*array);
    }
    else if (const std::string own = name.substr(name.rfind('/') + 1);
             name != HeaderMember && !own.empty() && own[0] != '.')
    {
      sideFiles.emplace_back(name, member.bytes);
    }
  }
}

void TRXArchive::LeaveOuterFolder()
{
  const auto header = std::find_if(members.begin(), members.end(),
    [](const auto& member)
    { return member.first.substr(member.first.find('/') + 1) == HeaderMember; });
  if (header == members.end() || members.count(HeaderMember) > 0)
  {
    return;
  }
  const std::string outer = header->first.substr(0, header->first.find('/') + 1);
  for (const auto& [name, member] : std::exchange(members, {}))
  {
    if (StartsWith(name, outer))
    {
      members[name.substr(outer.size())] = member;
    }
  }
}

void TRXArchive::ListFolder()
{
  if (!std::filesystem::exists(folder / HeaderMember))
  {
    return;
  }
  for (const auto& entry : std::filesystem::recursive_directory_iterator(folder))
  {
    if (entry.is_regular_file())
    {
      members[entry.path().lexically_relative(folder).generic_u8string()] = { 0, entry.file_size(),
        true };
    }
  }
}

void TRXArchive::ListArchive(const Path& path, double maximumExpansion)
{
  InputFile file(path);
  std::string magic(2, ' ');
  file.Read(magic.data(), magic.size());
  int code = 0;
  zip_t* opened = zip_open(path.u8string().c_str(), ZIP_RDONLY, &code);
  if (!opened)
  {
    throw std::runtime_error(magic == "PK"
        ? "it is a ZIP archive, but truncated or damaged: its list of members cannot be read."
        : "it is not a ZIP archive.");
  }
  archive.reset(opened, zip_discard);

  const std::uint64_t limit = ExpansionLimit(file.Size(), maximumExpansion);
  std::uint64_t total = 0;
  for (zip_int64_t index = 0; index < zip_get_num_entries(opened, 0); ++index)
  {
    zip_stat_t status{};
    if (zip_stat_index(opened, index, 0, &status) != 0)
    {
      throw std::runtime_error(std::string("it is damaged: ") + zip_strerror(opened) + ".");
    }
    const bool isStored = status.comp_method == ZIP_CM_STORE;
    if (status.comp_size > file.Size() || (isStored && status.size > file.Size()))
    {
      throw std::runtime_error(std::string(status.name) + " claims more bytes than the file has.");
    }
    if (status.size > limit - total)
    {
      ThrowExpandsTooFar(limit);
    }
    total += status.size;
    // Archives made on Windows may have backslashes.
    std::string name = status.name;
    std::replace(name.begin(), name.end(), '\\', '/');
    members[name] = { static_cast<std::uint64_t>(index), status.size, isStored };
  }
}

std::function<void(void*, std::size_t)> TRXArchive::Open(
  const std::string& member, std::uint64_t offset) const
{
  if (IsFolder())
  {
    const auto file = std::make_shared<InputFile>(folder / ToPath(member));
    file->Seek(offset);
    return [file](void* bytes, std::size_t count) { file->ReadExactly(bytes, count); };
  }
  const Member& entry = members.at(member);
  zip_file_t* opened = zip_fopen_index(archive.get(), entry.index, 0);
  if (!opened)
  {
    throw std::runtime_error(member + " cannot be opened: " + zip_strerror(archive.get()) + ".");
  }
  const std::shared_ptr<zip_file_t> file(opened, zip_fclose);
  const bool seeks = entry.isStored && offset > 0 &&
    zip_fseek(opened, static_cast<zip_int64_t>(offset), SEEK_SET) == 0;
  const auto remaining = std::make_shared<std::uint64_t>(entry.bytes - (seeks ? offset : 0));
  auto read = [file, member, remaining, seeks](void* bytes, std::size_t count)
  {
    bool good = zip_fread(file.get(), bytes, count) == static_cast<zip_int64_t>(count);
    // libzip compares the checksum only when asked for more than there is.
    char beyond = 0;
    good = good && ((*remaining -= count) > 0 || seeks || zip_fread(file.get(), &beyond, 1) == 0);
    if (!good)
    {
      throw std::runtime_error(member + " is damaged, or not as long as the archive says.");
    }
  };
  std::vector<char> ignored(seeks ? 0 : std::min<std::uint64_t>(offset, ValuesPerRead));
  for (std::uint64_t done = 0; !seeks && done < offset; done += ignored.size())
  {
    read(ignored.data(), std::min<std::uint64_t>(ignored.size(), offset - done));
  }
  return read;
}

std::string TRXArchive::HeaderText() const
{
  const auto found = members.find(HeaderMember);
  if (found == members.end())
  {
    throw std::runtime_error("it has no header.json.");
  }
  constexpr std::uint64_t Longest = std::uint64_t{ 1 } << 20U;
  if (found->second.bytes > Longest)
  {
    throw std::runtime_error("its header.json is larger than 1 MiB.");
  }
  return BytesOf(HeaderMember);
}

std::string TRXArchive::BytesOf(const std::string& member) const
{
  std::string bytes(members.at(member).bytes, ' ');
  Open(member, 0)(bytes.data(), bytes.size());
  return bytes;
}

vtkSmartPointer<vtkDataArray> TRXArchive::Read(const TRXArray& array, std::uint64_t first,
  std::uint64_t end, const std::function<void(double)>& progress) const
{
  auto values = NewArray(array.type, array.components, end - first);
  const std::uint64_t count = (end - first) * array.components;
  const auto read = Open(array.member, first * array.components * array.valueBytes);
  const bool isHalf = array.type == VTK_FLOAT && array.valueBytes == 2;
  std::vector<std::uint16_t> halves;
  for (std::uint64_t done = 0; done < count; done += ValuesPerRead)
  {
    progress(static_cast<double>(done) / static_cast<double>(count));
    const std::size_t part = std::min<std::uint64_t>(count - done, ValuesPerRead);
    void* const out = values->GetVoidPointer(static_cast<vtkIdType>(done));
    halves.resize(isHalf ? part : 0);
    read(isHalf ? halves.data() : out, part * array.valueBytes);
    ReorderBytes(isHalf ? halves.data() : out, part, array.valueBytes, false);
    std::transform(halves.begin(), halves.end(), static_cast<float*>(out),
      [](std::uint16_t bits) { return HalfTable()[bits]; });
  }
  return values;
}

}
