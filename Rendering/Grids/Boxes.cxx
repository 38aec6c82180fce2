#include "Boxes.h"

#include "Shaders/constants.h"

#include <algorithm>

namespace vrtl
{
namespace
{

using Extent = std::array<int, 3>;

/// Shaders pack a cell into ten bits an axis.
constexpr int MaxAtlasUnits = 1024 / Atlas::Alignment;

Extent UnitsOf(const Box& box)
{
  Extent units = box.grid.cells;
  for (int& side : units)
  {
    side = (side + Atlas::Alignment - 1) / Atlas::Alignment;
  }
  return units;
}

/// Height-map packing: puts each box where it lies lowest.
Atlas Stack(const Boxes& boxes, const std::vector<std::size_t>& order, int width, int depth)
{
  Atlas atlas{ { width * Atlas::Alignment, depth * Atlas::Alignment, 0 },
    std::vector<Extent>(boxes.size()) };
  std::vector<int> heights(static_cast<std::size_t>(width) * depth);
  for (const std::size_t index : order)
  {
    const Extent units = UnitsOf(boxes[index]);
    Extent best = { 0, 0, VTK_INT_MAX };
    for (int y = 0; y + units[1] <= depth; ++y)
    {
      for (int x = 0; x + units[0] <= width; ++x)
      {
        int z = 0;
        for (int row = y; row < y + units[1]; ++row)
        {
          const auto first = heights.begin() + row * width + x;
          z = std::max(z, *std::max_element(first, first + units[0]));
        }
        best = z < best[2] ? Extent{ x, y, z } : best;
      }
    }
    for (int row = best[1]; row < best[1] + units[1]; ++row)
    {
      std::fill_n(heights.begin() + row * width + best[0], units[0], best[2] + units[2]);
    }
    std::transform(best.begin(), best.end(), atlas.places[index].begin(),
      [](int unit) { return unit * Atlas::Alignment; });
    atlas.cells[2] = std::max(atlas.cells[2], (best[2] + units[2]) * Atlas::Alignment);
  }
  return atlas;
}

void LinkOutwards(Boxes& boxes)
{
  for (std::size_t inner = 0; inner + 1 < boxes.size(); ++inner)
  {
    const Vec3 centre = boxes[inner].axes.ToModel(Centre(boxes[inner].grid.ModelBox()));
    const auto outer =
      std::find_if(boxes.begin() + static_cast<std::ptrdiff_t>(inner) + 1, boxes.end() - 1,
        [&](const Box& box) { return Contains(box.grid.ModelBox(), box.axes.FromModel(centre)); });
    boxes[inner].outer = static_cast<int>(outer - boxes.begin());
  }
}

}

Box::Box(const BoxSpec& spec, double scale)
  : axes(spec.axes)
  , grid(spec.Fit(scale))
  , resolution(grid.Resolution())
  , radius(spec.DrawnRadius())
  , trueRadius(spec.radius)
  , points(spec.points)
{
  for (std::size_t axis = 0; spec.isOpen && axis < 3; ++axis)
  {
    margin[axis] = std::clamp(grid.cells[axis] / 16, 4, 16);
    grid.cells[axis] += 2 * margin[axis];
    grid.origin[axis] -= margin[axis] * grid.cellSize;
  }
}

bool Box::Holds(const Vec3& point) const
{
  const Vec3 place = grid.FromModel(axes.FromModel(point));
  bool inside = true;
  for (std::size_t axis = 0; axis < 3; ++axis)
  {
    inside = inside &&
      std::min(place[axis], grid.cells[axis] - place[axis]) > std::max(margin[axis], 1) + 0.01;
  }
  return inside;
}

Signature SignatureOf(const Boxes& boxes)
{
  Signature signature;
  for (const Box& box : boxes)
  {
    signature.Add(
      box.axes, box.grid.origin, box.grid.cellSize, box.grid.cells, box.radius, box.trueRadius);
  }
  return signature;
}

std::optional<Atlas> Atlas::Pack(const Boxes& boxes, const std::vector<bool>& stored)
{
  std::vector<std::size_t> order;
  int width = 1;
  int depth = 1;
  for (std::size_t index = 0; index < boxes.size(); ++index)
  {
    if (stored[index])
    {
      order.push_back(index);
      width = std::max(width, UnitsOf(boxes[index])[0]);
      depth = std::max(depth, UnitsOf(boxes[index])[1]);
    }
  }
  const auto floorOf = [&](std::size_t index)
  { return UnitsOf(boxes[index])[0] * UnitsOf(boxes[index])[1]; };
  std::stable_sort(order.begin(), order.end(),
    [&](std::size_t a, std::size_t b) { return floorOf(a) > floorOf(b); });
  for (; std::max(width, depth) <= MaxAtlasUnits; (depth < width ? depth : width) *= 2)
  {
    Atlas atlas = Stack(boxes, order, width, depth);
    if (atlas.cells[2] <= MaxAtlasUnits * Alignment)
    {
      return atlas;
    }
  }
  return std::nullopt;
}

Boxes NestedBoxes(const Scene& scene, std::vector<BoxSpec> specs, BoxSpec whole,
  const std::function<bool(const Atlas&)>& fits)
{
  const double allPoints = whole.points;
  const auto dropSmallest = [&specs]
  {
    specs.erase(std::min_element(specs.begin(), specs.end(),
      [](const BoxSpec& a, const BoxSpec& b) { return a.points < b.points; }));
  };
  while (specs.size() >= MAX_BOXES)
  {
    dropSmallest();
  }
  for (double scale = 1; !specs.empty();)
  {
    Boxes boxes;
    whole.points = allPoints;
    for (const BoxSpec& spec : specs)
    {
      boxes.emplace_back(spec, scale);
      whole.points = std::max(whole.points - spec.points, 0.0);
    }
    std::stable_sort(boxes.begin(), boxes.end(),
      [](const Box& a, const Box& b) { return a.grid.cellSize < b.grid.cellSize; });
    whole.resolution = ResolutionAlone(scene, whole);
    boxes.emplace_back(whole, scale);
    const std::optional<Atlas> atlas = Atlas::Pack(boxes, std::vector<bool>(boxes.size(), true));
    if (atlas && fits(*atlas))
    {
      LinkOutwards(boxes);
      return boxes;
    }
    // Boxes are dropped before they get as coarse as the outermost one.
    if (scale > 0.35)
    {
      scale *= 0.85;
    }
    else
    {
      dropSmallest();
    }
  }
  return {};
}

}
