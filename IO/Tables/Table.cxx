#include "Table.h"

#include "Common/Wording.h"
#include "IO/Basics/Text.h"

#include <cmath>
#include <map>
#include <stdexcept>

namespace vrtl
{
namespace
{

using Kind = Sheet::Kind;
using Row = Sheet::Row;

std::size_t UsualWidth(const Sheet& sheet)
{
  std::map<std::size_t, std::size_t> counts;
  std::size_t usual = sheet.rows.empty() ? 0 : sheet.rows.back().width;
  for (const Row& row : sheet.rows)
  {
    ++counts[row.width];
  }
  for (const auto& [width, count] : counts)
  {
    usual = count > counts[usual] ? width : usual;
  }
  return usual;
}

bool NamesAnIndex(const std::string& name)
{
  constexpr std::array<std::string_view, 16> Names = { "index", "idx", "i", "id", "n", "no", "nr",
    "number", "row", "line", "streamline", "track", "tract", "fibre", "fiber", "unnamed: 0" };
  const std::string plain = LowerCase(name);
  return std::any_of(Names.begin(), Names.end(),
    [&](std::string_view known)
    { return plain == known || (known.size() > 2 && StartsWith(plain, known)); });
}

[[noreturn]] void ThrowNoNumber(const Sheet& sheet, const Row& row, std::size_t column)
{
  throw std::runtime_error("line " + std::to_string(row.lineNumber) + " has " +
    Quoted(sheet.WordsOf(row)[column]) + " for a number.");
}

}

Table::Table(const Sheet& cells, std::size_t lines)
  : sheet(cells)
  , lineCount(lines)
  , width(UsualWidth(cells))
{
  // Only the lower half of the rows has a say, since titles stand above.
  std::vector<std::ptrdiff_t> votes(width);
  for (std::size_t index = sheet.rows.size() / 2; index < sheet.rows.size(); ++index)
  {
    for (std::size_t column = 0; sheet.rows[index].width == width && column < width; ++column)
    {
      const Kind kind = sheet.KindAt(sheet.rows[index], column);
      votes[column] += (kind == Kind::Text) - (kind == Kind::Number);
    }
  }
  const bool isOneRow = sheet.rows.size() == 1 && lineCount > 1;
  const bool hasNumbers =
    std::any_of(votes.begin(), votes.end(), [](auto sum) { return sum <= 0; });
  for (const std::ptrdiff_t sum : votes)
  {
    holdsText.push_back(sum > 0 && hasNumbers && !isOneRow);
  }
  FindTitle();
}

bool Table::HoldsValues(const Row& row) const
{
  bool any = false;
  for (std::size_t column = 0; column < row.width; ++column)
  {
    const bool isOfText = row.width == width && holdsText[column];
    const Kind kind = sheet.KindAt(row, column);
    if (kind == Kind::Text && !isOfText)
    {
      return false;
    }
    any = any || (!isOfText && kind != Kind::Empty);
  }
  return any;
}

void Table::FindTitle()
{
  const std::vector<Row>& rows = sheet.rows;
  firstRow =
    std::find_if(rows.begin(), rows.end(), [this](const Row& row) { return HoldsValues(row); }) -
    rows.begin();
  // With no row of numbers, the message is about the last row.
  firstRow = std::min(firstRow, std::max<std::size_t>(rows.size(), 1) - 1);
  while (firstRow > 0 && IsGap(rows[firstRow - 1]))
  {
    --firstRow;
  }
  if (firstRow == 0 && RowCount() == lineCount + 1 && lineCount > 0)
  {
    TakeNumbersAsTitle();
    return;
  }
  // A row of units may stand between the names and the numbers.
  for (std::size_t row = firstRow; row > 0; --row)
  {
    const std::vector<std::string> words = sheet.WordsOf(rows[row - 1]);
    // A heading above all columns is followed by empty cells, or has blanks of its own.
    const bool namesNone = sheet.separator == Sheet::Blanks
      ? words.size() != width && words.size() + 1 != width
      : words.size() > 1 &&
        std::all_of(words.begin() + 1, words.end(), [](const auto& word) { return word.empty(); });
    if (row < firstRow &&
      (namesNone || width == 1 || words.size() != width || rows[row].emptyRowsBefore > 0))
    {
      break;
    }
    title = namesNone ? std::vector<std::string>(1) : words;
  }
}

/// Whether it has nothing but text in the columns of text.
bool Table::IsGap(const Row& row) const
{
  for (std::size_t column = 0; column < row.width; ++column)
  {
    if (row.width != width || (!holdsText[column] && sheet.KindAt(row, column) != Kind::Empty))
    {
      return false;
    }
  }
  return true;
}

/// pandas numbers the columns that have no names, and a name may be a number.
void Table::TakeNumbersAsTitle()
{
  const Row& first = sheet.rows.front();
  const std::vector<std::string> words = sheet.WordsOf(first);
  const bool hasCorner = words.size() > 1 && words.front().empty();
  const bool isQuoted = first.text.back() == '"' && sheet.rows.back().text.back() != '"';
  bool countsColumns = true;
  bool areUnlikeValues = true;
  for (std::size_t column = hasCorner ? 1 : 0; column < words.size(); ++column)
  {
    countsColumns = countsColumns && words[column] == std::to_string(column - (hasCorner ? 1 : 0));
    areUnlikeValues = areUnlikeValues && width > 1 &&
      words[column].find_first_not_of("0123456789") == std::string::npos &&
      std::any_of(begin(), end(),
        [&](const Row& row)
        { return column < row.width && std::fmod(std::abs(sheet.ValueAt(row, column)), 1) > 0; });
  }
  if (hasCorner || isQuoted || countsColumns || areUnlikeValues)
  {
    title = words;
    firstRow = 1;
    titleIsDoubtful = !hasCorner && !isQuoted && !(countsColumns && width > 1);
  }
}

void Table::CheckNumbers(const Row& row) const
{
  for (std::size_t column = 0; column < row.width; ++column)
  {
    if (sheet.KindAt(row, column) == Kind::Text)
    {
      ThrowNoNumber(sheet, row, column);
    }
  }
}

void Table::CheckRows() const
{
  for (const Row& row : *this)
  {
    if (row.width != width)
    {
      CheckNumbers(row);
      throw std::runtime_error("line " + std::to_string(row.lineNumber) + " has " +
        Counted(row.width, "value") + " where others have " + std::to_string(width) +
        ", and the rows do not fit the points of the lines either.");
    }
    for (std::size_t column = 0; column < width; ++column)
    {
      if (sheet.KindAt(row, column) == Kind::Text && !holdsText[column])
      {
        ThrowNoNumber(sheet, row, column);
      }
    }
  }
}

bool Table::Counts(std::size_t column) const
{
  double next = sheet.ValueAt(*begin(), column) == 1 ? 1 : 0;
  return std::all_of(
    begin(), end(), [&](const Row& row) { return sheet.ValueAt(row, column) == next++; });
}

std::string Table::NameOf(std::size_t column) const
{
  // R has no name above the names of its rows.
  const std::size_t unnamed = title.size() + 1 == width ? 1 : 0;
  return column >= unnamed && column - unnamed < title.size() && title.size() + unnamed >= width
    ? title[column - unnamed]
    : "";
}

bool Table::IsIndex(std::size_t column) const
{
  const bool isQuoted = StartsWith(begin()->text, "\"") && begin()->text.back() != '"';
  const bool isUnnamed = column == 0 &&
    (NamesItsColumns() ? title.front().empty() : title.size() + 1 == width && isQuoted);
  if (!isUnnamed || holdsText[column])
  {
    // Real values may count up by chance, but only in a very short table.
    return isUnnamed ||
      (RowCount() > 1 && Counts(column) &&
        (NameOf(column).empty() || NamesAnIndex(NameOf(column)) || RowCount() > 7));
  }
  const auto* before = std::adjacent_find(begin(), end(),
    [&](const Row& a, const Row& b) { return !(sheet.ValueAt(a, 0) < sheet.ValueAt(b, 0)); });
  if (before != end())
  {
    throw std::runtime_error("its index falls or repeats at line " +
      std::to_string(before[1].lineNumber) +
      ", so its rows may not be in the order of the lines. Sort it, or save it without the index.");
  }
  return true;
}

std::vector<std::size_t> Table::ColumnsOfValues(LineValues& values) const
{
  std::vector<std::size_t> columns;
  for (std::size_t column = 0; column < width; ++column)
  {
    const bool isUsed = width == 1 || RowCount() == 1 || !NameOf(column).empty() ||
      std::any_of(
        begin(), end(), [&](const Row& row) { return sheet.KindAt(row, column) != Kind::Empty; });
    columns.insert(columns.end(), isUsed ? 1 : 0, column);
  }
  while (RowCount() == 1 && columns.size() > std::max(lineCount, title.size()) &&
    sheet.KindAt(*begin(), columns.back()) == Kind::Empty)
  {
    columns.pop_back();
  }
  while (columns.size() > 1 && IsIndex(columns.front()))
  {
    columns.erase(columns.begin());
  }
  if (sheet.separator == ',' && HasTitle() && RowCount() > 1 && title.size() < columns.size())
  {
    throw std::runtime_error("its title names " + Counted(title.size(), "column") +
      ", and its rows have " + std::to_string(columns.size()) + ".");
  }
  for (auto column = columns.begin(); column != columns.end();)
  {
    if (!holdsText[*column])
    {
      ++column;
      continue;
    }
    values.notes.push_back("its column " +
      (NameOf(*column).empty() ? std::to_string(*column + 1) : Quoted(NameOf(*column))) +
      " holds text, and is left out.");
    column = columns.erase(column);
  }
  return columns;
}

/// Null for a line whose row is empty.
std::vector<const Row*> Table::RowsOfLines(LineValues& values) const
{
  std::size_t empty = 0;
  for (const Row& row : *this)
  {
    empty += row.emptyRowsBefore;
  }
  const bool takesEmpty = RowCount() < lineCount &&
    (RowCount() + empty == lineCount || RowCount() + empty + sheet.emptyRowsAfter == lineCount);
  if (RowCount() != lineCount && !takesEmpty)
  {
    throw std::runtime_error("it holds " +
      (width > 1 && RowCount() > 1 ? Counted(RowCount(), "row")
                                   : Counted(RowCount() * width, "number")) +
      ", and there are " + Counted(lineCount, "line") + ".");
  }
  std::vector<const Row*> rows;
  for (const Row& row : *this)
  {
    rows.insert(rows.end(), takesEmpty ? row.emptyRowsBefore : 0, nullptr);
    rows.push_back(&row);
  }
  if (takesEmpty && (rows.size() < lineCount || (!rows.front() && !HasTitle())))
  {
    values.notes.emplace_back("the empty rows at its start or end are taken as missing values.");
  }
  rows.resize(lineCount);
  return rows;
}

LineValues Table::Values() const
{
  LineValues values;
  if (RowCount() == 0)
  {
    RowsOfLines(values);
    values.numbers.assign(lineCount, NAN);
    return values;
  }
  CheckRows();
  const std::vector<std::size_t> columns = ColumnsOfValues(values);
  if (columns.empty())
  {
    throw std::runtime_error("it has no column of numbers beside its index.");
  }
  const auto add = [&](const Row* row)
  {
    for (const std::size_t column : columns)
    {
      values.numbers.push_back(row ? sheet.ValueAt(*row, column) : NAN);
    }
  };
  if (RowCount() == 1 && !NamesItsColumns() && (columns.size() == lineCount || lineCount == 1))
  {
    if (columns.size() != lineCount)
    {
      throw std::runtime_error("it holds " + Counted(columns.size(), "number") + " for 1 line.");
    }
    add(begin());
    return values;
  }
  const std::vector<const Row*> rows = RowsOfLines(values);
  std::for_each(rows.begin(), rows.end(), add);
  values.components.resize(columns.size());
  std::transform(columns.begin(), columns.end(), values.components.begin(),
    [this](std::size_t column) { return NameOf(column); });
  if (titleIsDoubtful)
  {
    values.notes.emplace_back("it has one row too many, so the first is taken as a title.");
  }
  return values;
}

}
