#include "Fades.h"

#include <algorithm>

namespace vrtl
{
namespace
{

/// Of a box's length.
constexpr double LongestFade = 0.35;
/// Ratios of the lines that cross a margin to those inside the box. The fade grows from the first
/// to the second.
constexpr double SparseCrossing = 0.1;
constexpr double DenseCrossing = 0.4;

bool IsHeldByPeer(const Boxes& boxes, const Box& own, const Vec3& point)
{
  return std::any_of(boxes.begin(), boxes.end(),
    [&](const Box& box)
    { return box.grid.cellSize < 1.5 * own.grid.cellSize && box.Holds(point); });
}

/// How many lines run along an axis through the low margin, the inside and the high margin.
using Crossings = std::array<double, 3>;

void AddCrossings(
  const Boxes& boxes, const Box& box, const Probe& probe, std::array<Crossings, 3>& crossings)
{
  const Vec3 start = box.grid.FromModel(box.axes.FromModel(probe.position));
  const Vec3 step = (1 / box.grid.cellSize) * box.axes.FromModel(probe.step);
  for (std::size_t axis = 0; axis < 3; ++axis)
  {
    const std::array<int, 4> walls = { 0, box.margin[axis], box.grid.cells[axis] - box.margin[axis],
      box.grid.cells[axis] };
    for (std::size_t band = 0; band < 3; ++band)
    {
      const double from = std::max<double>(start[axis] + std::min(step[axis], 0.0), walls[band]);
      const double to = std::min<double>(start[axis] + std::max(step[axis], 0.0), walls[band + 1]);
      if (from >= to)
      {
        continue;
      }
      const Vec3 middle =
        probe.position + (0.5 * (from + to) - start[axis]) / step[axis] * probe.step;
      if (Contains(box.grid.ModelBox(), box.axes.FromModel(middle)) &&
        (band == 1 || !IsHeldByPeer(boxes, box, middle)))
      {
        crossings[axis][band] += probe.points * (to - from) / (walls[band + 1] - walls[band]);
      }
    }
  }
}

}

Fade FadeOf(const Boxes& boxes, std::size_t index, const Probes& probes)
{
  const Box& box = boxes[index];
  Fade fade{ { 1, 1, 1 }, { 1, 1, 1 } };
  if (box.margin[0] == 0)
  {
    return fade;
  }
  std::array<Crossings, 3> crossings{};
  for (const Probe& probe : probes)
  {
    AddCrossings(boxes, box, probe, crossings);
  }
  for (std::size_t axis = 0; axis < 3; ++axis)
  {
    const auto width = [&](std::size_t band)
    {
      const double within = crossings[axis][1];
      const double share = within > 0 ? crossings[axis][band] / within : 0;
      return box.margin[axis] +
        LongestFade * (box.grid.cells[axis] - 2 * box.margin[axis]) *
        std::clamp((share - SparseCrossing) / (DenseCrossing - SparseCrossing), 0.0, 1.0);
    };
    fade.low[axis] = width(0);
    fade.high[axis] = width(2);
  }
  return fade;
}

}
