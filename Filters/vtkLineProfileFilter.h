/**
 * @class vtkLineProfileFilter
 * @brief Gives the mean of an array along a bundle of lines, node by node.
 *
 * It turns all lines to run the same way, whatever their order and directions, and puts nodes at
 * equal distances along each. The table has a row for each node, with the columns Node (from 0),
 * Mean, StandardDeviation, Count, and X, Y and Z for its mean place. NaN and lines of no length are
 * not counted. An array of several components gives its magnitude, and each branch of a line counts
 * as a line.
 *
 * The input is any data set, or a composite one. If the table is asked for in as many pieces as the
 * global controller has processes, all must update it together, and the first gets the rows.
 */

#ifndef vtkLineProfileFilter_h
#define vtkLineProfileFilter_h

#include "vtkVoxelRayTracedLinesFiltersModule.h" // for the export macro

#include <vtkTableAlgorithm.h>

class VTKVOXELRAYTRACEDLINESFILTERS_EXPORT vtkLineProfileFilter : public vtkTableAlgorithm
{
public:
  static vtkLineProfileFilter* New();
  vtkTypeMacro(vtkLineProfileFilter, vtkTableAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  /**
   * The point array of this name, or else the cell array. At first it is the scalars.
   * SetInputArrayToProcess(0, 0, 0, ...) chooses it too.
   */
  void SetArray(const char* name);

  enum Starts
  {
    AUTOMATIC,
    LEFT,
    RIGHT,
    POSTERIOR,
    ANTERIOR,
    INFERIOR,
    SUPERIOR
  };

  ///@{
  /**
   * Which end is node 0, for lines in RAS. AUTOMATIC, the default, is upstream for a flow, and else
   * the lower end on the axis along which the ends lie farthest apart.
   */
  vtkSetClampMacro(Start, int, AUTOMATIC, SUPERIOR);
  vtkGetMacro(Start, int);
  ///@}

  ///@{
  /**
   * 100 by default.
   */
  vtkSetClampMacro(NumberOfNodes, int, 2, 100000);
  vtkGetMacro(NumberOfNodes, int);
  ///@}

  ///@{
  /**
   * As in vtkLinesAlgorithm.
   */
  vtkSetMacro(JoinCells, bool);
  vtkGetMacro(JoinCells, bool);
  vtkBooleanMacro(JoinCells, bool);
  ///@}

protected:
  vtkLineProfileFilter();
  ~vtkLineProfileFilter() override = default;

  int FillInputPortInformation(int port, vtkInformation* info) override;
  int RequestData(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;

private:
  vtkLineProfileFilter(const vtkLineProfileFilter&) = delete;
  void operator=(const vtkLineProfileFilter&) = delete;

  int Start = AUTOMATIC;
  int NumberOfNodes = 100;
  bool JoinCells = true;
};

#endif
