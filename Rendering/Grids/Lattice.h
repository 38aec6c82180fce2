#ifndef vrtl_Grids_Lattice_h
#define vrtl_Grids_Lattice_h

#include "Rendering/Scene/Scene.h"

namespace vrtl
{

/// Quantises the bounds and point counts of small sources, so that a small edit seldom changes the
/// boxes. It is tied to the large sources, and so moves and scales with them.
class Lattice
{
public:
  explicit Lattice(const Scene& scene)
    : leastSide(scene.smallestRadius)
  {
    for (const Scene::Extent& extent : scene.extents)
    {
      large.AddBox(extent.isLarge ? extent.axes : vtkBoundingBox());
    }
    if (large.IsValid())
    {
      origin = Corner(large, 0);
      unit = large.GetMaxLength() > 0 ? large.GetMaxLength() : 1;
    }
  }

  /// Of the large sources' axes. Not valid if there are none.
  const vtkBoundingBox& LargeBounds() const { return large; }

  /// Outwards, by at most a sixteenth of its longest side.
  vtkBoundingBox Rounded(const vtkBoundingBox& box) const
  {
    const double side = std::max(box.GetMaxLength(), leastSide);
    const double step = unit * std::exp2(std::floor(std::log2(side / unit)) - 4);
    std::array<double, 6> bounds{};
    for (int index = 0; index < 6; ++index)
    {
      const double steps = (box.GetBound(index) - origin[index / 2]) / step;
      bounds[index] =
        origin[index / 2] + step * (index % 2 == 0 ? std::floor(steps) : std::ceil(steps));
    }
    vtkBoundingBox rounded(bounds.data());
    rounded.AddBox(box);
    return rounded;
  }

  /// Rounds down to `base` times a power of the square root of two.
  static double Rounded(double points, double base)
  {
    return points > base ? base * std::exp2(std::floor(2 * std::log2(points / base)) / 2) : points;
  }

private:
  vtkBoundingBox large;
  Vec3 origin{};
  double unit = 1;
  double leastSide;
};

}

#endif
