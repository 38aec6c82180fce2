/**
 * @class vtkSelectLinesFilter
 * @brief Keeps or drops whole lines by where they go and how long they are.
 *
 * A line matches if it passes the test against the region, the test against the label image, and
 * the range of lengths; any of these may be left out. Segments are tested, not just points. The
 * output has the cells of the kept lines alone, with all their arrays, so filters can be chained.
 * From its second run on the same lines it keeps an index of them, so moving the region costs about
 * as much as the lines that it finds.
 */

#ifndef vtkSelectLinesFilter_h
#define vtkSelectLinesFilter_h

#include "vtkLinesAlgorithm.h"

#include <vtkSmartPointer.h> // for members

#include <memory> // for members
#include <string> // for members
#include <vector> // for members

class vtkImplicitFunction;

class VTKVOXELRAYTRACEDLINESFILTERS_EXPORT vtkSelectLinesFilter : public vtkLinesAlgorithm
{
public:
  static vtkSelectLinesFilter* New();
  vtkTypeMacro(vtkSelectLinesFilter, vtkLinesAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  enum Tests
  {
    PASSES_THROUGH,
    EITHER_END_INSIDE,
    BOTH_ENDS_INSIDE,
    ANYWHERE
  };

  enum Modes
  {
    INCLUDE,
    EXCLUDE
  };

  ///@{
  /**
   * INCLUDE, the default, keeps the lines that pass the test, and EXCLUDE those that do not. The
   * range of lengths applies in either mode.
   */
  vtkSetClampMacro(Mode, int, INCLUDE, EXCLUDE);
  vtkGetMacro(Mode, int);
  void SetModeToInclude() { this->SetMode(INCLUDE); }
  void SetModeToExclude() { this->SetMode(EXCLUDE); }
  ///@}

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
   * An image, and the values of its voxels that make up a region. While none is added it is a mask.
   * Its scalars are used, unless SetInputArrayToProcess(0, 1, 0, ...) names another array.
   */
  void SetLabelImageConnection(vtkAlgorithmOutput* image);
  void AddLabel(double label);
  void RemoveAllLabels();
  ///@}

  ///@{
  /**
   * A mask is the voxels of at least this value, 0.5 by default. If it holds only whole numbers,
   * their sign is ignored.
   */
  vtkSetMacro(MaskThreshold, double);
  vtkGetMacro(MaskThreshold, double);
  ///@}

  ///@{
  /**
   * The affine matrix, by rows, with which the lines are displayed. The region meets them as it
   * places them. The label image, the lengths and the output stay in the space of the data.
   */
  vtkSetVectorMacro(DisplayMatrix, double, 16);
  vtkGetVectorMacro(DisplayMatrix, double, 16);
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
   * Gives the lines that would otherwise be dropped, for whichever reason.
   */
  vtkSetMacro(Invert, bool);
  vtkGetMacro(Invert, bool);
  vtkBooleanMacro(Invert, bool);
  ///@}

  /**
   * A point of the input's lines near their middle, as it is displayed, for placing a region; NaN
   * if there is none. The input must be up to date.
   */
  double* FindCentralPoint() VTK_SIZEHINT(3);

  /**
   * The same on the first line that a ray passes within `radius`, or else on the one that it passes
   * nearest.
   */
  double* FindPointOnSight(const double start[3], const double end[3], double radius)
    VTK_SIZEHINT(3);

  /**
   * Such as "189 lines of 36,763, 92.2 +- 21.0 long": how many lines the last update kept of all
   * blocks and processes, and the mean and the standard deviation of their lengths.
   */
  const char* GetSummary() const { return this->Summary.c_str(); }

  vtkMTimeType GetMTime() override;

protected:
  vtkSelectLinesFilter();
  ~vtkSelectLinesFilter() override;

  int RequestData(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;

private:
  vtkSelectLinesFilter(const vtkSelectLinesFilter&) = delete;
  void operator=(const vtkSelectLinesFilter&) = delete;

  vtkDataObject* GetLinesIfAny();

  vtkSmartPointer<vtkImplicitFunction> Region;
  std::vector<double> Labels;
  double MaskThreshold = 0.5;
  double DisplayMatrix[16] = { 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1 };
  int Mode = INCLUDE;
  int Test = PASSES_THROUGH;
  double MinimumLength = 0;
  double MaximumLength = 0;
  bool Invert = false;
  double FoundPoint[3] = { 0, 0, 0 };
  std::string Summary;

  struct KnownInputs;
  std::unique_ptr<KnownInputs> Known;
};

#endif
