#ifndef vrtl_IO_Tables_LineValues_h
#define vrtl_IO_Tables_LineValues_h

#include "IO/Basics/Files.h"

namespace vrtl
{

/// What a text file gives the lines of a tractogram.
struct LineValues
{
  /// A tuple for each line, or a number for each point.
  std::vector<double> numbers;
  bool areOfPoints = false;
  /// The name of each, which may be empty.
  std::vector<std::string> components = { "" };
  /// A sentence for each thing that is doubtful or left out.
  std::vector<std::string> notes;
};

/// For lines of these numbers of points. Throws std::runtime_error with the cause if the file does
/// not fit them, or can be read in two ways.
LineValues ReadLineValues(
  const Path& path, const std::vector<std::uint64_t>& lineSizes, double maximumExpansion);

}

#endif
