#include "MRtrixFile.h"

#include <vtksys/SystemTools.hxx>

#include <charconv>
#include <cmath>
#include <optional>

namespace vrtl
{
namespace
{

using Tools = vtksys::SystemTools;

constexpr std::uint64_t LongestHeader = std::uint64_t{ 16 } << 20U;
constexpr std::uint64_t ItemsPerRead = std::uint64_t{ 1 } << 15U;

std::string MagicOf(MRtrixFile::Kind kind)
{
  return kind == MRtrixFile::Kind::Tracks ? "mrtrix tracks" : "mrtrix track scalars";
}

std::string Trimmed(const std::string& text)
{
  constexpr const char* Blanks = " \t\r";
  const std::size_t first = text.find_first_not_of(Blanks);
  return first == std::string::npos ? ""
                                    : text.substr(first, text.find_last_not_of(Blanks) + 1 - first);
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

MRtrixFile::MRtrixFile(const Path& path, Kind kind)
  : file(path)
  , components(kind == Kind::Tracks ? 3 : 1)
{
  ReadFields(kind);
  const std::string type = Tools::LowerCase(Field("datatype"));
  if (type != "float32le" && type != "float32be" && type != "float64le" && type != "float64be")
  {
    throw std::runtime_error("its datatype is '" + Field("datatype").substr(0, 40) +
      "', not Float32LE, Float32BE, Float64LE or Float64BE.");
  }
  valueBytes = type[5] == '6' ? 8 : 4;
  isBigEndian = type[7] == 'b';

  const std::string place = Field("file");
  const std::string offset = place.rfind('.', 0) == 0 ? Trimmed(place.substr(1)) : "";
  const auto parsed = std::from_chars(offset.data(), offset.data() + offset.size(), dataOffset);
  if (parsed.ec != std::errc() || parsed.ptr != offset.data() + offset.size())
  {
    throw std::runtime_error("its header has no line 'file: . OFFSET'.");
  }
  if (dataOffset > file.Size())
  {
    throw std::runtime_error("its header puts the data at byte " + offset + ", but it has only " +
      std::to_string(file.Size()) + " bytes.");
  }
  if (dataOffset < file.Position())
  {
    throw std::runtime_error("its header puts the data at byte " + offset +
      ", but itself ends at byte " + std::to_string(file.Position()) +
      ". Was it edited or copied as text?");
  }
}

void MRtrixFile::ReadFields(Kind kind)
{
  const std::string first = NextLine(file, 4096).value_or("");
  const std::string byteOrderMark = "\xef\xbb\xbf";
  if (first.rfind(MagicOf(kind), 0) != 0 && first.rfind(byteOrderMark + MagicOf(kind), 0) != 0)
  {
    throw std::runtime_error("it does not begin with '" + MagicOf(kind) + "'.");
  }
  while (const std::optional<std::string> line = NextLine(file, LongestHeader))
  {
    if (*line == "END")
    {
      return;
    }
    const std::size_t colon = line->find(':');
    if (colon != std::string::npos)
    {
      fields[Tools::LowerCase(Trimmed(line->substr(0, colon)))] = Trimmed(line->substr(colon + 1));
    }
  }
  throw std::runtime_error("its header has no line 'END'.");
}

std::string MRtrixFile::Header(Kind kind, const std::string& fields)
{
  std::string text = MagicOf(kind) + "\n" + fields + "datatype: Float32LE\nfile: . ";
  // Room for the number and the last line, and whole words.
  const std::size_t offset = (text.size() + 32) / 4 * 4;
  text += std::to_string(offset) + "\nEND\n";
  text.resize(offset, '\0');
  return text;
}

std::string MRtrixFile::Field(const std::string& key) const
{
  const auto found = fields.find(key);
  return found == fields.end() ? "" : found->second;
}

void MRtrixFile::ReadItems(void* values, std::size_t count)
{
  file.ReadExactly(values, count * ItemBytes());
  ReorderBytes(values, count * components, valueBytes, isBigEndian);
}

std::uint64_t MRtrixFile::LineStartFrom(std::uint64_t item)
{
  if (item == 0 || item >= ItemCount())
  {
    return std::min(item, ItemCount());
  }
  file.Seek(dataOffset + (item - 1) * ItemBytes());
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
    begin < end && end == ItemCount() && (file.Size() - dataOffset) % ItemBytes() != 0;
  file.Seek(dataOffset + begin * ItemBytes());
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

}
