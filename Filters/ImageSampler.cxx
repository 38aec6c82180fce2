#include "ImageSampler.h"

#include "Paths.h"

#include <vtkImageData.h>
#include <vtkSMPTools.h>

#include <atomic>
#include <stdexcept>

namespace vrtl
{
namespace
{

/// The eight voxels round a place.
struct Corners
{
  /// False if the place is outside the image. Its outermost half voxel has the values of its edge.
  bool Find(const Vec3& index, const std::array<int, 3>& size, vtkIdType stride)
  {
    first = 0;
    for (std::size_t axis = 0; axis < 3; stride *= size[axis++])
    {
      if (!(index[axis] >= -0.5 && index[axis] <= size[axis] - 0.5))
      {
        return false;
      }
      const double within = std::clamp(index[axis], 0.0, size[axis] - 1.0);
      const auto whole = static_cast<vtkIdType>(within);
      first += whole * stride;
      shares[axis] = within - static_cast<double>(whole);
      // A voxel of no weight must not pass on its NaN.
      steps[axis] = shares[axis] > 0 ? stride : 0;
    }
    return true;
  }

  template <typename Value>
  double Blend(const Value* values) const
  {
    const auto mix = [](double a, double b, double share) { return a + share * (b - a); };
    const auto row = [&](const Value* from) { return mix(from[0], from[steps[0]], shares[0]); };
    const auto slice = [&](const Value* from)
    { return mix(row(from), row(from + steps[1]), shares[1]); };
    return mix(slice(values + first), slice(values + first + steps[2]), shares[2]);
  }

  vtkIdType first = 0;
  std::array<vtkIdType, 3> steps{};
  Vec3 shares{};
};

}

ImageSampler::ImageSampler(vtkImageData* image, vtkDataArray* values, bool isOnCells)
  : indexFromWorld(ToMatrix(image->GetPhysicalToIndexMatrix()))
{
  vtkIdType count = 1;
  for (std::size_t axis = 0; axis < 3; ++axis)
  {
    const int points = image->GetDimensions()[axis];
    const bool isCentred = !isOnCells || points == 1;
    size[axis] = isCentred ? points : points - 1;
    count *= size[axis];
    indexFromWorld[4 * axis + 3] -= image->GetExtent()[2 * axis] + (isCentred ? 0 : 0.5);
  }
  if (count <= 0 || values->GetNumberOfTuples() != count)
  {
    throw std::runtime_error("the image's array does not have a value for each voxel.");
  }
  const bool fitsFloats = values->GetDataType() == VTK_FLOAT || values->GetDataTypeSize() < 4;
  voxels = PackedAs(fitsFloats ? VTK_FLOAT : VTK_DOUBLE, values);
}

vtkSmartPointer<vtkDataArray> ImageSampler::At(vtkPointSet* points, double& inside) const
{
  const int components = voxels->GetNumberOfComponents();
  auto result = NewArray(voxels->GetDataType(), components, points->GetNumberOfPoints());
  const Positions positions(points);
  std::atomic<vtkIdType> within = 0;
  const auto fill = [&](const auto* values, auto* results)
  {
    vtkSMPTools::For(0, points->GetNumberOfPoints(),
      [&](vtkIdType begin, vtkIdType end)
      {
        vtkIdType found = 0;
        for (vtkIdType id = begin; id < end; ++id)
        {
          Corners corners;
          const bool isInside =
            corners.Find(TransformAffine(indexFromWorld, positions[id]), size, components);
          found += isInside ? 1 : 0;
          for (int component = 0; component < components; ++component)
          {
            results[id * components + component] =
              isInside ? corners.Blend(values + component) : NAN;
          }
        }
        within += found;
      });
  };
  if (voxels->GetDataType() == VTK_FLOAT)
  {
    fill(PackedValues<float>(voxels), PackedValues<float>(result));
  }
  else
  {
    fill(PackedValues<double>(voxels), PackedValues<double>(result));
  }
  inside += static_cast<double>(within);
  return result;
}

}
