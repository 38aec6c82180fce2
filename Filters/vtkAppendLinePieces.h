/**
 * @class vtkAppendLinePieces
 * @brief Joins the pieces of a line set, and keeps their field data.
 *
 * vtkAppendPolyData drops field data, and with it a tractogram's spatial reference.
 */

#ifndef vtkAppendLinePieces_h
#define vtkAppendLinePieces_h

#include "vtkVoxelRayTracedLinesFiltersModule.h" // for the export macro

#include <vtkAppendPolyData.h>

class VTKVOXELRAYTRACEDLINESFILTERS_EXPORT vtkAppendLinePieces : public vtkAppendPolyData
{
public:
  static vtkAppendLinePieces* New();
  vtkTypeMacro(vtkAppendLinePieces, vtkAppendPolyData);

protected:
  vtkAppendLinePieces() = default;
  ~vtkAppendLinePieces() override = default;

  int RequestData(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;

private:
  vtkAppendLinePieces(const vtkAppendLinePieces&) = delete;
  void operator=(const vtkAppendLinePieces&) = delete;
};

#endif
