#ifndef vrtl_IO_MRtrixFile_h
#define vrtl_IO_MRtrixFile_h

#include "Reading.h"

#include <map>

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

  MRtrixFile(const Path& path, Kind kind);

  /// A header that ends with the offset of the data that follows it.
  static std::string Header(Kind kind, const std::string& fields);

  /// Empty if the header lacks the key, which must be in lower case.
  std::string Field(const std::string& key) const;
  std::uint64_t ItemCount() const { return (file.Size() - dataOffset) / ItemBytes(); }

  /// The first item, from this one on, that begins a line.
  std::uint64_t LineStartFrom(std::uint64_t item);
  Lines Read(std::uint64_t begin, std::uint64_t end, const std::function<void(double)>& progress);

private:
  void ReadFields(Kind kind);
  std::size_t ItemBytes() const { return valueBytes * components; }
  void ReadItems(void* values, std::size_t count);
  template <typename Value>
  void ReadLines(std::uint64_t count, Lines& lines, const std::function<void(double)>& progress);

  InputFile file;
  std::map<std::string, std::string> fields;
  std::size_t components;
  std::size_t valueBytes = 4;
  bool isBigEndian = false;
  std::uint64_t dataOffset = 0;
};

}

#endif
