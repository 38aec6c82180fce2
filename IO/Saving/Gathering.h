#ifndef vrtl_IO_Saving_Gathering_h
#define vrtl_IO_Saving_Gathering_h

#include <vtkPolyData.h>
#include <vtkSmartPointer.h>

#include <string>
#include <vector>

namespace vrtl
{

/// Lines alone, over consecutive points, and the names of what could not come with them.
struct GatheredLines
{
  vtkSmartPointer<vtkPolyData> lines;
  std::vector<std::string> leftOut;
};

/// The lines of a data set or of a composite one, with the arrays that all its parts have. Where
/// they already are in that form, nothing is copied.
GatheredLines GatherLines(vtkDataObject* data);

/// The same for pieces that are each in that form.
GatheredLines JoinLines(const std::vector<GatheredLines>& pieces);

}

#endif
