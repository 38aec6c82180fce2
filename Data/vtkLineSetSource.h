/**
 * @class vtkLineSetSource
 * @brief Generates a seeded set of lines that moves in time.
 *
 * The lines lie within about 64 units of the origin. They have the point array Speed and the cell
 * array Bundle. Only the points and Speed change with time. The source serves pieces.
 */

#ifndef vtkLineSetSource_h
#define vtkLineSetSource_h

#include "vtkVoxelRayTracedLinesDataModule.h" // for the export macro

#include <vtkPolyDataAlgorithm.h>
#include <vtkSmartPointer.h> // for members

#include <vector> // for members

class vtkCellArray;

class VTKVOXELRAYTRACEDLINESDATA_EXPORT vtkLineSetSource : public vtkPolyDataAlgorithm
{
public:
  static vtkLineSetSource* New();
  vtkTypeMacro(vtkLineSetSource, vtkPolyDataAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  enum Kinds
  {
    TURBULENCE,
    BUNDLES,
    HAIR
  };

  ///@{
  /**
   * Streamlines of an unsteady turbulent field (the default), brain-like bundles, or hair.
   */
  vtkSetClampMacro(Kind, int, TURBULENCE, HAIR);
  vtkGetMacro(Kind, int);
  ///@}

  ///@{
  vtkSetClampMacro(NumberOfLines, int, 0, VTK_INT_MAX);
  vtkGetMacro(NumberOfLines, int);
  ///@}

  ///@{
  /**
   * The length of a segment.
   */
  vtkSetClampMacro(StepLength, double, 1e-3, 100.0);
  vtkGetMacro(StepLength, double);
  ///@}

  ///@{
  /**
   * The number of segments in all. With 0, the default, lines have their natural length.
   */
  vtkSetClampMacro(NumberOfSegments, int, 0, VTK_INT_MAX);
  vtkGetMacro(NumberOfSegments, int);
  ///@}

  ///@{
  vtkSetMacro(Seed, int);
  vtkGetMacro(Seed, int);
  ///@}

  ///@{
  /**
   * How many time steps, a tenth apart, are announced. Any time can be asked for.
   */
  vtkSetClampMacro(NumberOfTimeSteps, int, 1, 100000);
  vtkGetMacro(NumberOfTimeSteps, int);
  ///@}

protected:
  vtkLineSetSource();
  ~vtkLineSetSource() override;

  int RequestInformation(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;
  int RequestData(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;

private:
  vtkLineSetSource(const vtkLineSetSource&) = delete;
  void operator=(const vtkLineSetSource&) = delete;

  int Kind = TURBULENCE;
  int NumberOfLines = 4000;
  double StepLength = 1.5;
  int NumberOfSegments = 0;
  int Seed = 1;
  int NumberOfTimeSteps = 100;

  // Kept between time steps, so that a mapper sees that only the points have moved.
  std::vector<vtkIdType> Starts;
  vtkSmartPointer<vtkCellArray> Lines;
  vtkSmartPointer<vtkDataArray> Identities;
};

#endif
