/**
 * @class vtkJoinLinesFilter
 * @brief Makes one polyline of each line, as the writers do.
 *
 * The output has lines alone, each over points of its own. A line that branches becomes several.
 * A cell array whose values differ along a line becomes a point array.
 */

#ifndef vtkJoinLinesFilter_h
#define vtkJoinLinesFilter_h

#include "vtkLinesAlgorithm.h"

class VTKVOXELRAYTRACEDLINESFILTERS_EXPORT vtkJoinLinesFilter : public vtkLinesAlgorithm
{
public:
  static vtkJoinLinesFilter* New();
  vtkTypeMacro(vtkJoinLinesFilter, vtkLinesAlgorithm);

protected:
  vtkJoinLinesFilter() = default;
  ~vtkJoinLinesFilter() override = default;

  int RequestData(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;

private:
  vtkJoinLinesFilter(const vtkJoinLinesFilter&) = delete;
  void operator=(const vtkJoinLinesFilter&) = delete;
};

#endif
