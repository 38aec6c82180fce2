/**
 * @class vtkSelectLinesFilter
 * @brief Keeps or drops whole lines by where they go and how long they are.
 *
 * A line matches if it passes the test against the region, the test against the label image, and
 * the range of lengths; any of these may be left out. Segments are tested, not just points. The
 * input is any data set. The output has the lines alone, with all their arrays, so filters can be
 * chained. From its second run on the same lines it keeps an index of them, so moving the region
 * costs about as much as the lines that it finds.
 */

#ifndef vtkSelectLinesFilter_h
#define vtkSelectLinesFilter_h

#include "vtkVoxelRayTracedLinesFiltersModule.h" // for the export macro

#include <vtkPolyDataAlgorithm.h>
#include <vtkSmartPointer.h> // for members

#include <memory> // for members
#include <vector> // for members

class vtkImplicitFunction;

class VTKVOXELRAYTRACEDLINESFILTERS_EXPORT vtkSelectLinesFilter : public vtkPolyDataAlgorithm
{
public:
  static vtkSelectLinesFilter* New();
  vtkTypeMacro(vtkSelectLinesFilter, vtkPolyDataAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  enum Tests
  {
    PASSES_THROUGH,
    EITHER_END_INSIDE,
    BOTH_ENDS_INSIDE,
    ANYWHERE
  };

  ///@{
  /**
   * A vtkSphere, vtkBox or vtkPlane. A line passes through a plane if it crosses it; an end is
   * inside if it lies behind the normal.
   */
  void SetRegion(vtkImplicitFunction* region);
  vtkImplicitFunction* GetRegion();
  ///@}

  ///@{
  /**
   * An image, and the values of its voxels that make up a region: any but 0 while none is added.
   * Its scalars are used, unless SetInputArrayToProcess(0, 1, 0, ...) names another array.
   */
  void SetLabelImageConnection(vtkAlgorithmOutput* image);
  void AddLabel(double label);
  void RemoveAllLabels();
  ///@}

  ///@{
  /**
   * PASSES_THROUGH by default. ANYWHERE selects by length alone.
   */
  vtkSetClampMacro(Test, int, PASSES_THROUGH, ANYWHERE);
  vtkGetMacro(Test, int);
  ///@}

  ///@{
  /**
   * The range of lengths that match. A maximum of 0, the default, is no limit.
   */
  vtkSetMacro(MinimumLength, double);
  vtkGetMacro(MinimumLength, double);
  vtkSetMacro(MaximumLength, double);
  vtkGetMacro(MaximumLength, double);
  ///@}

  ///@{
  /**
   * Drops the lines that match, in place of keeping them.
   */
  vtkSetMacro(Invert, bool);
  vtkGetMacro(Invert, bool);
  vtkBooleanMacro(Invert, bool);
  ///@}

  /**
   * A point of the input's lines near their middle, for placing a region; NaN if there is none.
   * The input must be up to date.
   */
  double* FindCentralPoint() VTK_SIZEHINT(3);

  vtkMTimeType GetMTime() override;

protected:
  vtkSelectLinesFilter();
  ~vtkSelectLinesFilter() override;

  int FillInputPortInformation(int port, vtkInformation* info) override;
  int RequestUpdateExtent(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;
  int RequestData(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;

private:
  vtkSelectLinesFilter(const vtkSelectLinesFilter&) = delete;
  void operator=(const vtkSelectLinesFilter&) = delete;

  vtkSmartPointer<vtkImplicitFunction> Region;
  std::vector<double> Labels;
  int Test = PASSES_THROUGH;
  double MinimumLength = 0;
  double MaximumLength = 0;
  bool Invert = false;
  double CentralPoint[3] = { 0, 0, 0 };

  struct KnownInputs;
  std::unique_ptr<KnownInputs> Known;
};

#endif
