#ifndef vrtl_IO_Legacy_LegacyScanner_h
#define vrtl_IO_Legacy_LegacyScanner_h

#include "Common/Arrays.h"
#include "IO/Basics/Text.h"

namespace vrtl
{

/// The words and arrays of a legacy .vtk file. VTK's own reader allocates whatever a file claims,
/// and ends the program if that fails; this one first checks that the file can hold it.
class LegacyScanner
{
public:
  /// Reads the three lines that begin the file.
  explicit LegacyScanner(std::string content);

  /// "lps" or "ras" if the title says SPACE=LPS or SPACE=RAS, and else empty.
  std::string SpaceInTitle() const;
  /// From version 5 on, cells are an array of offsets and one of ids.
  bool HasOffsets() const { return hasOffsets; }
  bool IsBinary() const { return isBinary; }
  double Progress() const;

  /// Empty at the end of the file.
  std::string_view Word();
  std::string Keyword() { return LowerCase(std::string(Word())); }
  /// Takes the next word only if it is this keyword.
  bool Takes(const std::string& keyword);
  std::uint64_t Count();

  /// The values that follow the current line, and any metadata after them.
  vtkSmartPointer<vtkAbstractArray> Array(
    const std::string& type, std::uint64_t components, std::uint64_t tuples);

private:
  std::string_view RestOfLine();
  std::string_view Bytes(std::uint64_t count);
  void ReadNumbers(vtkDataArray* array);
  std::string ReadText();
  void ReadMetadata(vtkAbstractArray* array);

  std::string bytes;
  std::size_t position = 0;
  std::string title;
  bool hasOffsets = false;
  bool isBinary = false;
};

}

#endif
