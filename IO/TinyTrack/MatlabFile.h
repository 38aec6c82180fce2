#ifndef vrtl_IO_TinyTrack_MatlabFile_h
#define vrtl_IO_TinyTrack_MatlabFile_h

#include "IO/Basics/Files.h"

#include <functional>

namespace vrtl
{

/// A matrix of a MATLAB 4 file.
struct MatlabMatrix
{
  /// The next one; nothing at the end of the file. Its values are skipped unless `isWanted`.
  static std::optional<MatlabMatrix> Read(
    InputFile& file, const std::function<bool(const std::string& name)>& isWanted);

  std::vector<double> Numbers() const;

  std::string name;
  std::string bytes;
  int precision = 0;
  bool isBigEndian = false;
  /// False if the file ends within it.
  bool isComplete = true;
};

}

#endif
