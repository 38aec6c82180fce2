/**
 * @class vtkLinesAlgorithm
 * @brief The base of the filters that take whole lines, and give lines.
 *
 * A line is what vtkVoxelRayTracedLinesMapper draws as one tube. The input is any data set, which
 * gives polydata, or a composite one, which gives a composite of polydata.
 *
 * If the output is asked for in as many pieces as the global controller has processes, all of them
 * must update it together.
 */

#ifndef vtkLinesAlgorithm_h
#define vtkLinesAlgorithm_h

#include "vtkVoxelRayTracedLinesFiltersModule.h" // for the export macro

#include <vtkPolyDataAlgorithm.h>

#include <functional> // for arguments

class vtkDataSet;

class VTKVOXELRAYTRACEDLINESFILTERS_EXPORT vtkLinesAlgorithm : public vtkPolyDataAlgorithm
{
public:
  vtkTypeMacro(vtkLinesAlgorithm, vtkPolyDataAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /**
   * Takes cells that form a chain, and the halves of a streamline, as one line. On by default.
   * Off, each cell is a line.
   */
  vtkSetMacro(JoinCells, bool);
  vtkGetMacro(JoinCells, bool);
  vtkBooleanMacro(JoinCells, bool);
  ///@}

  vtkTypeBool ProcessRequest(
    vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs) override;

protected:
  vtkLinesAlgorithm() = default;
  ~vtkLinesAlgorithm() override = default;

  /**
   * A second port, if there is one, takes an image, and each process gets all of it.
   */
  int FillInputPortInformation(int port, vtkInformation* info) override;
  int FillOutputPortInformation(int port, vtkInformation* info) override;
  int RequestUpdateExtent(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;

  /**
   * Has `fill` make each block of the output from that of the input. If it throws, the output is
   * empty, and the error says that the filter cannot do its `job`, and why.
   */
  bool FillBlocks(vtkInformationVector** inputs, vtkInformationVector* outputs, const char* job,
    const std::function<void(vtkDataSet*, vtkPolyData*)>& fill);

private:
  vtkLinesAlgorithm(const vtkLinesAlgorithm&) = delete;
  void operator=(const vtkLinesAlgorithm&) = delete;

  bool JoinCells = true;
};

#endif
