/**
 * @class vtkMeasureLinesFilter
 * @brief Adds the length of each line, and the way along it to each point.
 *
 * The cell array Length gives every cell the length of its whole line, with all its branches. The
 * point array ArcLength is the way from the line's start. Cells and points that belong to no line
 * get NaN.
 */

#ifndef vtkMeasureLinesFilter_h
#define vtkMeasureLinesFilter_h

#include "vtkLinesAlgorithm.h"

#include <string> // for members

class VTKVOXELRAYTRACEDLINESFILTERS_EXPORT vtkMeasureLinesFilter : public vtkLinesAlgorithm
{
public:
  static vtkMeasureLinesFilter* New();
  vtkTypeMacro(vtkMeasureLinesFilter, vtkLinesAlgorithm);

  /**
   * The number of lines, and the mean and the standard deviation of their lengths, as of the last
   * update and of all blocks and processes.
   */
  const char* GetSummary() const { return this->Summary.c_str(); }

protected:
  vtkMeasureLinesFilter() = default;
  ~vtkMeasureLinesFilter() override = default;

  int RequestData(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;

private:
  vtkMeasureLinesFilter(const vtkMeasureLinesFilter&) = delete;
  void operator=(const vtkMeasureLinesFilter&) = delete;

  std::string Summary;
};

#endif
