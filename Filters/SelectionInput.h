#ifndef vrtl_Filters_SelectionInput_h
#define vrtl_Filters_SelectionInput_h

#include "Common/JoinedLines.h"
#include "Common/Signature.h"
#include "LineIndex.h"

#include <vtkSmartPointer.h>
#include <vtkWeakPointer.h>

#include <list>
#include <optional>

namespace vrtl
{

/// The lines of one data set, and what selecting from them again and again needs to find only once.
class SelectionInput
{
public:
  /// Finds a data set's entry or makes one, and drops those of sets that are gone or have changed.
  static SelectionInput& Of(vtkDataSet* data, bool joinsCells, std::list<SelectionInput>& known);

  SelectionInput(vtkDataSet* data, bool joinsCells);

  const JoinedLines& Lines() const { return lines; }
  double LengthOf(vtkIdType line);
  /// Each gives an answer for each line.
  std::vector<bool> Meeting(const Region& region);
  std::vector<bool> EndingIn(const Region& region, bool withAllEnds) const;

  /// Lines that move would get an index for one search, so only a second run makes it.
  void EndRun() { isRepeated = true; }

private:
  vtkWeakPointer<vtkDataSet> source;
  Signature state;
  /// Null if the source is polydata, which must not be kept alive.
  vtkSmartPointer<vtkPolyData> surface;
  JoinedLines lines;
  JoinedLines::Path path;
  /// NaN until they are asked for.
  std::vector<double> lengths;
  std::optional<LineIndex> index;
  bool isRepeated = false;
};

}

#endif
