#ifndef vrtl_Filters_Regions_h
#define vrtl_Filters_Regions_h

#include "Common/Math.h"

#include <memory>
#include <vector>

class vtkDataArray;
class vtkImageData;
class vtkImplicitFunction;

namespace vrtl
{

/// A part of space that lines are tested against. Points that are not finite are in none.
class Region
{
public:
  Region() = default;
  virtual ~Region() = default;
  Region(const Region&) = delete;
  Region& operator=(const Region&) = delete;

  virtual bool Contains(const Vec3& point) const = 0;
  virtual bool Meets(const Vec3& start, const Vec3& end) const = 0;
  /// False only if it meets no segment within the box.
  virtual bool MayMeet(const Vec3& low, const Vec3& high) const = 0;

  bool MeetsLine(const std::vector<Vec3>& points) const;
};

/// Throws unless the function is a sphere, a box or a plane, with a linear transform or none.
/// A plane contains what lies behind its normal, and meets the segments that cross it.
std::unique_ptr<Region> RegionOf(vtkImplicitFunction* function, const Matrix4& worldFromData);

/// The voxels whose value is among `labels` or, if there are none, at least `threshold`. In
/// an image of whole numbers the sign is then ignored.
std::unique_ptr<Region> RegionOf(vtkImageData* image, vtkDataArray* values, bool onCells,
  const std::vector<double>& labels, double threshold);

}

#endif
