#ifndef vrtl_IO_Tables_Table_h
#define vrtl_IO_Tables_Table_h

#include "LineValues.h"
#include "Sheet.h"

namespace vrtl
{

/// A sheet as a title and columns, with a row for each line.
class Table
{
public:
  Table(const Sheet& cells, std::size_t lines);

  /// Whether it has a title with a name for each of several columns.
  bool NamesItsColumns() const { return title.size() == width && width > 1; }
  bool HasTitle() const { return !title.empty(); }
  /// The rows below the title.
  const Sheet::Row* begin() const { return sheet.rows.data() + firstRow; }
  const Sheet::Row* end() const { return sheet.rows.data() + sheet.rows.size(); }

  /// Throws std::runtime_error with the cause.
  LineValues Values() const;
  /// Throws if a cell of this row holds text.
  void CheckNumbers(const Sheet::Row& row) const;

private:
  std::size_t RowCount() const { return end() - begin(); }
  bool HoldsValues(const Sheet::Row& row) const;
  bool IsGap(const Sheet::Row& row) const;
  void FindTitle();
  void TakeNumbersAsTitle();
  void CheckRows() const;
  bool Counts(std::size_t column) const;
  bool IsIndex(std::size_t column) const;
  std::string NameOf(std::size_t column) const;
  std::vector<std::size_t> ColumnsOfValues(LineValues& values) const;
  std::vector<const Sheet::Row*> RowsOfLines(LineValues& values) const;

  const Sheet& sheet;
  std::size_t lineCount;
  std::size_t width = 0;
  /// For each column.
  std::vector<bool> holdsText;
  std::size_t firstRow = 0;
  std::vector<std::string> title;
  bool titleIsDoubtful = false;
};

}

#endif
