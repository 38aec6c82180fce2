#ifndef vrtl_IO_Basics_Reading_h
#define vrtl_IO_Basics_Reading_h

#include "Common/Arrays.h"
#include "Common/LineCells.h"
#include "Files.h"
#include "Text.h"

#include <vtkFieldData.h>

#include <algorithm>
#include <functional>
#include <stdexcept>

namespace vrtl
{

/// How often a reader that goes line by line reports its progress.
constexpr std::size_t LinesPerProgress = 4096;

/// One read of one piece of a file.
struct Reading
{
  Path path;
  std::uint64_t piece;
  std::uint64_t pieces;
  vtkPolyData* output;
  std::function<void(const std::string&)> warn;
  /// Throws if the user has cancelled.
  std::function<void(double)> progress;

  /// Where this piece begins and ends among `count` things.
  std::uint64_t Begin(std::uint64_t count) const { return Cut(count, piece); }
  std::uint64_t End(std::uint64_t count) const { return Cut(count, piece + 1); }

  /// For what every piece would find.
  void WarnOnce(const std::string& text) const
  {
    if (piece == 0)
    {
      warn(text);
    }
  }

  /// `inPiece` says that the lines counted are those of this piece, the last, and not of the file.
  void WarnOfTruncation(std::uint64_t lines, bool inPiece) const
  {
    if (inPiece || piece == 0)
    {
      warn("it is truncated. Read " + std::to_string(lines) + " complete lines" +
        (inPiece && pieces > 1 ? " of its last piece." : "."));
    }
  }

  void WarnOfCount(const std::string& stated, std::uint64_t lines) const
  {
    WarnOnce("its header says " + stated + " lines, but it holds " + std::to_string(lines) + ".");
  }

  void SetLines(vtkDataArray* coordinates, const std::vector<vtkIdType>& starts) const
  {
    vtkNew<vtkPoints> points;
    points->SetData(coordinates);
    output->SetPoints(points);
    output->SetLines(ConsecutiveLines(starts));
  }

private:
  std::uint64_t Cut(std::uint64_t count, std::uint64_t index) const
  {
    return count / pieces * index + count % pieces * index / pieces;
  }
};

/// Adds a number to a name that is taken, so that no array replaces another.
inline void AddNamed(vtkFieldData* data, vtkAbstractArray* array, const std::string& name)
{
  // VTK's names end at a zero byte.
  const std::string plain = ToUtf8(name.substr(0, name.find('\0')));
  std::string unique = plain;
  // Trying every number would take very long for a file that repeats one name.
  for (int number = 2; data->HasArray(unique.c_str());
       number = std::max(number + 1, number < 9 ? 0 : data->GetNumberOfArrays()))
  {
    unique = plain + "_" + std::to_string(number);
  }
  array->SetName(unique.c_str());
  data->AddArray(array);
}

}

#endif
