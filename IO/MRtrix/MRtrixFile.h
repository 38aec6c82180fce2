#ifndef vrtl_IO_MRtrix_MRtrixFile_h
#define vrtl_IO_MRtrix_MRtrixFile_h

#include "IO/Basics/Reading.h"

namespace vrtl
{

/// A .tck or .tsf file: a text header, then items of three values or of one. An item of NaNs ends
/// a line and one of infinities the file, so a .tsf file's items are numbered as its .tck file's.
class MRtrixFile
{
public:
  enum class Kind
  {
    Tracks,
    Scalars
  };

  struct Lines
  {
    vtkSmartPointer<vtkDataArray> values;
    std::vector<vtkIdType> starts{ 0 };
    /// Whether values were left after the last complete line.
    bool truncated = false;
  };

  MRtrixFile(const Path& path, Kind kind, double maximumExpansion);

  /// The field array that holds Entries().
  static constexpr const char* HeaderArray = "MRtrixHeader";

  /// A header that ends with the offset of the data that follows it.
  static std::string Header(Kind kind, const std::vector<std::string>& entries, bool doubles);
  /// In lower case.
  static std::string KeyOf(const std::string& entry);
  /// Of the last entry with this key, without any comment; empty if there is none.
  static std::string ValueIn(const std::vector<std::string>& entries, const std::string& key);

  /// The header's lines, each as `key: value`.
  const std::vector<std::string>& Entries() const { return entries; }
  std::string Field(const std::string& key) const { return ValueIn(entries, key); }
  std::uint64_t ItemCount() { return (file->PlainSize() - dataOffset) / ItemBytes(); }

  /// The first item, from this one on, that begins a line.
  std::uint64_t LineStartFrom(std::uint64_t item);
  Lines Read(std::uint64_t begin, std::uint64_t end, const std::function<void(double)>& progress);
  /// Appends the number of points of each line. Both items must begin lines.
  void AddLineSizes(std::uint64_t begin, std::uint64_t end, std::vector<std::uint64_t>& sizes);

private:
  void ReadEntries(Kind kind);
  void FindData(const Path& path, double maximumExpansion);
  std::size_t ItemBytes() const { return valueBytes * components; }
  void ReadItems(void* values, std::size_t count);
  template <typename Value>
  void ReadLines(std::uint64_t count, Lines& lines, const std::function<void(double)>& progress);

  std::optional<InputFile> file;
  std::vector<std::string> entries;
  std::size_t components;
  std::size_t valueBytes = 4;
  bool isBigEndian = false;
  std::uint64_t dataOffset = 0;
};

}

#endif
