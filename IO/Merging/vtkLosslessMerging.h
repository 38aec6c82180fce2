/**
 * @class vtkLosslessMerging
 * @brief Makes a filter that appends or groups tractograms keep their groups and arrays.
 *
 * vtkAppendPolyData and its kin keep only the arrays that all inputs have, and the field data of
 * the first. After Attach(), such a filter's output has the groups of all inputs, with their data
 * and one numbering, and has NaN where an input lacks an array. Its spatial reference and header
 * are those that hold for all. Nothing changes unless an input is a tractogram.
 *
 * The plugin does this for Append Datasets, Append Geometry, Merge Blocks and Group Datasets.
 */

#ifndef vtkLosslessMerging_h
#define vtkLosslessMerging_h

#include "vtkVoxelRayTracedLinesIOModule.h" // for the export macro

#include <vtkObject.h>

class vtkAlgorithm;

class VTKVOXELRAYTRACEDLINESIO_EXPORT vtkLosslessMerging : public vtkObject
{
public:
  static vtkLosslessMerging* New();
  vtkTypeMacro(vtkLosslessMerging, vtkObject);

  /**
   * It holds for as long as the filter lives. The filter warns of whatever still cannot be kept.
   */
  static void Attach(vtkAlgorithm* merger);

protected:
  vtkLosslessMerging() = default;
  ~vtkLosslessMerging() override = default;

private:
  vtkLosslessMerging(const vtkLosslessMerging&) = delete;
  void operator=(const vtkLosslessMerging&) = delete;
};

#endif
