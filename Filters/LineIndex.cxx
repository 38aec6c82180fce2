#include "LineIndex.h"

#include "LinePoints.h"

#include <limits>

namespace vrtl
{
namespace
{

constexpr vtkIdType StretchSegments = 20;
constexpr double StretchesPerBin = 16;

float RoundedUp(double value)
{
  constexpr double Most = std::numeric_limits<float>::max();
  return std::nextafter(static_cast<float>(std::clamp(value, -Most, Most)), INFINITY);
}

}

void LineIndex::Bounds::Add(const Bounds& other)
{
  for (std::size_t axis = 0; axis < 3; ++axis)
  {
    low[axis] = std::min(low[axis], other.low[axis]);
    high[axis] = std::max(high[axis], other.high[axis]);
  }
}

bool LineIndex::Bounds::MayMeet(const Region& region) const
{
  return low[0] <= high[0] &&
    region.MayMeet({ low[0], low[1], low[2] }, { high[0], high[1], high[2] });
}

std::vector<LineIndex::Stretch> LineIndex::StretchesOf(vtkPolyData* lines)
{
  std::vector<Stretch> all;
  LinePoints reader(lines);
  for (vtkIdType line = 0; line < lines->GetNumberOfLines(); ++line)
  {
    const vtkIdType count = reader.Count(line);
    for (vtkIdType first = 0; first < std::max(count - 1, std::min<vtkIdType>(count, 1));
         first += StretchSegments)
    {
      Vec3 low = { INFINITY, INFINITY, INFINITY };
      Vec3 high = -1.0 * low;
      for (const Vec3& point : reader.Read(line, first, StretchSegments + 1))
      {
        for (std::size_t axis = 0; axis < 3 && IsFinite(point); ++axis)
        {
          low[axis] = std::min(low[axis], point[axis]);
          high[axis] = std::max(high[axis], point[axis]);
        }
      }
      if (IsFinite(low))
      {
        all.push_back({ { { -RoundedUp(-low[0]), -RoundedUp(-low[1]), -RoundedUp(-low[2]) },
                          { RoundedUp(high[0]), RoundedUp(high[1]), RoundedUp(high[2]) } },
          line, first });
      }
    }
  }
  return all;
}

LineIndex::LineIndex(vtkPolyData* lines)
{
  const std::vector<Stretch> unsorted = StretchesOf(lines);
  const auto side = static_cast<std::size_t>(
    std::clamp(std::cbrt(static_cast<double>(unsorted.size()) / StretchesPerBin), 1.0, 32.0));
  // The walls follow the stretches' quantiles, so that a dense core or a stray point does no harm.
  std::array<std::vector<float>, 3> walls;
  for (std::size_t axis = 0; axis < 3; ++axis)
  {
    std::vector<float> some;
    for (std::size_t index = 0; index < unsorted.size(); index += 1 + unsorted.size() / 4096)
    {
      some.push_back(unsorted[index].bounds.low[axis]);
    }
    std::sort(some.begin(), some.end());
    for (std::size_t wall = 1; wall < side; ++wall)
    {
      walls[axis].push_back(some[wall * some.size() / side]);
    }
  }
  bins.resize(side * side * side);
  std::vector<std::size_t> binOf;
  for (const Stretch& stretch : unsorted)
  {
    std::size_t bin = 0;
    for (std::size_t axis = 0; axis < 3; ++axis)
    {
      bin = bin * side +
        (std::upper_bound(walls[axis].begin(), walls[axis].end(), stretch.bounds.low[axis]) -
          walls[axis].begin());
    }
    binOf.push_back(bin);
    bins[bin].bounds.Add(stretch.bounds);
    ++bins[bin].end;
  }
  std::size_t taken = 0;
  for (Bin& bin : bins)
  {
    const std::size_t count = bin.end;
    bin.begin = bin.end = taken;
    taken += count;
  }
  stretches.resize(unsorted.size());
  for (std::size_t index = 0; index < unsorted.size(); ++index)
  {
    stretches[bins[binOf[index]].end++] = unsorted[index];
  }
}

std::vector<bool> LineIndex::Meeting(vtkPolyData* lines, const Region& region) const
{
  std::vector<bool> meets(lines->GetNumberOfLines());
  LinePoints reader(lines);
  for (const Bin& bin : bins)
  {
    const std::size_t end = bin.bounds.MayMeet(region) ? bin.end : bin.begin;
    for (std::size_t index = bin.begin; index < end; ++index)
    {
      const Stretch& stretch = stretches[index];
      if (!meets[stretch.line] && stretch.bounds.MayMeet(region))
      {
        meets[stretch.line] =
          region.MeetsLine(reader.Read(stretch.line, stretch.firstPoint, StretchSegments + 1));
      }
    }
  }
  return meets;
}

}
