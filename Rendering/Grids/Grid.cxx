#include "Grid.h"

#include "Shaders/constants.h"

#include <algorithm>

namespace vrtl
{
namespace
{

/// A cell and a little on either side, for the ring of shaded cells.
constexpr double BorderCells = 2.1;

double CellSize(const vtkBoundingBox& bounds, double radius, int resolution)
{
  return (bounds.GetMaxLength() + 2 * radius) / (resolution - BorderCells);
}

/// The most cells that one thread walks: a diagonal segment through the whole grid.
double LongestWalk(double radiusInCells, int resolution)
{
  const double across = 2 * std::sqrt(2.0) * radiusInCells + 3;
  return resolution * across * across;
}

}

Grid Grid::Fit(const vtkBoundingBox& bounds, double radius, double oversize, int resolution)
{
  // Cells far finer than the tubes only lengthen the lists.
  while (resolution > MinResolution &&
    LongestWalk(oversize * radius / CellSize(bounds, radius, resolution), resolution) > MaxWalk)
  {
    --resolution;
  }
  Grid grid;
  grid.cellSize = CellSize(bounds, radius, resolution);
  for (int axis = 0; axis < 3; ++axis)
  {
    const double side = (bounds.GetLength(axis) + 2 * radius) / grid.cellSize + BorderCells;
    grid.cells[axis] = std::min(static_cast<int>(std::ceil(side)), resolution);
    grid.origin[axis] = Centre(bounds)[axis] - 0.5 * grid.cellSize * grid.cells[axis];
  }
  return grid;
}

int Grid::DefaultResolution(const vtkBoundingBox& bounds, double radius, double points)
{
  const double cube = 128 * std::cbrt(std::clamp(points / PointsForFullResolution, 0.125, 1.0));
  const vtkBoundingBox tubes = Padded(bounds, radius);
  const double longest = tubes.GetMaxLength();
  // A flat or thin box gets about as many cells as a compact one.
  double fullness = 2;
  for (int axis = 0; axis < 3; ++axis)
  {
    fullness *= tubes.GetLength(axis) / longest;
  }
  const double byShape = cube / std::cbrt(std::clamp(fullness, 0.125, 1.0));
  const double byRadius = longest / radius;
  return static_cast<int>(std::max(std::min(byShape, byRadius), 2.0 * MinResolution));
}

int Grid::Resolution() const
{
  return *std::max_element(cells.begin(), cells.end());
}

std::array<int, 3> Grid::Bricks() const
{
  std::array<int, 3> bricks{};
  std::transform(cells.begin(), cells.end(), bricks.begin(),
    [](int count) { return (count + BRICK_SIDE - 1) / BRICK_SIDE; });
  return bricks;
}

std::size_t Grid::BrickCount() const
{
  const std::array<int, 3> bricks = Bricks();
  return static_cast<std::size_t>(bricks[0]) * bricks[1] * bricks[2];
}

std::size_t Grid::CellCount() const
{
  return BrickCount() * BRICK_CELLS;
}

Matrix4 Grid::FromGrid(const Grid& other, const Axes& axes) const
{
  const Vec3 shift = FromModel(axes.FromModel(other.origin));
  Matrix4 matrix = Identity;
  for (std::size_t row = 0; row < 3; ++row)
  {
    const Vec4 numbers = ToVec4(other.cellSize / cellSize * axes.rows[row], shift[row]);
    std::copy(numbers.begin(), numbers.end(), &matrix[4 * row]);
  }
  return matrix;
}

Vec4 Grid::PlaneFromModel(const Vec4& plane) const
{
  const Vec3 normal = ToVec3(plane.data());
  const double length = std::max(Length(normal), 1e-300);
  return ToVec4((1 / length) * normal, (Dot(normal, origin) + plane[3]) / length / cellSize);
}

vtkBoundingBox Grid::ModelBox() const
{
  return { origin[0], origin[0] + cellSize * cells[0], origin[1], origin[1] + cellSize * cells[1],
    origin[2], origin[2] + cellSize * cells[2] };
}

}
