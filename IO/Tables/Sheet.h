#ifndef vrtl_IO_Tables_Sheet_h
#define vrtl_IO_Tables_Sheet_h

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace vrtl
{

/// A text cut into rows and cells, without its comments and empty rows. The text must outlive it.
class Sheet
{
public:
  enum class Kind : std::uint8_t
  {
    Number,
    /// A word such as NA.
    Missing,
    Empty,
    Text
  };

  struct Row
  {
    std::string_view text;
    std::size_t lineNumber;
    std::size_t firstCell;
    std::size_t width;
    std::size_t emptyRowsBefore;
  };

  /// Stands for any run of blanks.
  static constexpr char Blanks = ' ';
  /// What parts the cells of the last row. A comma may also be a decimal mark.
  static char SeparatorOf(std::string_view text);

  Sheet(std::string_view text, char cellSeparator);

  Kind KindAt(const Row& row, std::size_t column) const { return kinds[row.firstCell + column]; }
  /// NaN unless it is a number.
  double ValueAt(const Row& row, std::size_t column) const
  {
    return values[row.firstCell + column];
  }
  /// Without their quotation marks.
  std::vector<std::string> WordsOf(const Row& row) const;

  char separator;
  std::vector<Row> rows;
  std::size_t emptyRowsAfter = 0;
  std::string comments;
  /// How many numbers have a decimal mark of one kind, and in how many it cannot part thousands.
  struct Marks
  {
    void Add(std::string_view number, std::size_t place);
    bool MayPartThousands() const { return count > 0 && sure == 0; }

    std::size_t count = 0;
    std::size_t sure = 0;
  };
  Marks points;
  Marks commas;
  /// Whether a cell is like 05, as no whole number is written.
  bool hasLeadingZero = false;

private:
  void AddCell(std::string_view word);

  std::vector<double> values;
  std::vector<Kind> kinds;
};

}

#endif
