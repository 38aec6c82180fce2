#ifndef vrtl_Filters_ImageSampler_h
#define vrtl_Filters_ImageSampler_h

#include "Common/Math.h"

#include <vtkDataArray.h>
#include <vtkSmartPointer.h>

class vtkImageData;
class vtkPointSet;

namespace vrtl
{

/// Samples an array of an image, trilinearly or at the nearest voxel, wherever the image lies and
/// however it is turned. With vtkImageInterpolator the filter would be slower than MRtrix.
class ImageSampler
{
public:
  /// Throws if the array does not fit the image.
  ImageSampler(vtkImageData* image, vtkDataArray* values, bool isOnCells, bool takesNearest);

  /// NaN outside the image. Adds the number of points within it to `inside`.
  vtkSmartPointer<vtkDataArray> At(vtkPointSet* points, double& inside) const;

private:
  Matrix4 indexFromWorld;
  bool isNearest;
  std::array<int, 3> size{};
  /// Floats or doubles.
  vtkSmartPointer<vtkDataArray> voxels;
};

}

#endif
