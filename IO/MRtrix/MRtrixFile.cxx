#include "MRtrixFile.h"

#include "IO/Basics/Text.h"

#include <charconv>
#include <cmath>
#include <optional>

namespace vrtl
{
namespace
{

constexpr std::uint64_t LongestHeader = std::uint64_t{ 16 } << 20U;
constexpr std::uint64_t ItemsPerRead = std::uint64_t{ 1 } << 15U;

std::string MagicOf(MRtrixFile::Kind kind)
{
  return kind == MRtrixFile::Kind::Tracks ? "mrtrix tracks" : "mrtrix track scalars";
}

bool DescribesData(const std::string& key)
{
  return key == "file" || key == "datatype" || key == "count" || key == "timestamp";
}

std::string WithoutComment(const std::string& line)
{
  return Trimmed(line.substr(0, line.find('#')));
}

std::optional<std::string> NextLine(InputFile& file, std::uint64_t limit)
{
  std::string line;
  char letter = 0;
  while (file.Position() < limit && file.Read(&letter, 1) == 1 && letter != '\n')
  {
    line += letter;
  }
  return line.empty() && letter != '\n' ? std::nullopt : std::optional(Trimmed(line));
}

}

MRtrixFile::MRtrixFile(const Path& path, Kind kind, double maximumExpansion)
  : file(std::in_place, path, maximumExpansion)
  , components(kind == Kind::Tracks ? 3 : 1)
{
  ReadEntries(kind);
  const std::string type = LowerCase(Field("datatype"));
  if (type != "float32le" && type != "float32be" && type != "float64le" && type != "float64be")
  {
    throw std::runtime_error("its datatype is " + Quoted(Field("datatype")) +
      ", not Float32LE, Float32BE, Float64LE or Float64BE.");
  }
  valueBytes = type[5] == '6' ? 8 : 4;
  isBigEndian = type[7] == 'b';
  FindData(path, maximumExpansion);
}

void MRtrixFile::FindData(const Path& path, double maximumExpansion)
{
  const std::string place = Field("file");
  const std::string name = place.substr(0, place.find_first_of(" \t"));
  const std::string offset =
    name == place && name != "." ? "0" : Trimmed(place.substr(name.size()));
  const auto parsed = std::from_chars(offset.data(), offset.data() + offset.size(), dataOffset);
  if (name.empty() || parsed.ec != std::errc() || parsed.ptr != offset.data() + offset.size())
  {
    throw std::runtime_error("its header has no line 'file: . OFFSET'.");
  }
  try
  {
    if (name != ".")
    {
      file.emplace(path.parent_path() / ToPath(name).relative_path(), maximumExpansion);
    }
  }
  catch (const std::runtime_error& error)
  {
    throw std::runtime_error("its data is in " + Quoted(name) + ", and " + error.what());
  }
  if (dataOffset > file->PlainSize())
  {
    throw std::runtime_error("its header puts the data at byte " + offset + ", but it has only " +
      std::to_string(file->PlainSize()) + " bytes.");
  }
  if (dataOffset < file->Position())
  {
    throw std::runtime_error("its header puts the data at byte " + offset +
      ", but itself ends at byte " + std::to_string(file->Position()) +
      ". Was it edited or copied as text?");
  }
}

void MRtrixFile::ReadEntries(Kind kind)
{
  const std::string first = NextLine(*file, 4096).value_or("");
  if (!StartsWith(first, MagicOf(kind)) && !StartsWith(first, "\xef\xbb\xbf" + MagicOf(kind)))
  {
    throw std::runtime_error("it does not begin with '" + MagicOf(kind) + "'.");
  }
  while (const std::optional<std::string> line = NextLine(*file, LongestHeader))
  {
    const std::string text = WithoutComment(*line);
    if (text == "END")
    {
      return;
    }
    if (text.find(':') != std::string::npos)
    {
      entries.push_back(ToUtf8(*line));
    }
    // nibabel writes a value's further lines bare, where MRtrix repeats the key.
    else if (!text.empty() && !entries.empty() && !DescribesData(KeyOf(entries.back())))
    {
      entries.push_back(Shortened(KeyOf(entries.back()), 80) + ": " + ToUtf8(*line));
    }
  }
  throw std::runtime_error("its header has no line 'END'.");
}

std::string MRtrixFile::Header(Kind kind, const std::vector<std::string>& entries, bool doubles)
{
  std::string text = MagicOf(kind) + "\n";
  for (const std::string& entry : entries)
  {
    text += entry + "\n";
  }
  text += doubles ? "datatype: Float64LE\nfile: . " : "datatype: Float32LE\nfile: . ";
  // Room for the number and the last line, and whole words.
  const std::size_t offset = (text.size() + 32) / 4 * 4;
  text += std::to_string(offset) + "\nEND\n";
  text.resize(offset, '\0');
  return text;
}

std::string MRtrixFile::KeyOf(const std::string& entry)
{
  return LowerCase(Trimmed(entry.substr(0, entry.find(':'))));
}

std::string MRtrixFile::ValueIn(const std::vector<std::string>& entries, const std::string& key)
{
  const auto found = std::find_if(entries.rbegin(), entries.rend(),
    [&](const std::string& entry) { return KeyOf(entry) == key; });
  return found == entries.rend() ? "" : WithoutComment(found->substr(found->find(':') + 1));
}

void MRtrixFile::ReadItems(void* values, std::size_t count)
{
  file->ReadExactly(values, count * ItemBytes());
  ReorderBytes(values, count * components, valueBytes, isBigEndian);
}

std::uint64_t MRtrixFile::LineStartFrom(std::uint64_t item)
{
  if (item == 0 || item >= ItemCount())
  {
    return std::min(item, ItemCount());
  }
  file->Seek(dataOffset + (item - 1) * ItemBytes());
  const auto endsLine = [this](auto values)
  {
    ReadItems(values.data(), 1);
    return std::all_of(
      values.begin(), values.begin() + components, [](auto value) { return std::isnan(value); });
  };
  while (item < ItemCount() &&
    !(valueBytes == 4 ? endsLine(std::array<float, 3>{}) : endsLine(std::array<double, 3>{})))
  {
    ++item;
  }
  return item;
}

/// Reads straight into the output and closes the gaps that the separators leave.
template <typename Value>
void MRtrixFile::ReadLines(
  std::uint64_t count, Lines& lines, const std::function<void(double)>& progress)
{
  auto* const first = static_cast<Value*>(lines.values->GetVoidPointer(0));
  const auto width = static_cast<std::ptrdiff_t>(components);
  Value* kept = first;
  const auto endLine = [&] { lines.starts.push_back((kept - first) / width); };
  for (std::uint64_t done = 0; done < count; done += ItemsPerRead)
  {
    progress(static_cast<double>(done) / static_cast<double>(count));
    const std::size_t items = std::min(count - done, ItemsPerRead);
    ReadItems(kept, items);
    const Value* const end = kept + items * components;
    const Value* run = kept;
    const auto keepUpTo = [&](const Value* item)
    {
      std::memmove(kept, run, (item - run) * sizeof(Value));
      kept += item - run;
      run = item == end ? end : item + width;
    };
    for (const Value* item = run; item < end; item += width)
    {
      if (std::isfinite(*item))
      {
        continue;
      }
      if (std::all_of(item, item + width, [](Value value) { return std::isnan(value); }))
      {
        keepUpTo(item);
        endLine();
      }
      else if (std::all_of(item, item + width, [](Value value) { return std::isinf(value); }))
      {
        keepUpTo(item);
        if (kept - first > lines.starts.back() * width)
        {
          endLine();
        }
        lines.truncated = false;
        return;
      }
    }
    keepUpTo(end);
  }
  lines.truncated = lines.truncated || kept - first > lines.starts.back() * width;
}

MRtrixFile::Lines MRtrixFile::Read(
  std::uint64_t begin, std::uint64_t end, const std::function<void(double)>& progress)
{
  end = std::min(end, ItemCount());
  begin = std::min(begin, end);
  Lines lines;
  lines.values =
    NewArray(valueBytes == 4 ? VTK_FLOAT : VTK_DOUBLE, static_cast<int>(components), end - begin);
  lines.truncated =
    begin < end && end == ItemCount() && (file->PlainSize() - dataOffset) % ItemBytes() != 0;
  file->Seek(dataOffset + begin * ItemBytes());
  if (valueBytes == 4)
  {
    ReadLines<float>(end - begin, lines, progress);
  }
  else
  {
    ReadLines<double>(end - begin, lines, progress);
  }
  lines.values->SetNumberOfTuples(lines.starts.back());
  return lines;
}

void MRtrixFile::AddLineSizes(
  std::uint64_t begin, std::uint64_t end, std::vector<std::uint64_t>& sizes)
{
  constexpr std::uint64_t ItemsAtOnce = std::uint64_t{ 1 } << 23U;
  while (begin < end)
  {
    const std::uint64_t next = end - begin > ItemsAtOnce ? LineStartFrom(begin + ItemsAtOnce) : end;
    const std::vector<vtkIdType> starts = Read(begin, next, [](double) {}).starts;
    std::transform(
      starts.begin() + 1, starts.end(), starts.begin(), std::back_inserter(sizes), std::minus<>());
    begin = next;
  }
}

}
