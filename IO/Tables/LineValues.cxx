#include "LineValues.h"

#include "IO/Basics/Text.h"

#include <stdexcept>

namespace vrtl
{
namespace
{

/// All that matters here is ASCII, so each other letter becomes a question mark, but for a minus
/// sign and a fixed blank.
std::string FromUtf16(const std::string& bytes, bool isBigEndian)
{
  std::string text;
  for (std::size_t index = 0; index + 1 < bytes.size(); index += 2)
  {
    const auto unit = ValueAt<std::uint16_t>(&bytes[index], isBigEndian);
    const char other = unit == 0x2212 ? '-' : unit == 0xa0 || unit == 0xfeff ? ' ' : '?';
    text += unit < 0x80 ? static_cast<char>(unit) : other;
  }
  return text;
}

void Replace(std::string& text, std::string_view from, char to)
{
  std::size_t kept = 0;
  for (std::size_t index = 0; index < text.size();)
  {
    const bool found = text[index] == from[0] && text.compare(index, from.size(), from) == 0;
    text[kept++] = found ? to : text[index];
    index += found ? from.size() : 1;
  }
  text.resize(kept);
}

std::string Decoded(std::string text)
{
  if (text.size() >= 2 && (StartsWith(text, "\xfe\xff") || text[0] == '\0'))
  {
    text = FromUtf16(text, true);
  }
  else if (text.size() >= 2 && (StartsWith(text, "\xff\xfe") || text[1] == '\0'))
  {
    text = FromUtf16(text, false);
  }
  text = ToUtf8(text);
  Replace(text, "\xef\xbb\xbf", ' ');
  Replace(text, "\xc2\xa0", ' ');
  Replace(text, "\xe2\x88\x92", '-');
  Replace(text, "\r\n", '\n');
  Replace(text, "\r", '\n');
  return text;
}

struct Table
{
  std::vector<double> numbers;
  std::size_t rows = 0;
  /// Why reading stopped, if it did.
  std::string fault;
  /// Whether every comma that was read as a decimal mark could also part thousands.
  bool mayBeThousands = true;
};

/// Returns the first word that is no number, if any.
std::string_view AddRow(std::string_view row, bool hasDecimalCommas, Table& table)
{
  const char* const separators = hasDecimalCommas ? " \t;|\"'[]\x1a" : " \t;|\"'[]\x1a,";
  for (std::size_t first = row.find_first_not_of(separators); first != std::string::npos;)
  {
    const std::string_view word = row.substr(first, row.find_first_of(separators, first) - first);
    std::string plain(word);
    if (const std::size_t comma = plain.find(','); comma != std::string::npos)
    {
      table.mayBeThousands = table.mayBeThousands && plain.size() - comma == 4 && plain[0] != '0';
      plain[comma] = '.';
    }
    const std::optional<double> number = ParseNumber(plain);
    if (!number)
    {
      return word;
    }
    table.numbers.push_back(*number);
    first = row.find_first_not_of(separators, first + word.size());
  }
  return {};
}

Table Parse(std::string_view text, bool hasDecimalCommas)
{
  Table table;
  for (std::size_t line = 1; !text.empty() && table.fault.empty(); ++line)
  {
    const std::string_view row = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(row.size() + 1, text.size()));
    const std::size_t before = table.numbers.size();
    const std::string_view word =
      AddRow(row.substr(0, row.find_first_of("#%")), hasDecimalCommas, table);
    // A title may stand above the numbers, but a mistyped first number is none.
    const bool isTitle =
      table.rows == 0 && before == table.numbers.size() && word.find_first_of("0123456789+-.") != 0;
    if (!word.empty() && !isTitle)
    {
      table.fault = "line " + std::to_string(line) + " has " + Quoted(word) + " for a number.";
    }
    table.rows += table.numbers.size() > before ? 1 : 0;
  }
  return table;
}

/// Leaves out a first column that counts from 0 or 1, with the column number that pandas puts
/// above.
void DropIndex(Table& table, std::uint64_t lines)
{
  std::vector<double>& numbers = table.numbers;
  const std::size_t above = table.rows - lines;
  if (above > 1 || lines < 2 || numbers.size() != 2 * lines + above ||
    (above > 0 && numbers[0] != 0))
  {
    return;
  }
  std::vector<double> values;
  const double first = numbers[above] == 1 ? 1 : 0;
  for (std::size_t line = 0; line < lines; ++line)
  {
    if (numbers[above + 2 * line] != first + static_cast<double>(line))
    {
      return;
    }
    values.push_back(numbers[above + 2 * line + 1]);
  }
  numbers = values;
}

}

std::vector<double> ReadLineValues(const Path& path, std::uint64_t lines, double maximumExpansion)
{
  // Far more than any way of writing the numbers takes.
  const std::uint64_t most = (std::uint64_t{ 16 } << 20U) + 256 * lines;
  InputFile file(path, maximumExpansion);
  if (file.PlainSize() > most)
  {
    throw std::runtime_error(
      "it is far too large to hold a number for each of " + std::to_string(lines) + " lines.");
  }
  const std::string text = Decoded(file.ReadUpTo(most));
  Table table = Parse(text, false);
  DropIndex(table, lines);
  if (table.fault.empty() && table.numbers.size() == lines)
  {
    return table.numbers;
  }
  // The number of lines tells a decimal comma from one that parts numbers.
  Table other = Parse(text, true);
  DropIndex(other, lines);
  if (other.fault.empty() && other.numbers.size() == lines)
  {
    if (other.mayBeThousands)
    {
      throw std::runtime_error("its commas may mark decimals or thousands. Save it with points.");
    }
    return other.numbers;
  }
  throw std::runtime_error(!table.fault.empty()
      ? table.fault
      : "it holds " + std::to_string(table.numbers.size()) + " numbers, and there are " +
        std::to_string(lines) + " lines.");
}

}
