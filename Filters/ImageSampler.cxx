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

/// Where some points lie among the voxels. Each step is a loop of its own, since only
/// then does GCC vectorise it.
template <typename Value>
class Batch
{
public:
  static constexpr int Capacity = 256;

  Batch(const Matrix4& imageFromWorld, const std::array<int, 3>& imageSize, int components,
    bool takesNearest)
    : indexFromWorld(imageFromWorld)
    , isNearest(takesNearest)
    , size(imageSize)
    , strides{ components, vtkIdType{ components } * size[0],
      vtkIdType{ components } * size[0] * size[1] }
  {
  }

  void Locate(const Positions& positions, vtkIdType first, int count)
  {
    for (int point = 0; point < count; ++point)
    {
      const Vec3 position = positions[first + point];
      for (std::size_t axis = 0; axis < 3; ++axis)
      {
        world[axis][point] = position[axis];
      }
    }
    for (std::size_t axis = 0; axis < 3; ++axis)
    {
      LocateAlong(axis, count);
    }
  }

  bool IsInside(int point) const
  {
    return !std::isnan(shares[0][point] + shares[1][point] + shares[2][point]);
  }

  Value Blend(const Value* values, int point) const
  {
    std::array<vtkIdType, 3> steps{};
    for (std::size_t axis = 0; axis < 3; ++axis)
    {
      values += voxels[axis][point] * strides[axis];
      // A voxel of no weight must not pass on its NaN.
      steps[axis] = shares[axis][point] > 0 ? strides[axis] : 0;
    }
    const auto mix = [&](Value a, Value b, std::size_t axis)
    { return a + shares[axis][point] * (b - a); };
    const auto row = [&](const Value* from) { return mix(from[0], from[steps[0]], 0); };
    const auto slice = [&](const Value* from) { return mix(row(from), row(from + steps[1]), 1); };
    return mix(slice(values), slice(values + steps[2]), 2);
  }

private:
  void LocateAlong(std::size_t axis, int count)
  {
    const Vec3 row = ToVec3(&indexFromWorld[4 * axis]);
    const double offset = indexFromWorld[4 * axis + 3];
    const double last = size[axis] - 1;
    for (int point = 0; point < count; ++point)
    {
      indices[point] = Dot(row, { world[0][point], world[1][point], world[2][point] }) + offset;
      // In this order of the arguments, NaN becomes 0.
      clamped[point] = std::max(0.0, indices[point]);
    }
    for (int point = 0; point < count; ++point)
    {
      clamped[point] = std::min(last, clamped[point]);
    }
    for (int point = 0; point < count; ++point)
    {
      // The outermost half voxel has the values of the image's edge.
      nanIfOutside[point] = std::abs(indices[point] - clamped[point]) <= 0.5 ? 0 : NAN;
    }
    for (int point = 0; isNearest && point < count; ++point)
    {
      clamped[point] = std::floor(clamped[point] + 0.5);
    }
    for (int point = 0; point < count; ++point)
    {
      const int voxel = static_cast<int>(clamped[point]);
      voxels[axis][point] = voxel;
      shares[axis][point] = static_cast<Value>(clamped[point] - voxel + nanIfOutside[point]);
    }
  }

  template <typename Number>
  using ByAxis = std::array<std::array<Number, Capacity>, 3>;

  Matrix4 indexFromWorld;
  bool isNearest;
  std::array<int, 3> size;
  std::array<vtkIdType, 3> strides;
  ByAxis<double> world{};
  /// Of the axis at hand.
  std::array<double, Capacity> indices{};
  std::array<double, Capacity> clamped{};
  std::array<double, Capacity> nanIfOutside{};
  /// The voxel before each point, and the weight of the next one, which is NaN outside the image.
  ByAxis<int> voxels{};
  ByAxis<Value> shares{};
};

}

ImageSampler::ImageSampler(
  vtkImageData* image, vtkDataArray* values, bool isOnCells, bool takesNearest)
  : indexFromWorld(ToMatrix(image->GetPhysicalToIndexMatrix()))
  , isNearest(takesNearest)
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
        Batch<std::decay_t<decltype(*values)>> batch(indexFromWorld, size, components, isNearest);
        vtkIdType found = 0;
        for (vtkIdType first = begin; first < end; first += batch.Capacity)
        {
          const auto count = static_cast<int>(std::min<vtkIdType>(batch.Capacity, end - first));
          batch.Locate(positions, first, count);
          for (int component = 0; component < components; ++component)
          {
            for (int point = 0; point < count; ++point)
            {
              results[(first + point) * components + component] =
                batch.Blend(values + component, point);
            }
          }
          for (int point = 0; point < count; ++point)
          {
            found += batch.IsInside(point) ? 1 : 0;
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
