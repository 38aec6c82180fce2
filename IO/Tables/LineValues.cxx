#include "LineValues.h"

#include "Decoding.h"
#include "Table.h"

#include <numeric>
#include <stdexcept>

namespace vrtl
{
namespace
{

using Sizes = std::vector<std::uint64_t>;

/// Whether it has a row for each line and a number for each point, as tcksample writes it.
bool FitsPoints(const Sheet& sheet, const Table& table, const Sizes& sizes)
{
  Sizes filled;
  std::copy_if(
    sizes.begin(), sizes.end(), std::back_inserter(filled), [](auto size) { return size > 0; });
  if (filled.empty() ||
    !std::equal(table.begin(), table.end(), filled.begin(), filled.end(),
      [](const Sheet::Row& row, std::uint64_t size) { return row.width == size; }))
  {
    return false;
  }
  // Where all lines have as many points as it has columns, it may as well be a table.
  const bool isEven = std::equal(sizes.begin() + 1, sizes.end(), sizes.begin());
  const bool isOfAnotherCommand = sheet.comments.find("command_history") != std::string::npos &&
    sheet.comments.find("tcksample") == std::string::npos;
  return !isEven || (sizes.front() > 1 && !table.NamesItsColumns() && !isOfAnotherCommand);
}

/// Whether it is one long row that has been broken at a fixed width, as by NumPy or R's write().
bool IsWrapped(const Table& table, std::size_t lines)
{
  const std::size_t count = std::accumulate(table.begin(), table.end(), std::size_t{ 0 },
    [](std::size_t sum, const Sheet::Row& row) { return sum + row.width; });
  if (count != lines || table.end() - table.begin() < 2 || table.NamesItsColumns())
  {
    return false;
  }
  const std::size_t width = table.begin()->width;
  return table.begin()->text.find('[') != std::string::npos ||
    (table.end()[-1].width < width &&
      std::all_of(table.begin(), table.end() - 1,
        [width](const Sheet::Row& row) { return row.width == width; }));
}

/// The outcome of cutting the text at one separator.
struct Attempt
{
  Attempt(std::string_view text, char separator, const Sizes& sizes)
    : sheet(text, separator)
    , table(sheet, sizes.size())
  {
    try
    {
      values = Read(sizes);
    }
    catch (const std::runtime_error& error)
    {
      fault = error.what();
    }
  }

  LineValues Read(const Sizes& sizes) const
  {
    if (sheet.commas.count > 0 && sheet.points.count > 0)
    {
      throw std::runtime_error("some of its numbers have commas and others points.");
    }
    if (sheet.commas.MayPartThousands())
    {
      throw std::runtime_error("its commas may mark decimals or thousands. Save it with points.");
    }
    // Semicolons part cells where the comma marks decimals.
    if (sheet.separator == ';' && sheet.points.MayPartThousands())
    {
      throw std::runtime_error("its points may mark decimals or thousands. Save it with commas "
                               "between the columns, and no mark between thousands.");
    }
    LineValues all;
    all.areOfPoints = FitsPoints(sheet, table, sizes);
    if (!all.areOfPoints && !IsWrapped(table, sizes.size()))
    {
      return table.Values();
    }
    for (const Sheet::Row& row : table)
    {
      table.CheckNumbers(row);
      for (std::size_t column = 0; column < row.width; ++column)
      {
        all.numbers.push_back(sheet.ValueAt(row, column));
      }
    }
    return all;
  }

  LineValues Take() { return fault.empty() ? std::move(values) : throw std::runtime_error(fault); }

  Sheet sheet;
  Table table;
  LineValues values;
  std::string fault;
};

/// A comma parts cells, or is a decimal mark.
LineValues ReadWithCommas(std::string_view text, const Sizes& sizes)
{
  Attempt cells(text, ',', sizes);
  if (cells.table.NamesItsColumns() || cells.sheet.points.count > 0)
  {
    return cells.Take();
  }
  Attempt decimals(text, Sheet::Blanks, sizes);
  const bool areAllNumbers = std::all_of(decimals.table.begin(), decimals.table.end(),
    [&](const Sheet::Row& row) { return decimals.sheet.KindAt(row, 0) != Sheet::Kind::Text; });
  if (decimals.sheet.commas.count == 0 || !areAllNumbers)
  {
    return cells.Take();
  }
  if (!cells.fault.empty() || cells.sheet.hasLeadingZero ||
    decimals.sheet.commas.MayPartThousands())
  {
    return decimals.Take();
  }
  if (!decimals.fault.empty() && cells.table.end() - cells.table.begin() == 1)
  {
    return cells.Take();
  }
  throw std::runtime_error("the comma in line " + std::to_string(cells.table.begin()->lineNumber) +
    " may part two columns or mark decimals. Give each column a title, or save it with points.");
}

}

LineValues ReadLineValues(const Path& path, const Sizes& lineSizes, double maximumExpansion)
{
  // Far more than any way of writing the numbers takes.
  const std::uint64_t most = (std::uint64_t{ 16 } << 20U) + 4096 * lineSizes.size() +
    64 * std::accumulate(lineSizes.begin(), lineSizes.end(), std::uint64_t{ 0 });
  InputFile file(path, maximumExpansion);
  if (file.PlainSize() > most)
  {
    throw std::runtime_error(
      "it is far too large to hold the values of " + std::to_string(lineSizes.size()) + " lines.");
  }
  const std::string text = Decoded(file.ReadUpTo(most));
  const char separator = Sheet::SeparatorOf(text);
  return separator == ',' ? ReadWithCommas(text, lineSizes)
                          : Attempt(text, separator, lineSizes).Take();
}

}
