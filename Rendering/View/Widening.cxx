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

/// Its cube passes ten. With the first lists, which are tight, a zoom by ten thus rebuilds at most
/// four times.
constexpr double Step = 2.2;
/// What tight lists allow beyond the view that they are made for.
constexpr double Allowance = 0.1;

double ValueAt(const Vec4& function, const Vec3& point)
{
  return Dot(ToVec3(function.data()), point) + function[3];
}

/// Whether one affine function is nowhere below another, in the part of a box where that is at
/// least `least`.
bool Covers(const Vec4& upper, const Vec4& lower, double least, const vtkBoundingBox& box)
{
  bool covers = true;
  for (int edge = 0; edge < 24; ++edge)
  {
    const Vec3 from = Corner(box, edge / 3);
    const Vec3 to = Corner(box, edge / 3 ^ (1 << edge % 3));
    const double shortfall = std::max(least - ValueAt(lower, from), 0.0);
    const double rise = ValueAt(lower, to) - ValueAt(lower, from);
    if (shortfall == 0 || shortfall <= rise)
    {
      const Vec3 point = from + (shortfall > 0 ? shortfall / rise : 0) * (to - from);
      covers = covers && ValueAt(upper, point) >= ValueAt(lower, point);
    }
  }
  return covers;
}

/// The least and the greatest value of an affine function in a box.
std::array<double, 2> RangeIn(const Vec4& function, const vtkBoundingBox& box)
{
  std::array<double, 2> range = { VTK_DOUBLE_MAX, VTK_DOUBLE_MIN };
  for (int corner = 0; corner < 8; ++corner)
  {
    const double value = ValueAt(function, Corner(box, corner));
    range = { std::min(range[0], value), std::max(range[1], value) };
  }
  return range;
}

Vec4 PixelSizeOf(const View& view, double halfWidth)
{
  const Matrix4 clipFromModel = view.clipFromView * view.viewFromModel;
  const Vec3 gradient = ToVec3(&clipFromModel[12]);
  const double pixelsPerUnit = 0.5 * MeanScale(view.viewFromModel) *
    std::min(
      std::abs(view.clipFromView[0]) * view.size[0], std::abs(view.clipFromView[5]) * view.size[1]);
  const double scale = 1 / std::max(pixelsPerUnit, halfWidth * Length(gradient) / SteepestGrowth);
  return ToVec4(scale * gradient, scale * clipFromModel[15]);
}

}

void Widening::Update(const Scene& scene, const View& view)
{
  halfWidth = scene.minimumWidth / 2;
  halo = scene.plannedHalo;
  pixelSize = halfWidth > 0 ? PixelSizeOf(view, halfWidth) : Vec4{};
  const bool radiiVary = scene.processes.Any(halfWidth > 0 &&
    std::any_of(scene.sets.begin(), scene.sets.end(),
      [](const PlacedSet& set) { return set.lines->radii != RADII_UNIFORM; }));
  leastSize = radiiVary || halfWidth == 0 ? 0 : scene.smallestRadius / halfWidth;
  const double most = RangeIn(pixelSize, scene.bounds)[1];
  pixelSize = std::isfinite(most) && most > leastSize ? pixelSize : Vec4{};
}

double Widening::Within(const BoxDraft& draft) const
{
  // A box has margins round its draft, and tubes reach into it from beyond those.
  const double margin = draft.isOpen ? 0.3 * draft.bounds.GetMaxLength() : 0;
  const vtkBoundingBox reach = draft.axes.ToModel(Padded(draft.bounds, margin + 4 * draft.radius));
  const double growth = halfWidth * Length(ToVec3(pixelSize.data()));
  const double widest = halfWidth * RangeIn(pixelSize, reach)[1] / (1 - 8 * growth);
  // Room for half a cell costs next to nothing, and serves all the closer views.
  const double least = (draft.bounds.GetMaxLength() + 2 * draft.radius) / (2.0 * draft.resolution);
  return widest > 0
    ? least * std::pow(Step, std::max(std::ceil(std::log(widest / least) / std::log(Step)), 0.0))
    : 0;
}

void Widening::ChooseListedSize(const Scene& scene, const Hierarchy& hierarchy, bool areLinesNew)
{
  const bool areBoxesNew = listedBoxes.Replace(SignatureOf(hierarchy.All()));
  if (pixelSize == Vec4{})
  {
    listedPixelSize = sizeWhenListed = {};
    return;
  }
  const Box& main = hierarchy.Main();
  const vtkBoundingBox bulk = main.axes.ToModel(main.grid.ModelBox());
  const double need = std::max(RangeIn(pixelSize, bulk)[1], leastSize);
  const bool covers = Covers(listedPixelSize, pixelSize, leastSize, scene.bounds);
  const bool isAmple = RangeIn(listedPixelSize, bulk)[1] > (1 + 2 * Allowance) * Step * need;
  if (covers && !isAmple && !areBoxesNew && !areLinesNew)
  {
    return;
  }
  const bool grows = !covers || need > RangeIn(sizeWhenListed, bulk)[1];
  const double gradient = Length(ToVec3(pixelSize.data()));
  // A wider angle multiplies the sizes, and a step back adds to them.
  const bool widensAngle = gradient > 1.001 * Length(ToVec3(sizeWhenListed.data()));
  listedPixelSize = pixelSize;
  if (areLinesNew || !grows)
  {
    const auto [least, most] = RangeIn(pixelSize, scene.bounds);
    listedPixelSize[3] +=
      Allowance * std::max(least, std::min(scene.smallestRadius / halfWidth, most));
  }
  else if (widensAngle && !hierarchy.IsPlain())
  {
    listedPixelSize =
      ToVec4(Step * ToVec3(pixelSize.data()), Step * pixelSize[3] + Allowance * need);
  }
  else
  {
    listedPixelSize[3] += (Step - 1) * need;
  }
  sizeWhenListed = pixelSize;
}

double Widening::WidestListed(const vtkBoundingBox& bounds) const
{
  return std::max(halfWidth * RangeIn(listedPixelSize, bounds)[1], 0.0);
}

double Widening::ListedRadius(const Box& box) const
{
  const vtkBoundingBox reach = box.axes.ToModel(Padded(box.grid.ModelBox(), 2 * box.radius));
  return std::min(box.radius, (box.trueRadius + WidestListed(reach)) * (1 + halo));
}

}
