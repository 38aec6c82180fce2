#include "OuterBox.h"

#include "Lattice.h"

namespace vrtl
{
namespace
{

double PointsOf(const Scene& scene, bool large)
{
  double points = 0;
  for (const Scene::Extent& extent : scene.extents)
  {
    points += extent.axes.IsValid() && extent.isLarge == large ? extent.points : 0;
  }
  return points;
}

/// Moves out each side of the large sources' spec that a small source passes.
void GrowForSmallSources(const Scene& scene, const Lattice& lattice, BoxSpec& whole)
{
  vtkBoundingBox needed = whole.bounds;
  for (const Scene::Extent& extent : scene.extents)
  {
    const double thickness = extent.plannedRadius * extent.oversize;
    needed.AddBox(
      Padded(extent.axes, (1 + scene.plannedHalo) * std::max(thickness - whole.radius, 0.0)));
  }
  const vtkBoundingBox rounded = lattice.Rounded(needed);
  if (!whole.bounds.IsValid())
  {
    whole.bounds = rounded;
    return;
  }
  // They may reach into the grid's border, which is a little more than a cell wide.
  const double border =
    (whole.bounds.GetMaxLength() + 2 * whole.radius) / ResolutionAlone(scene, whole);
  if (Padded(whole.bounds, border).Contains(needed))
  {
    return;
  }
  std::array<double, 6> sides{};
  for (int side = 0; side < 6; ++side)
  {
    const bool passes = needed.GetBound(side) != whole.bounds.GetBound(side);
    sides[side] = (passes ? rounded : whole.bounds).GetBound(side);
  }
  whole.bounds.SetBounds(sides.data());
}

}

BoxSpec OuterBoxSpec(const Scene& scene)
{
  const Lattice lattice(scene);
  const double large = PointsOf(scene, true);
  BoxSpec whole{ {}, lattice.LargeBounds(), 0,
    Lattice::Rounded(large + PointsOf(scene, false), std::max(large, 1.0)) };
  for (const Scene::Extent& extent : scene.extents)
  {
    whole.radius = std::max(whole.radius, extent.plannedRadius);
  }
  GrowForSmallSources(scene, lattice, whole);
  whole.resolution = ResolutionAlone(scene, whole);
  return whole;
}

}
