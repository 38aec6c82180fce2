#ifndef vrtl_Grids_Grid_h
#define vrtl_Grids_Grid_h

#include "Axes.h"

namespace vrtl
{

/// Cubic cells over a box of any aspect. Grid space is the model moved and scaled so that a cell
/// is a unit cube.
struct Grid
{
  static constexpr int MinResolution = 16;
  static constexpr int MaxResolution = 512;
  /// The most cells that one thread may walk.
  static constexpr double MaxWalk = 50000;
  /// Fewer points get fewer cells, or zeroing and shading the grid would take most of a frame.
  static constexpr double PointsForFullResolution = 131072;

  /// Covers tubes round axes within `bounds`, with a layer of empty cells outside, using at most
  /// `resolution` cells on the longest side. Some tubes may be `oversize` times as thick.
  static Grid Fit(const vtkBoundingBox& bounds, double radius, double oversize, int resolution);
  static int DefaultResolution(const vtkBoundingBox& bounds, double radius, double points);

  int Resolution() const;
  std::array<int, 3> Bricks() const;
  std::size_t BrickCount() const;
  /// Those of whole bricks, which is what is stored.
  std::size_t CellCount() const;

  Vec3 FromModel(const Vec3& point) const { return (1 / cellSize) * (point - origin); }
  Vec4 PlaneFromModel(const Vec4& plane) const;
  Matrix4 ModelFromGrid() const { return Grid().FromGrid(*this, {}); }
  /// From the space of a grid along the model's axes, if this one lies along `axes`.
  Matrix4 FromGrid(const Grid& other, const Axes& axes) const;
  vtkBoundingBox ModelBox() const;

  template <typename Kernel>
  void Provide(Kernel& kernel) const
  {
    kernel.Set("gridCells", cells).Set("gridBricks", Bricks());
  }

  Vec3 origin{};
  double cellSize = 1;
  std::array<int, 3> cells{};
};

}

#endif
