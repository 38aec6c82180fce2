#ifndef vrtl_IO_MRtrix_ValueFile_h
#define vrtl_IO_MRtrix_ValueFile_h

#include "IO/Basics/Files.h"

#include <vtkPolyData.h>
#include <vtkSmartPointer.h>

namespace vrtl
{

/// The text file for an array that a .tsf file cannot hold. Comments of the form `# key: value`
/// describe the array, and a row for each line follows. MRtrix takes one number a row as weights.
class ValueFile
{
public:
  /// By its first row.
  static bool IsOne(const Path& path);
  /// The lines run over consecutive points. `place` is that of the array among the others. A
  /// group's data goes into its comments.
  static void Write(OutputFile& file, vtkPolyData* lines, vtkDataArray* array, bool isOfPoints,
    std::size_t place, const std::string& timestamp);

  /// Reads the comments. Everything here throws std::runtime_error with the cause.
  explicit ValueFile(const Path& path);

  std::string Field(const std::string& key) const;
  std::string ArrayName() const;
  bool IsOfPoints() const { return Field("values_of") == "points"; }
  /// The rows from `first` up to `end`, of lines with these numbers of points. Call it once.
  vtkSmartPointer<vtkDataArray> Read(
    const std::vector<std::uint64_t>& lineSizes, std::size_t first, std::size_t end);
  /// Field arrays, if the array is a group.
  std::vector<vtkSmartPointer<vtkDataArray>> GroupData() const;

private:
  std::ifstream stream;
  std::uint64_t size;
  std::vector<std::string> entries;
};

}

#endif
