#ifndef vrtl_Grids_Boxes_h
#define vrtl_Grids_Boxes_h

#include "BoxSpecs.h"

#include <functional>

namespace vrtl
{

/// One uniform grid of a scene.
struct Box
{
  Box(const BoxSpec& spec, double scale);

  Vec3 ModelCorner(int corner) const { return axes.ToModel(Corner(grid.ModelBox(), corner)); }

  /// Whether a point of the model lies inside the margin, by more than rounding.
  bool Holds(const Vec3& point) const;

  Axes axes;
  /// Along `axes`, with the margin.
  Grid grid;
  /// The cells on each side that it shares with the boxes round it.
  std::array<int, 3> margin{};
  /// Cells on the longest side, without the margin.
  int resolution;
  /// Of the thickest tube that it is planned for: as it may be drawn, and as it stops light.
  double radius;
  double trueRadius;
  double points;
  /// The box in which its shadows go on; -1 for the outermost.
  int outer = -1;
};

/// The finest first, and last the one that holds everything.
using Boxes = std::vector<Box>;

Signature SignatureOf(const Boxes& boxes);

/// One grid that stores the cells of several boxes side by side.
struct Atlas
{
  /// Boxes begin at multiples of this, so that they share no texel on any level of a pyramid.
  static constexpr int Alignment = 32;
  static constexpr int PyramidLevels = 6;

  /// Leaves out the boxes that are not `stored`. Nothing if the rest are too many for one grid.
  static std::optional<Atlas> Pack(const Boxes& boxes, const std::vector<bool>& stored);

  std::array<int, 3> cells{};
  std::vector<std::array<int, 3>> places;
};

/// Gives the specs and the whole their grids, coarser or fewer until their atlas `fits`. Empty if
/// no spec is left. Collective if `fits` is.
Boxes NestedBoxes(const Scene& scene, std::vector<BoxSpec> specs, BoxSpec whole,
  const std::function<bool(const Atlas&)>& fits);

}

#endif
