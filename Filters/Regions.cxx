#include "Regions.h"

#include "Common/Arrays.h"

#include <vtkBox.h>
#include <vtkDataArray.h>
#include <vtkImageData.h>
#include <vtkLinearTransform.h>
#include <vtkPlane.h>
#include <vtkSphere.h>

#include <algorithm>
#include <stdexcept>
#include <string>

namespace vrtl
{
namespace
{

/// The affine map from the lines to a region's own space, inlined for the inner loop.
struct Placement
{
  Matrix4 matrix = Identity;

  Vec3 operator()(const Vec3& point) const
  {
    const auto row = [&](std::size_t i) { return Dot(ToVec3(&matrix[i]), point) + matrix[i + 3]; };
    return { row(0), row(4), row(8) };
  }

  /// The centre and the half sides of a box that holds the image of one, whatever the rounding.
  std::array<Vec3, 2> OfBox(const Vec3& low, const Vec3& high) const
  {
    const Vec3 centre = 0.5 * (low + high);
    Vec3 half{};
    for (std::size_t index = 0; index < 9; ++index)
    {
      const std::size_t axis = index % 3;
      half[index / 3] += std::abs(matrix[index / 3 * 4 + axis]) *
        (0.5 * (high[axis] - low[axis]) + 1e-9 * std::abs(centre[axis]));
    }
    return { (*this)(centre), half };
  }

  /// From a box in the region's space to the image of a box of the world. 0 where it is not known.
  Vec3 Gap(const Vec3& low, const Vec3& high, const Vec3& ownLow, const Vec3& ownHigh) const
  {
    const auto [centre, half] = OfBox(low, high);
    Vec3 gap{};
    for (std::size_t axis = 0; axis < 3; ++axis)
    {
      gap[axis] = std::fmax(
        std::max(ownLow[axis] - centre[axis], centre[axis] - ownHigh[axis]) - 1.000001 * half[axis],
        0);
    }
    return gap;
  }
};

Placement PlacementOf(vtkImplicitFunction* function, const Matrix4& worldFromData)
{
  if (!function->GetTransform())
  {
    return { worldFromData };
  }
  auto* transform = vtkLinearTransform::SafeDownCast(function->GetTransform());
  if (!transform)
  {
    throw std::runtime_error("the region's transform is not linear.");
  }
  return { ToMatrix(transform->GetMatrix()) * worldFromData };
}

/// The part of start + t * axis, for t from 0 to 1, that is inside a box; empty if first > second.
std::pair<double, double> RangeInBox(
  const Vec3& start, const Vec3& axis, const Vec3& low, const Vec3& high)
{
  std::pair<double, double> range = { 0, IsFinite(axis) ? 1 : -1 };
  for (std::size_t i = 0; i < 3; ++i)
  {
    if (axis[i] == 0)
    {
      range.second = start[i] >= low[i] && start[i] <= high[i] ? range.second : -1;
      continue;
    }
    const double toLow = (low[i] - start[i]) / axis[i];
    const double toHigh = (high[i] - start[i]) / axis[i];
    range = { std::max(range.first, std::min(toLow, toHigh)),
      std::min(range.second, std::max(toLow, toHigh)) };
  }
  return range;
}

/// A solid: a point is a segment of no length.
class Solid : public Region
{
public:
  bool Contains(const Vec3& point) const override { return Meets(point, point); }
};

class Sphere : public Solid
{
public:
  Sphere(vtkSphere* sphere, const Matrix4& worldFromData)
    : place(PlacementOf(sphere, worldFromData))
    , centre(ToVec3(sphere->GetCenter()))
    , radius(sphere->GetRadius())
  {
  }

  bool Meets(const Vec3& start, const Vec3& end) const override
  {
    const Vec3 first = place(start);
    const Vec3 axis = place(end) - first;
    const double along =
      std::clamp(Dot(centre - first, axis) / std::max(Dot(axis, axis), 1e-300), 0.0, 1.0);
    const Vec3 gap = centre - first - along * axis;
    return Dot(gap, gap) <= radius * radius;
  }

  bool MayMeet(const Vec3& low, const Vec3& high) const override
  {
    return !(Length(place.Gap(low, high, centre, centre)) > 1.000001 * std::abs(radius));
  }

private:
  Placement place;
  Vec3 centre;
  double radius;
};

class Box : public Solid
{
public:
  Box(vtkBox* box, const Matrix4& worldFromData)
    : place(PlacementOf(box, worldFromData))
  {
    box->GetXMin(low.data());
    box->GetXMax(high.data());
  }

  bool Meets(const Vec3& start, const Vec3& end) const override
  {
    const auto range = RangeInBox(place(start), place(end) - place(start), low, high);
    return range.first <= range.second;
  }

  bool MayMeet(const Vec3& otherLow, const Vec3& otherHigh) const override
  {
    // A box whose sides are given the wrong way round still meets segments.
    const auto sorted = [this](std::size_t axis) { return std::minmax(low[axis], high[axis]); };
    return place.Gap(otherLow, otherHigh, { sorted(0).first, sorted(1).first, sorted(2).first },
             { sorted(0).second, sorted(1).second, sorted(2).second }) == Vec3{};
  }

private:
  Placement place;
  Vec3 low{};
  Vec3 high{};
};

class Plane : public Region
{
public:
  /// Evaluating the function takes in the offset that ParaView's planes add.
  Plane(vtkPlane* plane, const Matrix4& worldFromData)
    : place(PlacementOf(plane, worldFromData))
    , origin(ToVec3(plane->GetOrigin()))
    , normal(ToVec3(plane->GetNormal()))
    , offset(plane->EvaluateFunction(origin.data()))
  {
  }

  bool Contains(const Vec3& point) const override { return IsFinite(point) && Height(point) <= 0; }
  bool Meets(const Vec3& start, const Vec3& end) const override
  {
    return IsFinite(end - start) && Height(start) * Height(end) <= 0;
  }
  bool MayMeet(const Vec3& low, const Vec3& high) const override
  {
    const auto [centre, half] = place.OfBox(low, high);
    const double reach =
      Dot(half, { std::abs(normal[0]), std::abs(normal[1]), std::abs(normal[2]) });
    return !(std::abs(Dot(centre - origin, normal) + offset) > 1.000001 * reach);
  }

private:
  double Height(const Vec3& point) const { return Dot(place(point) - origin, normal) + offset; }

  Placement place;
  Vec3 origin;
  Vec3 normal;
  double offset;
};

/// In its own space each voxel is a unit cube, from the origin on.
class Labels : public Solid
{
public:
  Labels(vtkImageData* image, vtkDataArray* values, bool onCells, const std::vector<double>& labels,
    double threshold)
    : place{ ToMatrix(image->GetPhysicalToIndexMatrix()) }
  {
    for (std::size_t axis = 0; axis < 3; ++axis)
    {
      const int points = image->GetDimensions()[axis];
      const bool centred = !onCells || points == 1;
      size[axis] = centred ? points : points - 1;
      place.matrix[4 * axis + 3] += (centred ? 0.5 : 0) - image->GetExtent()[2 * axis];
    }
    if (static_cast<double>(values->GetNumberOfTuples()) < size[0] * size[1] * size[2])
    {
      throw std::runtime_error("the label array has fewer values than its image has voxels.");
    }
    const bool ignoresSign = labels.empty() && HasOnlyWholeNumbers(values);
    // A voxel that holds 0.7 as a float is not below a threshold of 0.7.
    const double least =
      values->GetDataType() == VTK_FLOAT ? static_cast<float>(threshold) : threshold;
    chosen.resize(values->GetNumberOfTuples());
    for (vtkIdType voxel = 0; voxel < values->GetNumberOfTuples(); ++voxel)
    {
      const double value = values->GetComponent(voxel, 0);
      chosen[voxel] = labels.empty() ? (ignoresSign ? std::abs(value) : value) >= least
                                     : std::count(labels.begin(), labels.end(), value) > 0;
    }
    const auto across = static_cast<std::size_t>(size[0]);
    const auto slice = static_cast<std::size_t>(size[0] * size[1]);
    for (std::size_t voxel = 0; voxel < slice * static_cast<std::size_t>(size[2]); ++voxel)
    {
      if (chosen[voxel])
      {
        const std::array<std::size_t, 3> at = { voxel % across, voxel % slice / across,
          voxel / slice };
        corners.AddPoint(
          static_cast<double>(at[0]), static_cast<double>(at[1]), static_cast<double>(at[2]));
      }
    }
  }

  bool MayMeet(const Vec3& low, const Vec3& high) const override
  {
    return corners.IsValid() &&
      place.Gap(low, high, Corner(corners, 0), Corner(corners, 7) + Vec3{ 1, 1, 1 }) == Vec3{};
  }

  /// Visits the voxels along the segment in turn.
  bool Meets(const Vec3& start, const Vec3& end) const override
  {
    const Vec3 first = place(start);
    const Vec3 axis = place(end) - first;
    const auto [enter, leave] = RangeInBox(first, axis, {}, size);
    if (enter > leave || chosen.empty())
    {
      return false;
    }
    Vec3 voxel{};
    for (std::size_t i = 0; i < 3; ++i)
    {
      voxel[i] = std::clamp(std::floor(first[i] + enter * axis[i]), 0.0, size[i] - 1);
    }
    while (!chosen[static_cast<std::size_t>(voxel[0] + size[0] * (voxel[1] + size[1] * voxel[2]))])
    {
      Vec3 exits{};
      for (std::size_t i = 0; i < 3; ++i)
      {
        exits[i] = axis[i] == 0 ? 2 : (voxel[i] + (axis[i] > 0 ? 1 : 0) - first[i]) / axis[i];
      }
      const std::size_t next = std::min_element(exits.begin(), exits.end()) - exits.begin();
      voxel[next] += axis[next] > 0 ? 1 : -1;
      if (exits[next] >= leave || voxel[next] < 0 || voxel[next] >= size[next])
      {
        return false;
      }
    }
    return true;
  }

private:
  Placement place;
  Vec3 size{};
  std::vector<bool> chosen;
  /// Of the chosen voxels' low corners.
  vtkBoundingBox corners;
};

}

bool Region::MeetsLine(const std::vector<Vec3>& points) const
{
  for (std::size_t index = 0; index < points.size(); ++index)
  {
    // A point between two breaks is drawn too.
    const bool goesOn = index + 1 < points.size() && IsFinite(points[index + 1]);
    if (Meets(points[index], points[index + (goesOn ? 1 : 0)]))
    {
      return true;
    }
  }
  return false;
}

std::unique_ptr<Region> RegionOf(vtkImplicitFunction* function, const Matrix4& worldFromData)
{
  if (auto* sphere = vtkSphere::SafeDownCast(function))
  {
    return std::make_unique<Sphere>(sphere, worldFromData);
  }
  if (auto* box = vtkBox::SafeDownCast(function))
  {
    return std::make_unique<Box>(box, worldFromData);
  }
  if (auto* plane = vtkPlane::SafeDownCast(function))
  {
    return std::make_unique<Plane>(plane, worldFromData);
  }
  throw std::runtime_error(
    std::string("the region is a ") + function->GetClassName() + ", not a sphere, box or plane.");
}

std::unique_ptr<Region> RegionOf(vtkImageData* image, vtkDataArray* values, bool onCells,
  const std::vector<double>& labels, double threshold)
{
  return std::make_unique<Labels>(image, values, onCells, labels, threshold);
}

}
