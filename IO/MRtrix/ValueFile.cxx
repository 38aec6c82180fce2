#include "ValueFile.h"

#include "Common/Groups.h"
#include "Common/Wording.h"
#include "IO/TRX/TRXArchive.h"
#include "MRtrixFile.h"

#include <utility>

namespace vrtl
{
namespace
{

const std::string FirstRow = "# track values";

template <typename Value>
void AppendNumbers(const Value* first, const Value* end, std::string& row)
{
  std::array<char, 32> digits{};
  for (; first != end; ++first)
  {
    // The sign of a NaN is not understood everywhere.
    const Value value = std::isnan(*first) ? std::numeric_limits<Value>::quiet_NaN() : *first;
    row.append(row.empty() ? 0 : 1, ' ');
    row.append(
      digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr);
  }
}

vtkSmartPointer<vtkDataArray> Packed(vtkDataArray* array)
{
  return PackedAs(
    array->GetDataType() == VTK_BIT ? VTK_UNSIGNED_CHAR : array->GetDataType(), array);
}

void AppendTuples(vtkDataArray* packed, vtkIdType first, vtkIdType end, std::string& row)
{
  const int width = packed->GetNumberOfComponents();
  switch (packed->GetDataType())
  {
    vtkTemplateMacro(AppendNumbers(static_cast<VTK_TT*>(packed->GetVoidPointer(0)) + width * first,
      static_cast<VTK_TT*>(packed->GetVoidPointer(0)) + width * end, row));
  }
}

/// Takes it off the row; empty at its end.
std::string_view NextWord(std::string_view& row)
{
  constexpr std::string_view Blanks = " \t\r";
  row.remove_prefix(std::min(row.find_first_not_of(Blanks), row.size()));
  const std::string_view word = row.substr(0, row.find_first_of(Blanks));
  row.remove_prefix(word.size());
  return word;
}

template <typename Value>
void FillFrom(std::string_view row, Value* first, vtkIdType count)
{
  std::generate_n(first, count, [&row] { return NumberIn<Value>(NextWord(row)); });
  if (!NextWord(row).empty())
  {
    throw std::runtime_error("a row has more values than its line.");
  }
}

void ParseTuples(std::string_view row, vtkDataArray* array, vtkIdType first, vtkIdType count)
{
  const int width = array->GetNumberOfComponents();
  switch (array->GetDataType())
  {
    vtkTemplateMacro(
      FillFrom(row, static_cast<VTK_TT*>(array->GetVoidPointer(0)) + width * first, width * count));
  }
}

/// Its name, its type as TRX names it, and its number of components.
std::string Description(vtkDataArray* packed)
{
  return Escaped(packed->GetName()) + " " + TRXArray::TypeNameOf(packed) + " " +
    std::to_string(packed->GetNumberOfComponents());
}

/// Takes a description off the row. `bytes` is the most that the text of the values can take.
vtkSmartPointer<vtkDataArray> ArrayAsDescribed(
  std::string_view& row, std::uint64_t tuples, std::uint64_t bytes)
{
  const std::string name = ToUtf8(Unescaped(std::string(NextWord(row))));
  const std::optional<TRXArray> type = TRXArray::Parse("values." + std::string(NextWord(row)), 0);
  const int components = NumberIn<int>(NextWord(row));
  if (!type || components < 1 || tuples > bytes / components)
  {
    throw std::runtime_error("it does not hold the array that its comments describe.");
  }
  auto array = NewArray(type->type, components, tuples);
  array->SetName(name.c_str());
  return array;
}

std::string Comments(vtkPolyData* lines, vtkDataArray* packed)
{
  std::string text = "# array: " + Description(packed) + "\n";
  if (packed->HasAComponentName())
  {
    text += "# component_names:";
    for (int component = 0; component < packed->GetNumberOfComponents(); ++component)
    {
      const char* name = packed->GetComponentName(component);
      text += " " + (name && *name ? Escaped(name) : std::to_string(component));
    }
    text += "\n";
  }
  vtkFieldData* fields = lines->GetFieldData();
  for (int index = 0; index < fields->GetNumberOfArrays(); ++index)
  {
    const std::optional<std::string> owner = groups::OwnerOf(fields->GetArrayName(index));
    if (owner && groups::Prefix + *owner == packed->GetName() && fields->GetArray(index))
    {
      const auto data = Packed(fields->GetArray(index));
      std::string row =
        "# group_data: " + std::to_string(data->GetNumberOfTuples()) + " " + Description(data);
      AppendTuples(data, 0, data->GetNumberOfTuples(), row);
      text += row + "\n";
    }
  }
  return text;
}

}

bool ValueFile::IsOne(const Path& path)
{
  std::string start(FirstRow.size(), ' ');
  std::ifstream(path, std::ios::binary)
    .read(start.data(), static_cast<std::streamsize>(start.size()));
  return start == FirstRow;
}

void ValueFile::Write(OutputFile& file, vtkPolyData* lines, vtkDataArray* array, bool isOfPoints,
  std::size_t place, const std::string& timestamp)
{
  const auto packed = Packed(array);
  packed->CopyComponentNames(array);
  file.Write(FirstRow + "\n# timestamp: " + timestamp +
    "\n# values_of: " + (isOfPoints ? "points" : "lines") + "\n# place: " + std::to_string(place) +
    "\n" + Comments(lines, packed));
  std::string row;
  vtkIdType next = 0;
  ForLines(lines,
    [&](vtkIdType, vtkIdType points, const vtkIdType*)
    {
      const vtkIdType first = std::exchange(next, next + (isOfPoints ? points : 1));
      row.clear();
      AppendTuples(packed, first, next, row);
      file.Write(row += '\n');
    });
  file.Close();
}

ValueFile::ValueFile(const Path& path)
  : stream(path, std::ios::binary)
  , size(InputFile(path).Size())
{
  for (std::string row; stream.peek() == '#' && std::getline(stream, row);)
  {
    entries.push_back(row.substr(1));
  }
}

std::string ValueFile::Field(const std::string& key) const
{
  return MRtrixFile::ValueIn(entries, key);
}

std::string ValueFile::ArrayName() const
{
  const std::string description = Field("array");
  return ToUtf8(Unescaped(description.substr(0, description.find(' '))));
}

vtkSmartPointer<vtkDataArray> ValueFile::Read(
  const std::vector<std::uint64_t>& lineSizes, std::size_t first, std::size_t end)
{
  const bool isOfPoints = IsOfPoints();
  const auto tuplesOf = [&](std::size_t line) { return isOfPoints ? lineSizes[line] : 1; };
  std::uint64_t tuples = 0;
  for (std::size_t line = first; line < end; ++line)
  {
    tuples += tuplesOf(line);
  }
  const std::string description = Field("array") + " " + Field("component_names");
  std::string_view words = description;
  auto array = ArrayAsDescribed(words, tuples, size);
  std::string_view name = NextWord(words);
  for (int component = 0; !name.empty() && component < array->GetNumberOfComponents();
       ++component, name = NextWord(words))
  {
    array->SetComponentName(component, ToUtf8(Unescaped(std::string(name))).c_str());
  }
  std::size_t line = 0;
  vtkIdType next = 0;
  for (std::string row; std::getline(stream, row); ++line)
  {
    if (line >= first && line < end)
    {
      const auto count = static_cast<vtkIdType>(tuplesOf(line));
      ParseTuples(row, array, std::exchange(next, next + count), count);
    }
  }
  if (line != lineSizes.size())
  {
    throw std::runtime_error(
      "it holds " + Counted(line, "row") + " for " + Counted(lineSizes.size(), "line") + ".");
  }
  return array;
}

std::vector<vtkSmartPointer<vtkDataArray>> ValueFile::GroupData() const
{
  std::vector<vtkSmartPointer<vtkDataArray>> arrays;
  for (const std::string& entry : entries)
  {
    std::string_view row = entry;
    if (NextWord(row) == "group_data:")
    {
      const auto tuples = NumberIn<std::uint32_t>(NextWord(row));
      arrays.push_back(ArrayAsDescribed(row, tuples, entry.size()));
      ParseTuples(row, arrays.back(), 0, tuples);
    }
  }
  return arrays;
}

}
