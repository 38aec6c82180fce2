/**
 * @class vtkPVSampleImageAlongLinesFilter
 * @brief Also finds the name of a file that ParaView reads as one of a series.
 */

#ifndef vtkPVSampleImageAlongLinesFilter_h
#define vtkPVSampleImageAlongLinesFilter_h

#include "vtkVoxelRayTracedLinesProxiesModule.h" // for the export macro

#include <vtkSampleImageAlongLinesFilter.h>

class VTKVOXELRAYTRACEDLINESPROXIES_EXPORT vtkPVSampleImageAlongLinesFilter
  : public vtkSampleImageAlongLinesFilter
{
public:
  static vtkPVSampleImageAlongLinesFilter* New();
  vtkTypeMacro(vtkPVSampleImageAlongLinesFilter, vtkSampleImageAlongLinesFilter);

protected:
  vtkPVSampleImageAlongLinesFilter() = default;
  ~vtkPVSampleImageAlongLinesFilter() override = default;

  std::string FileNameOf(vtkAlgorithm* reader) override;

private:
  vtkPVSampleImageAlongLinesFilter(const vtkPVSampleImageAlongLinesFilter&) = delete;
  void operator=(const vtkPVSampleImageAlongLinesFilter&) = delete;
};

#endif
