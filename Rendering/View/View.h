#ifndef vrtl_View_View_h
#define vrtl_View_View_h

#include "Common/Signature.h"
#include "Rendering/Grids/Axes.h"
#include "Rendering/Grids/Grid.h"

#include <algorithm>
#include <cmath>
#include <vector>

namespace vrtl
{

/// In the model.
struct Light
{
  Vec3 color;
  /// Homogeneous: w is 0 for a directional light, and the rest then points towards it.
  Vec4 position;
  /// Direction, and the cosine of the half angle or -1.
  Vec4 cone;
  /// Constant, linear and quadratic terms, and the cone's exponent.
  Vec4 attenuation;
};

/// Origin and size.
using PixelRect = std::array<int, 4>;

/// Whether the view holds a point that is given in clip coordinates.
inline bool IsUnclipped(const Vec4& clip)
{
  return std::max({ std::abs(clip[0]), std::abs(clip[1]), std::abs(clip[2]) }) < clip[3];
}

/// A camera as VTK's matrices give it, so that tiles, stereo and compositing need nothing special.
struct View
{
  Matrix4 viewFromModel{};
  Matrix4 clipFromView{};
  std::array<int, 2> size{};
  /// The key light first.
  std::vector<Light> lights;
  Vec3 focalPoint{};

  /// The same view of a model that lies so in the space of this one. The map must keep angles.
  View Into(const Matrix4& ownFromModel) const;

  /// The pixels that a box in the model may cover.
  PixelRect Cover(const vtkBoundingBox& box) const;
  /// False only if a box along these axes is surely out of sight.
  bool MayShow(const vtkBoundingBox& box, const Axes& axes = {}) const;
  PixelRect Whole() const { return { 0, 0, size[0], size[1] }; }
  /// From a pixel's coordinates and depth.
  Matrix4 ViewFromPixel() const;

  Signature Camera() const { return Signature().Add(viewFromModel, clipFromView, size); }
};

/// A view in the space of a grid, worked out in double for the shaders.
struct GridView
{
  /// Rays are most exact at the depth of `anchor`.
  GridView(const View& view, const Grid& grid, const Vec3& anchor);

  /// The position of the first light, or any if there is none.
  Vec4 KeyLight() const { return lights.empty() ? Vec4{ 0, 0, 1, 0 } : lights.front().position; }

  /// The distance between rays that are so many pixels apart, as an affine function of the place.
  Vec4 RaySpacing(int stride) const;

  Signature camera;
  std::array<int, 2> size;
  /// The rows that give a pixel's x and y times w, and w.
  std::array<double, 12> pixelFromGrid{};
  /// The distance from the plane of the rays' origins, along the view.
  Vec4 depthFromGrid{};
  std::array<double, 9> rayOrigins{};
  std::array<double, 9> rayDirections{};
  Vec3 depthCurve{};
  std::array<double, 2> nearAndFar{};
  Vec4 eye{};
  /// Four numbers for each side plane and the near plane.
  std::vector<double> frustum;
  std::vector<Light> lights;
};

}

#endif
