#include "LegacyScanner.h"

#include "IO/Basics/Files.h"

#include <vtkStringArray.h>

#include <charconv>
#include <cmath>
#include <map>
#include <stdexcept>

namespace vrtl
{
namespace
{

constexpr const char* Blanks = " \t\r\n";

int TypeNamed(const std::string& name)
{
  // Ids are stored as 32 bits, and a long as 64.
  static const std::map<std::string, int> types = { { "bit", VTK_BIT }, { "char", VTK_SIGNED_CHAR },
    { "signed_char", VTK_SIGNED_CHAR }, { "unsigned_char", VTK_UNSIGNED_CHAR },
    { "short", VTK_SHORT }, { "unsigned_short", VTK_UNSIGNED_SHORT }, { "int", VTK_INT },
    { "unsigned_int", VTK_UNSIGNED_INT }, { "vtkidtype", VTK_INT }, { "vtktypeint32", VTK_INT },
    { "long", VTK_LONG_LONG }, { "unsigned_long", VTK_UNSIGNED_LONG_LONG },
    { "vtktypeint64", VTK_LONG_LONG }, { "vtktypeuint64", VTK_UNSIGNED_LONG_LONG },
    { "float", VTK_FLOAT }, { "double", VTK_DOUBLE }, { "string", VTK_STRING },
    { "utf8_string", VTK_STRING } };
  const auto found = types.find(name);
  if (found == types.end())
  {
    throw std::runtime_error("it has an array of the type " + Quoted(name) + ".");
  }
  return found->second;
}

[[noreturn]] void ThrowTooShort()
{
  throw std::runtime_error("it is truncated, or an array claims more values than it holds.");
}

template <typename Value>
void Parse(std::string_view word, Value& value)
{
  if (word.empty())
  {
    ThrowTooShort();
  }
  value = NumberIn<Value>(word);
}

template <typename Value>
void ParseAll(LegacyScanner& scanner, Value* values, vtkIdType count)
{
  std::for_each(values, values + count, [&](Value& value) { Parse(scanner.Word(), value); });
}

}

LegacyScanner::LegacyScanner(std::string content)
  : bytes(std::move(content))
  , position(StartsWith(bytes, "\xef\xbb\xbf") ? 3 : 0)
{
  const std::string first = LowerCase(std::string(RestOfLine().substr(0, 256)));
  const std::string magic = "# vtk datafile version";
  if (!StartsWith(first, magic))
  {
    throw std::runtime_error("it does not begin with '# vtk DataFile Version'.");
  }
  hasOffsets = ParseNumber(Trimmed(first.substr(magic.size()))).value_or(0) >= 5;
  title = RestOfLine();
  const std::string encoding = Keyword();
  if (encoding != "ascii" && encoding != "binary")
  {
    throw std::runtime_error("its third line is " + Quoted(encoding) + ", not ASCII or BINARY.");
  }
  isBinary = encoding == "binary";
}

std::string LegacyScanner::SpaceInTitle() const
{
  std::string packed = LowerCase(title);
  packed.erase(std::remove(packed.begin(), packed.end(), ' '), packed.end());
  const auto says = [&](const char* space) { return packed.find(space) != std::string::npos; };
  return says("space=lps") ? "lps" : says("space=ras") ? "ras" : "";
}

double LegacyScanner::Progress() const
{
  return static_cast<double>(position) / static_cast<double>(bytes.size());
}

std::string_view LegacyScanner::Bytes(std::uint64_t count)
{
  if (count > bytes.size() - position)
  {
    ThrowTooShort();
  }
  position += count;
  return std::string_view(bytes).substr(position - count, count);
}

std::string_view LegacyScanner::Word()
{
  position = std::min(bytes.find_first_not_of(Blanks, position), bytes.size());
  return Bytes(std::min(bytes.find_first_of(Blanks, position), bytes.size()) - position);
}

std::string_view LegacyScanner::RestOfLine()
{
  const std::string_view line =
    Bytes(std::min(bytes.find('\n', position), bytes.size()) - position);
  position = std::min(position + 1, bytes.size());
  return line;
}

bool LegacyScanner::Takes(const std::string& keyword)
{
  const std::size_t start = position;
  const bool found = LowerCase(std::string(Word().substr(0, 64))) == keyword;
  position = found ? position : start;
  return found;
}

std::uint64_t LegacyScanner::Count()
{
  std::uint64_t count = 0;
  Parse(Word(), count);
  return count;
}

vtkSmartPointer<vtkAbstractArray> LegacyScanner::Array(
  const std::string& typeName, std::uint64_t components, std::uint64_t tuples)
{
  const int type = TypeNamed(typeName);
  // Text may have its values on the same line.
  if (isBinary || type == VTK_STRING)
  {
    RestOfLine();
  }
  const std::uint64_t most = (bytes.size() - position) * (type == VTK_BIT ? 8 : 1);
  if (components == 0 || components > VTK_SHORT_MAX || tuples > most / components)
  {
    ThrowTooShort();
  }
  vtkSmartPointer<vtkAbstractArray> array;
  if (type == VTK_STRING)
  {
    const auto texts = vtkSmartPointer<vtkStringArray>::New();
    texts->SetNumberOfComponents(static_cast<int>(components));
    for (std::uint64_t index = 0; index < components * tuples; ++index)
    {
      texts->InsertNextValue(ReadText());
    }
    array = texts;
  }
  else
  {
    const auto numbers =
      NewArray(type == VTK_BIT ? VTK_UNSIGNED_CHAR : type, static_cast<int>(components), tuples);
    if (type == VTK_BIT && isBinary)
    {
      const std::string_view bits = Bytes((components * tuples + 7) / 8);
      auto* flags = PackedValues<unsigned char>(numbers);
      for (std::uint64_t bit = 0; bit < components * tuples; ++bit)
      {
        flags[bit] = (static_cast<unsigned char>(bits[bit / 8]) >> (7 - bit % 8)) & 1U;
      }
    }
    else
    {
      ReadNumbers(numbers);
    }
    array = numbers;
  }
  ReadMetadata(array);
  return array;
}

void LegacyScanner::ReadNumbers(vtkDataArray* array)
{
  const vtkIdType count = array->GetNumberOfValues();
  if (isBinary)
  {
    const std::string_view values = Bytes(count * array->GetDataTypeSize());
    std::copy(values.begin(), values.end(), static_cast<char*>(array->GetVoidPointer(0)));
    ReorderBytes(array->GetVoidPointer(0), count, array->GetDataTypeSize(), true);
    return;
  }
  switch (array->GetDataType())
  {
    vtkTemplateMacro(ParseAll(*this, static_cast<VTK_TT*>(array->GetVoidPointer(0)), count));
  }
}

std::string LegacyScanner::ReadText()
{
  if (!isBinary)
  {
    return ToUtf8(Unescaped(Trimmed(RestOfLine())));
  }
  // The two highest bits say how many bytes the length has.
  const auto first = static_cast<unsigned char>(Bytes(1)[0]);
  std::uint64_t length = first & 63U;
  for (const char byte : Bytes((8U >> (first >> 6U)) - 1))
  {
    length = (length << 8U) | static_cast<unsigned char>(byte);
  }
  return ToUtf8(std::string(Bytes(length)));
}

void LegacyScanner::ReadMetadata(vtkAbstractArray* array)
{
  if (!Takes("metadata"))
  {
    return;
  }
  RestOfLine();
  for (std::string line = Trimmed(RestOfLine()); !line.empty(); line = Trimmed(RestOfLine()))
  {
    const int names = LowerCase(line) == "component_names" ? array->GetNumberOfComponents() : 0;
    for (int component = 0; component < names && position < bytes.size(); ++component)
    {
      array->SetComponentName(component, ToUtf8(Unescaped(Trimmed(RestOfLine()))).c_str());
    }
  }
}

}
