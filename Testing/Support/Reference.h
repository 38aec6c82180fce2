#ifndef vrtl_Testing_Reference_h
#define vrtl_Testing_Reference_h

#include "TestView.h"

#include <functional>

namespace vrtl::test
{

/// The ray through a pixel's centre, with t from 0 at the near plane to 1 at the far one.
struct PixelRay
{
  Vec3 origin;
  Vec3 direction;

  Vec3 At(double t) const { return origin + t * direction; }
};

std::vector<PixelRay> PixelRays(const TestView& view);

/// For each point, the radius that is so many pixels wide there, or else its own.
std::vector<double> WidenedRadii(
  const TestView& view, const Data& data, double radius, double pixels);

/// What a pixel is, worked out in double with no voxels and none of the product's code: each ray
/// is tested against every capsule whose box covers its pixel.
class Reference
{
public:
  /// By default the cell's scalars, or else white.
  using Paint =
    std::function<Vec4(vtkIdType cell, vtkIdType first, vtkIdType second, double along)>;

  struct Set
  {
    Data data;
    double radius;
    double opacity = 1;
    /// For each point, in place of the radius; NaN hides the point.
    std::vector<double> radii = {}; // NOLINT(*-member-init): g++ asks for it
    Paint paint = nullptr;
    std::vector<Vec4> planes = {}; // NOLINT(*-member-init)
    /// All its cells are one tube.
    bool isJoined = false;
    /// Both are right for a pixel's first entry only.
    bool hasFlatEnds = false;
    double halo = 0;
  };

  /// Where a ray enters a tube or meets a surface.
  struct Entry
  {
    double t;
    Vec4 color;
    int set;
    vtkIdType cell;
    vtkIdType nearestPoint;
  };

  explicit Reference(const TestView& shown)
    : view(shown)
  {
  }

  Reference& Add(const Set& set);
  /// Covers the view.
  Reference& AddPlane(const Vec4& plane, const Vec4& color);

  /// For each pixel, in order of distance.
  std::vector<std::vector<Entry>> Entries() const;
  Image Render() const { return Blend(view, Entries(), 1); }
  static Image Blend(
    const TestView& view, const std::vector<std::vector<Entry>>& pixels, double opacity);

private:
  const TestView& view;
  std::vector<Set> sets;
  std::vector<std::pair<Vec4, Vec4>> planes;
};

/// The common case: one set, as TestView::Add() shows it.
inline Image Expected(const TestView& view, const Data& data, double radius, double opacity = 1)
{
  return Reference(view).Add({ data, radius, opacity }).Render();
}

}

#endif
