#include "Widening.h"

#include "Shaders/constants.h"

#include <algorithm>
#include <map>

namespace vrtl
{
namespace
{

/// The largest growth of a widened radius per unit of depth. Beyond it, the padding that a box adds
/// for its tubes would itself hold much thicker ones.
constexpr double SteepestGrowth = 0.1;

/// The factor between successive widths. Its cube exceeds ten, so a tenfold zoom rebuilds the lists
/// at most four times, the first tight ones included.
constexpr double Step = 2.2;
/// The first lists for a view serve pixels that are larger by this share.
constexpr double Allowance = 0.1;
/// Boxes up to this many scene sizes behind the one ahead share its step.
constexpr double SharedDepth = 1.25;
/// A box beside the view's axis leaves the picture while it is still some way off. So it can share
/// the steps of one that lies behind it by up to so many times its distance from the axis.
constexpr double PassingDepth = 4;

/// The least of `unit` times a whole power of Step that is at least `value`, or 0.
double StepAbove(double value, double unit)
{
  return value > 0 ? unit * std::pow(Step, std::ceil(std::log(value / unit) / std::log(Step))) : 0;
}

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

/// The greatest value where a tube may lie that reaches into a spec's box, margins included.
double MostNear(const Vec4& function, const BoxSpec& spec)
{
  const double margin = spec.isOpen ? 0.3 * spec.bounds.GetMaxLength() : 0;
  return RangeIn(function, spec.axes.ToModel(Padded(spec.bounds, margin + 4 * spec.radius)))[1];
}

/// A lower bound on the distance from the view's axis to the box, by separating axes.
double DistanceFromAxis(const BoxSpec& spec, const Matrix4& viewFromModel)
{
  const auto seen = [&](int corner)
  { return TransformAffine(viewFromModel, spec.axes.ToModel(Corner(spec.bounds, corner))); };
  const Vec3 first = seen(0);
  const std::array<Vec3, 3> edges = { seen(1) - first, seen(2) - first, seen(4) - first };
  const Vec3 middle = 0.5 * (first + seen(7));
  double distance = 0;
  for (const Vec3& edge : edges)
  {
    const Vec3 normal = { -edge[1], edge[0], 0 };
    double gap = std::abs(Dot(normal, middle));
    for (const Vec3& other : edges)
    {
      gap -= 0.5 * std::abs(Dot(normal, other));
    }
    distance = gap > 0 ? std::max(distance, gap / Length(normal)) : distance;
  }
  return distance / MeanScale(viewFromModel);
}

/// A padding of half a cell costs almost nothing, and serves all closer views.
double LeastPadding(const BoxSpec& spec)
{
  return (spec.bounds.GetMaxLength() + 2 * spec.radius) / (2.0 * spec.resolution);
}

/// The padding for a radius reaches farther from the eye, where tubes are wider still. This allows
/// for them.
double WithItsReach(double radius, double growth)
{
  return radius / (1 - 8 * growth);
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
  viewFromModel = view.viewFromModel;
  pixelSize = halfWidth > 0 ? PixelSizeOf(view, halfWidth) : Vec4{};
  const bool radiiVary = scene.processes.Any(halfWidth > 0 &&
    std::any_of(scene.sets.begin(), scene.sets.end(),
      [](const PlacedSet& set) { return set.lines->radii != RADII_UNIFORM; }));
  leastSize = radiiVary || halfWidth == 0 ? 0 : scene.smallestRadius / halfWidth;
  const double most = RangeIn(pixelSize, scene.bounds)[1];
  pixelSize = std::isfinite(most) && most > leastSize ? pixelSize : Vec4{};
}

const BoxSpec& Widening::BoxAhead(const BoxSpec& whole, const std::vector<BoxSpec>& inner) const
{
  std::multimap<double, const BoxSpec*, std::greater<>> farthestFirst;
  for (const BoxSpec& spec : inner)
  {
    farthestFirst.emplace(MostNear(pixelSize, spec), &spec);
  }
  const double gradient = Length(ToVec3(pixelSize.data()));
  const BoxSpec* found = &whole;
  for (const auto& [size, spec] : farthestFirst)
  {
    const double lead = MostNear(pixelSize, *found) - size;
    if (size > 0 && lead > PassingDepth * gradient * DistanceFromAxis(*spec, viewFromModel))
    {
      found = spec;
    }
  }
  return *found;
}

void Widening::PadBoxes(BoxSpec& whole, std::vector<BoxSpec>& inner)
{
  boxAhead = BoxAhead(whole, inner);
  const auto widestIn = [&](const BoxSpec& spec) { return halfWidth * MostNear(pixelSize, spec); };
  const double growth = halfWidth * Length(ToVec3(pixelSize.data()));
  const auto grant = [&](BoxSpec& spec, double padding, double excess)
  {
    spec.widening = pixelSize != Vec4{} ? std::max(padding, LeastPadding(spec)) : 0;
    spec.wideningExcess = excess;
  };
  if (inner.empty())
  {
    grant(whole, StepAbove(WithItsReach(widestIn(whole), growth), LeastPadding(whole)), 1);
    return;
  }
  // Boxes that each rounded their own width would step at different times. So the view is rounded
  // instead: its angle, and its distance from the box ahead. A zoom changes only one of them.
  const double ahead = widestIn(boxAhead);
  const double size = whole.bounds.GetMaxLength();
  const double roundedGrowth = std::min(StepAbove(growth, SteepestGrowth), SteepestGrowth);
  const auto grantRounded = [&](BoxSpec& spec)
  {
    if (growth == 0)
    {
      grant(spec, StepAbove(ahead, size), 1);
      return;
    }
    const double depth = StepAbove(ahead / growth, size) + (widestIn(spec) - ahead) / growth;
    grant(spec, WithItsReach(roundedGrowth * StepAbove(depth, SharedDepth * size), roundedGrowth),
      SharedDepth * std::sqrt(Step));
  };
  grantRounded(whole);
  std::for_each(inner.begin(), inner.end(), grantRounded);
}

double Widening::NeededSize() const
{
  return std::max(MostNear(pixelSize, boxAhead), leastSize);
}

bool Widening::AreListsWideEnough(const Scene& scene) const
{
  return Covers(listedPixelSize, pixelSize, leastSize, scene.bounds);
}

bool Widening::ListsServe(const Scene& scene, const Hierarchy& hierarchy) const
{
  if (pixelSize == Vec4{})
  {
    return listedPixelSize == Vec4{};
  }
  return listedBoxes == hierarchy.Layout() && AreListsWideEnough(scene) &&
    MostNear(listedPixelSize, boxAhead) <= (1 + 2 * Allowance) * Step * NeededSize();
}

void Widening::ChooseListedSize(const Scene& scene, const Hierarchy& hierarchy, bool areLinesNew)
{
  if (pixelSize == Vec4{})
  {
    listedPixelSize = sizeWhenListed = {};
    return;
  }
  if (!areLinesNew && ListsServe(scene, hierarchy))
  {
    return;
  }
  listedBoxes = hierarchy.Layout();
  const double need = NeededSize();
  const bool grows = !AreListsWideEnough(scene) || need > MostNear(sizeWhenListed, boxAhead);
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
