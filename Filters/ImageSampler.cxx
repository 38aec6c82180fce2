#include "ImageSampler.h"

#include "Paths.h"

#include <vtkImageData.h>
#include <vtkPointData.h>
#include <vtkSMPTools.h>

#include <atomic>
#include <stdexcept>

namespace vrtl
{

ImageSampler::ImageSampler(vtkImageData* image, vtkDataArray* values, bool isOnCells)
  : indexFromWorld(ToMatrix(image->GetPhysicalToIndexMatrix()))
  , components(values->GetNumberOfComponents())
  , resultType(
      values->GetDataType() == VTK_FLOAT || values->GetDataTypeSize() < 4 ? VTK_FLOAT : VTK_DOUBLE)
{
  std::array<int, 3> size{};
  for (std::size_t axis = 0; axis < 3; ++axis)
  {
    const int points = image->GetDimensions()[axis];
    const bool isCentred = !isOnCells || points == 1;
    size[axis] = isCentred ? points : points - 1;
    indexFromWorld[4 * axis + 3] -= image->GetExtent()[2 * axis] + (isCentred ? 0 : 0.5);
  }
  vtkNew<vtkImageData> voxels;
  voxels->SetDimensions(size.data());
  if (values->GetNumberOfTuples() == 0 ||
    values->GetNumberOfTuples() != voxels->GetNumberOfPoints())
  {
    throw std::runtime_error("the image's array does not have a value for each voxel.");
  }
  // The interpolator takes neither bits nor whole numbers of 64 bits.
  const bool isTaken = values->GetDataType() != VTK_BIT && values->GetDataTypeSize() < 8;
  voxels->GetPointData()->SetScalars(
    PackedAs(isTaken ? values->GetDataType() : resultType, values));
  interpolator->SetTolerance(0.5);
  interpolator->Initialize(voxels);
}

vtkSmartPointer<vtkDataArray> ImageSampler::At(vtkPointSet* points, double& inside)
{
  auto result = NewArray(resultType, components, points->GetNumberOfPoints());
  auto* floats = PackedValues<float>(result);
  auto* doubles = PackedValues<double>(result);
  const Positions positions(points);
  std::atomic<vtkIdType> within = 0;
  vtkSMPTools::For(0, points->GetNumberOfPoints(),
    [&](vtkIdType begin, vtkIdType end)
    {
      std::vector<double> value(components);
      vtkIdType found = 0;
      for (vtkIdType id = begin; id < end; ++id)
      {
        const Vec3 index = TransformAffine(indexFromWorld, positions[id]);
        if (IsFinite(index) && interpolator->CheckBoundsIJK(index.data()))
        {
          interpolator->InterpolateIJK(index.data(), value.data());
          ++found;
        }
        else
        {
          std::fill(value.begin(), value.end(), NAN);
        }
        floats ? void(std::copy(value.begin(), value.end(), floats + id * components))
               : void(std::copy(value.begin(), value.end(), doubles + id * components));
      }
      within += found;
    });
  inside += static_cast<double>(within);
  return result;
}

}
