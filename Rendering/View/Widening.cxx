#include "Widening.h"

#include "Shaders/constants.h"

#include <algorithm>

namespace vrtl
{
namespace
{

/// The most that a tube may grow for each unit that it recedes. Beyond that, the room that a box
/// makes for its tubes would itself hold much thicker ones.
constexpr double SteepestGrowth = 0.1;

/// The least and the greatest value of an affine function in a box.
std::array<double, 2> RangeIn(const Vec4& function, const vtkBoundingBox& box)
{
  std::array<double, 2> range = { VTK_DOUBLE_MAX, VTK_DOUBLE_MIN };
  for (int corner = 0; corner < 8; ++corner)
  {
    const double value = Dot(ToVec3(function.data()), Corner(box, corner)) + function[3];
    range = { std::min(range[0], value), std::max(range[1], value) };
  }
  return range;
}

Vec4 PixelSizeOf(const View& view, double halfWidth)
{
  const Matrix4 clipFromWorld = view.clipFromView * view.viewFromWorld;
  const Vec3 gradient = ToVec3(&clipFromWorld[12]);
  const double pixelsPerUnit = 0.5 * MeanScale(view.viewFromWorld) *
    std::min(
      std::abs(view.clipFromView[0]) * view.size[0], std::abs(view.clipFromView[5]) * view.size[1]);
  const double scale = 1 / std::max(pixelsPerUnit, halfWidth * Length(gradient) / SteepestGrowth);
  return ToVec4(scale * gradient, scale * clipFromWorld[15]);
}

}

void Widening::Update(const Scene& scene, const View& view)
{
  halfWidth = scene.minimumWidth / 2;
  pixelSize = halfWidth > 0 ? PixelSizeOf(view, halfWidth) : Vec4{};
  const auto [least, most] = RangeIn(pixelSize, scene.bounds);
  const bool radiiVary = scene.processes.Any(halfWidth > 0 &&
    std::any_of(scene.sets.begin(), scene.sets.end(),
      [](const PlacedSet& set) { return set.lines->radii != RADII_UNIFORM; }));
  if (!std::isfinite(most) || halfWidth * most <= (radiiVary ? 0 : scene.smallestRadius))
  {
    pixelSize = listedPixelSize = {};
    return;
  }
  const double allowance = 0.1 * std::max(least, std::min(scene.smallestRadius / halfWidth, most));
  Vec4 excess{};
  std::transform(listedPixelSize.begin(), listedPixelSize.end(), pixelSize.begin(), excess.begin(),
    std::minus<>());
  if (const auto [low, high] = RangeIn(excess, scene.bounds); low < 0 || high > 2 * allowance)
  {
    listedPixelSize = pixelSize;
    listedPixelSize[3] += allowance;
  }
}

double Widening::Within(const BoxDraft& draft) const
{
  if (pixelSize == Vec4{})
  {
    return 0;
  }
  // A box has margins round its draft, and tubes reach into it from beyond those.
  const double margin = draft.isOpen ? 0.3 * draft.bounds.GetMaxLength() : 0;
  const vtkBoundingBox reach = draft.axes.ToWorld(Padded(draft.bounds, margin + 4 * draft.radius));
  const double growth = halfWidth * Length(ToVec3(pixelSize.data()));
  const double widest = halfWidth * RangeIn(pixelSize, reach)[1] / (1 - 8 * growth);
  return widest > 0 ? std::exp2(std::ceil(2 * std::log2(widest)) / 2) : 0;
}

}
