/**
 * @class vtkSampleImageAlongLinesFilter
 * @brief Gives lines the values of an image.
 *
 * A point array holds the image's values, interpolated trilinearly between the centres of its
 * voxels as MRtrix's tcksample does. The image reaches half a voxel beyond its outermost centres,
 * and points outside it get NaN. A cell array of the same name holds the mean along each line, in
 * which each point inside the image counts by the length that it stands for. Of an image of labels
 * it holds the label that stands for the greatest length.
 */

#ifndef vtkSampleImageAlongLinesFilter_h
#define vtkSampleImageAlongLinesFilter_h

#include "vtkLinesAlgorithm.h"

#include <string> // for members

class vtkImageData;

class VTKVOXELRAYTRACEDLINESFILTERS_EXPORT vtkSampleImageAlongLinesFilter : public vtkLinesAlgorithm
{
public:
  static vtkSampleImageAlongLinesFilter* New();
  vtkTypeMacro(vtkSampleImageAlongLinesFilter, vtkLinesAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /**
   * The image's scalars are used, unless SetInputArrayToProcess(0, 1, 0, ...) names another array.
   */
  void SetImageConnection(vtkAlgorithmOutput* image);
  void SetImageData(vtkImageData* image);
  ///@}

  ///@{
  /**
   * While it is empty, as at first, it is the stem of the image's file. For an image that comes
   * from no file it is the name of its array.
   */
  vtkSetStdStringFromCharMacro(ResultArrayName);
  vtkGetCharFromStdStringMacro(ResultArrayName);
  ///@}

  enum Interpolations
  {
    AUTOMATIC,
    LINEAR,
    NEAREST
  };

  ///@{
  /**
   * AUTOMATIC, the default, is NEAREST for an image whose header says that it holds labels, and
   * LINEAR for any other.
   */
  vtkSetClampMacro(Interpolation, int, AUTOMATIC, NEAREST);
  vtkGetMacro(Interpolation, int);
  void SetInterpolationToAutomatic() { this->SetInterpolation(AUTOMATIC); }
  void SetInterpolationToLinear() { this->SetInterpolation(LINEAR); }
  void SetInterpolationToNearest() { this->SetInterpolation(NEAREST); }
  ///@}

protected:
  vtkSampleImageAlongLinesFilter();
  ~vtkSampleImageAlongLinesFilter() override = default;

  int RequestData(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;

  /**
   * The file that an algorithm reads; empty if it is no reader that this class knows.
   */
  virtual std::string FileNameOf(vtkAlgorithm* reader);

private:
  vtkSampleImageAlongLinesFilter(const vtkSampleImageAlongLinesFilter&) = delete;
  void operator=(const vtkSampleImageAlongLinesFilter&) = delete;

  std::string NameFor(vtkImageData* image, vtkDataArray* values);

  std::string ResultArrayName;
  int Interpolation = AUTOMATIC;
};

#endif
