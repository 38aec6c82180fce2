#include "LargeSources.h"

#include <map>

namespace vrtl
{
namespace
{

/// Of all points. To rebuild the scene costs only a few times as much as to edit such a source.
constexpr double LargeShare = 1.0 / 8;
/// Thicker tubes than this, in planned radii, would lie in too many cells.
constexpr double MostOversize = 4;

/// The largest that so many points have or exceed.
double CommonRadius(const std::vector<Scene::Extent>& extents, double points)
{
  std::map<double, double, std::greater<>> byRadius;
  for (const Scene::Extent& extent : extents)
  {
    if (extent.axes.IsValid())
    {
      byRadius[extent.radius] += extent.points;
    }
  }
  for (const auto& [radius, count] : byRadius)
  {
    points -= count;
    if (points <= 0)
    {
      return radius;
    }
  }
  return 0;
}

}

void FindLargeSources(Scene& scene)
{
  const auto pointsFrom = [&scene](double least)
  {
    double sum = 0;
    for (const Scene::Extent& extent : scene.extents)
    {
      sum += extent.axes.IsValid() && extent.points >= least ? extent.points : 0;
    }
    return sum;
  };
  const double least = LargeShare * pointsFrom(0);
  // Among many sources of about one size, none is to decide.
  const bool hasLarge = 2 * pointsFrom(least) >= pointsFrom(0);
  const double common = CommonRadius(scene.extents, least);
  for (std::size_t index = 0; index < scene.extents.size(); ++index)
  {
    Scene::Extent& extent = scene.extents[index];
    extent.isLarge = hasLarge && extent.axes.IsValid() && extent.points >= least;
    // A halo also multiplies what a minimum width adds.
    if (extent.isLarge || !hasLarge || scene.minimumWidth > 0)
    {
      scene.plannedHalo = std::max(scene.plannedHalo, scene.sources[index].material.halo);
    }
  }
  for (std::size_t index = 0; index < scene.extents.size(); ++index)
  {
    Scene::Extent& extent = scene.extents[index];
    if (extent.axes.IsValid())
    {
      const double doublings = std::ceil(std::log2(extent.radius / common / MostOversize));
      extent.plannedRadius = std::min(extent.radius, common * std::exp2(std::max(doublings, 0.0)));
      extent.oversize = extent.radius / extent.plannedRadius *
        std::max((1 + scene.sources[index].material.halo) / (1 + scene.plannedHalo), 1.0);
    }
  }
}

}
