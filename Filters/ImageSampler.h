#ifndef vrtl_Filters_ImageSampler_h
#define vrtl_Filters_ImageSampler_h

#include "Common/Math.h"

#include <vtkImageInterpolator.h>
#include <vtkNew.h>
#include <vtkSmartPointer.h>

class vtkPointSet;

namespace vrtl
{

/// Interpolates an array of an image trilinearly, wherever the image lies and however it is turned.
class ImageSampler
{
public:
  /// Throws if the array does not fit the image.
  ImageSampler(vtkImageData* image, vtkDataArray* values, bool isOnCells);

  /// NaN outside the image. Adds the number of points within it to `inside`.
  vtkSmartPointer<vtkDataArray> At(vtkPointSet* points, double& inside);

private:
  Matrix4 indexFromWorld;
  vtkNew<vtkImageInterpolator> interpolator;
  int components;
  int resultType;
};

}

#endif
