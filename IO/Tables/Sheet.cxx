#include "Sheet.h"

#include "IO/Basics/Text.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace vrtl
{
namespace
{

/// Brackets are those of a list that Python has printed.
constexpr std::string_view Padding = " \t[]";

bool IsDigit(char letter)
{
  return letter >= '0' && letter <= '9';
}

bool IsPadding(char letter)
{
  return letter == ' ' || letter == '\t' || letter == '[' || letter == ']';
}

std::string_view Bare(std::string_view text)
{
  text.remove_prefix(std::min(text.find_first_not_of(Padding), text.size()));
  return text.substr(0, text.find_last_not_of(Padding) + 1);
}

std::string_view TakeLine(std::string_view& text)
{
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(line.size() + 1, text.size()));
  return line;
}

bool IsComment(std::string_view line)
{
  line = Bare(line);
  // Spreadsheets write #N/A and #DIV/0!, and may name their separator on a line of its own.
  const bool isError =
    StartsWith(line, "#N/A") || (line.size() < 9 && line.find('!') + 1 == line.size());
  return (StartsWith(line, "#") && !isError) || StartsWith(line, "%") ||
    (StartsWith(line, "sep=") && line.size() <= 5);
}

/// The end of a cell that opens with a quotation mark at `first`; else `first`.
std::size_t AfterQuoted(std::string_view row, std::size_t first)
{
  if (first >= row.size() || (row[first] != '"' && row[first] != '\''))
  {
    return first;
  }
  const char mark = row[first];
  std::size_t close = row.find(mark, first + 1);
  while (close != std::string::npos && close + 1 < row.size() && row[close + 1] == mark)
  {
    close = row.find(mark, close + 2);
  }
  return close == std::string::npos ? first : close + 1;
}

template <typename Use>
void ForCells(std::string_view row, char separator, const Use& use)
{
  const bool byBlanks = separator == Sheet::Blanks;
  for (std::size_t first = 0; first <= row.size();)
  {
    while (first < row.size() && IsPadding(row[first]) && (byBlanks || row[first] != separator))
    {
      ++first;
    }
    // A comment may follow the numbers.
    if (byBlanks &&
      (first == row.size() || row.substr(first, 2) == "# " || row.substr(first, 2) == "% "))
    {
      return;
    }
    const std::size_t afterQuoted = AfterQuoted(row, first);
    std::size_t end = afterQuoted;
    while (end < row.size() && !(byBlanks ? IsPadding(row[end]) : row[end] == separator))
    {
      ++end;
    }
    const std::string_view cell = Bare(row.substr(first, end - first));
    const bool isQuoted = afterQuoted > first && cell.size() == afterQuoted - first;
    use(isQuoted ? Bare(cell.substr(1, cell.size() - 2)) : cell);
    first = end + 1;
  }
}

bool HasOutsideQuotes(std::string_view row, char letter)
{
  bool isQuoted = false;
  return std::any_of(row.begin(), row.end(),
    [&](char next) { return !(isQuoted = isQuoted != (next == '"')) && next == letter; });
}

}

char Sheet::SeparatorOf(std::string_view text)
{
  std::string_view last;
  bool hasCommas = false;
  while (!text.empty())
  {
    const std::string_view line = TakeLine(text);
    if (!IsComment(line) && !Bare(line).empty())
    {
      last = line;
      // A title may have a comma of its own.
      hasCommas = hasCommas ||
        (IsDigit(Bare(line).back()) && IsDigit(Bare(line).front()) && HasOutsideQuotes(line, ','));
    }
  }
  for (const char separator : { ';', '\t', '|', ',' })
  {
    if (HasOutsideQuotes(last, separator))
    {
      return separator;
    }
  }
  return hasCommas ? ',' : Blanks;
}

Sheet::Sheet(std::string_view text, char cellSeparator)
  : separator(cellSeparator)
{
  for (std::size_t lineNumber = 1; !text.empty(); ++lineNumber)
  {
    const std::string_view line = TakeLine(text);
    if (IsComment(line))
    {
      comments += line;
      continue;
    }
    const std::size_t first = kinds.size();
    ForCells(line, separator, [this](std::string_view word) { AddCell(word); });
    // pandas writes a row of one missing value as "".
    if (Bare(line) != "\"\"" &&
      std::all_of(kinds.begin() + static_cast<std::ptrdiff_t>(first), kinds.end(),
        [](Kind kind) { return kind == Kind::Empty; }))
    {
      kinds.resize(first);
      values.resize(first);
      ++emptyRowsAfter;
      continue;
    }
    rows.push_back({ line, lineNumber, first, kinds.size() - first, emptyRowsAfter });
    emptyRowsAfter = 0;
  }
}

void Sheet::Marks::Add(std::string_view number, std::size_t place)
{
  if (place != std::string::npos)
  {
    const std::string_view whole = number.substr(0, place).substr(StartsWith(number, "-") ? 1 : 0);
    ++count;
    sure += number.size() - place != 4 || whole.empty() || whole[0] == '0' || whole.size() > 3;
  }
}

void Sheet::AddCell(std::string_view word)
{
  std::optional<double> number = ParseNumber(word);
  const std::size_t comma = number ? std::string::npos : word.find(',');
  if (comma != std::string::npos && comma + 1 < word.size() && IsDigit(word[comma + 1]))
  {
    number = ParseNumber(std::string(word).replace(comma, 1, "."));
    commas.Add(word, number ? comma : std::string::npos);
  }
  Kind kind = number ? Kind::Number : word.empty() ? Kind::Empty : Kind::Text;
  if (kind == Kind::Text)
  {
    constexpr std::array<std::string_view, 6> Gaps = { "na", "n/a", "#n/a", "<na>", "null",
      "none" };
    const std::string plain = LowerCase(std::string(word));
    number = plain == "true" ? 1 : plain == "false" ? 0 : number;
    kind = number                                       ? Kind::Number
      : std::count(Gaps.begin(), Gaps.end(), plain) > 0 ? Kind::Missing
                                                        : kind;
  }
  else if (number)
  {
    points.Add(word, word.find('.'));
    hasLeadingZero = hasLeadingZero || (word.size() > 1 && word[0] == '0' && IsDigit(word[1]));
  }
  values.push_back(number.value_or(NAN));
  kinds.push_back(kind);
}

std::vector<std::string> Sheet::WordsOf(const Row& row) const
{
  std::vector<std::string> words;
  ForCells(row.text, separator, [&](std::string_view word) { words.emplace_back(word); });
  return words;
}

}
