#ifndef vrtl_Filters_ImageSampler_h
#define vrtl_Filters_ImageSampler_h

#include "Common/Math.h"

#include <vtkDataArray.h>
#include <vtkSmartPointer.h>

class vtkImageData;
class vtkPointSet;

namespace vrtl
{

/// Interpolates an array of an image trilinearly, wherever the image lies and however it is turned.
/// With vtkImageInterpolator the filter would be slower than MRtrix.
class ImageSampler
{
public:
  /// Throws if the array does not fit the image.
  ImageSampler(vtkImageData* image, vtkDataArray* values, bool isOnCells);

  /// NaN outside the image. Adds the number of points within it to `inside`.
  vtkSmartPointer<vtkDataArray> At(vtkPointSet* points, double& inside) const;

private:
  Matrix4 indexFromWorld;
  std::array<int, 3> size{};
  /// Floats or doubles.
  vtkSmartPointer<vtkDataArray> voxels;
};

}

#endif
