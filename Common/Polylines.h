#ifndef vrtl_Common_Polylines_h
#define vrtl_Common_Polylines_h

#include <vtkPolyData.h>
#include <vtkSmartPointer.h>

#include <string>
#include <vector>

namespace vrtl
{

/// Lines as a tractogram holds them: one cell for each, over consecutive points, and no other
/// cells.
struct Polylines
{
  /// Of any data set, without its ghosts. Where it already has that form, nothing is copied.
  static Polylines Of(vtkDataSet* data, bool joinsCells);

  vtkSmartPointer<vtkPolyData> lines;
  /// A sentence for each thing that could not be kept as it was.
  std::vector<std::string> notes;
};

}

#endif
