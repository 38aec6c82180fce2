#include "Clumps.h"

#include <vtkMath.h>

#include <algorithm>
#include <numeric>

namespace vrtl
{
namespace
{

/// Fewer probes than this may lie together by chance.
constexpr std::size_t LeastProbes = 8;
/// A clump ends where the density falls to this share of its peak.
constexpr double EdgeDensity = 1.0 / 16;

/// Counts probes in cubic bins, `side` of them along the longest side of the bounds.
class Histogram
{
public:
  Histogram(const Clump& clump, int side)
    : binSize(clump.bounds.GetMaxLength() / side)
    , stride(side + 2)
    , counts(static_cast<std::size_t>(stride) * stride * stride)
  {
    const Vec3 low = Corner(clump.bounds, 0);
    for (const Probe& probe : clump.probes)
    {
      const Vec3 place = (1 / binSize) * (probe.position - low);
      // With a border of empty bins, the flood fill needs no bounds checks.
      const auto along = [&](int axis)
      { return 1 + static_cast<int>(std::fmin(place[axis], side - 1)); };
      ++counts[bins.emplace_back(along(0) + stride * (along(1) + stride * along(2)))];
    }
    peak = static_cast<int>(std::max_element(counts.begin(), counts.end()) - counts.begin());
  }

  std::size_t PeakCount() const { return counts[peak]; }

  /// The probes in the dense bins that are connected to the densest.
  Probes RoundPeak(const Probes& probes) const
  {
    const double least = EdgeDensity * static_cast<double>(PeakCount());
    std::vector<char> reached(counts.size());
    reached[peak] = 1;
    for (std::vector<int> open{ peak }; !open.empty();)
    {
      const int bin = open.back();
      open.pop_back();
      for (int step = 0; step < 27; ++step)
      {
        const int next = bin + step % 3 - 1 + stride * (step / 3 % 3 - 1 + stride * (step / 9 - 1));
        if (reached[next] == 0 && counts[next] >= least)
        {
          reached[next] = 1;
          open.push_back(next);
        }
      }
    }
    Probes dense;
    for (std::size_t index = 0; index < probes.size(); ++index)
    {
      if (reached[bins[index]] != 0)
      {
        dense.push_back(probes[index]);
      }
    }
    return dense;
  }

  double binSize;

private:
  int stride;
  std::vector<unsigned int> counts;
  std::vector<int> bins;
  int peak = 0;
};

Probes Within(const Probes& probes, const vtkBoundingBox& box)
{
  Probes inside;
  std::copy_if(probes.begin(), probes.end(), std::back_inserter(inside),
    [&](const Probe& probe) { return Contains(box, probe.position); });
  return inside;
}

/// Zooms in on the densest place, as long as most bins round it are empty.
Clump DensestClump(Clump view)
{
  while (view.bounds.GetMaxLength() > 0)
  {
    Histogram histogram(view, 16);
    if (histogram.PeakCount() < 2 * LeastProbes)
    {
      histogram = Histogram(view, 8);
    }
    if (histogram.PeakCount() < LeastProbes)
    {
      break;
    }
    Clump dense(histogram.RoundPeak(view.probes));
    // A bin may have cut off the edge of the clump, which finer bins will tell.
    Clump closer(Within(view.probes, Padded(dense.bounds, histogram.binSize)));
    if (closer.bounds.GetMaxLength() > 0.75 * view.bounds.GetMaxLength())
    {
      return dense;
    }
    view = std::move(closer);
  }
  return view;
}

}

Clump::Clump(Probes held, const Axes& along)
  : probes(std::move(held))
  , axes(along)
{
  Vec3 low = { VTK_DOUBLE_MAX, VTK_DOUBLE_MAX, VTK_DOUBLE_MAX };
  Vec3 high = -1.0 * low;
  for (const Probe& probe : probes)
  {
    const Vec3 place = axes.FromModel(probe.position);
    for (std::size_t axis = 0; axis < 3; ++axis)
    {
      low[axis] = std::min(low[axis], place[axis]);
      high[axis] = std::max(high[axis], place[axis]);
    }
  }
  bounds.SetBounds(low[0], high[0], low[1], high[1], low[2], high[2]);
}

Clump Clump::Oriented(Probes held)
{
  Vec3 mean{};
  for (const Probe& probe : held)
  {
    mean = mean + (1 / static_cast<double>(held.size())) * probe.position;
  }
  std::array<Vec3, 3> spread{};
  for (const Probe& probe : held)
  {
    const Vec3 offset = probe.position - mean;
    for (std::size_t row = 0; row < 3; ++row)
    {
      spread[row] = spread[row] + offset[row] * offset;
    }
  }
  std::array<Vec3, 3> columns{};
  std::array<double*, 3> spreadRows = { spread[0].data(), spread[1].data(), spread[2].data() };
  std::array<double*, 3> columnRows = { columns[0].data(), columns[1].data(), columns[2].data() };
  Vec3 variances{};
  vtkMath::Jacobi(spreadRows.data(), variances.data(), columnRows.data());
  Axes axes;
  for (std::size_t axis = 0; axis < 3; ++axis)
  {
    axes.rows[axis] = { columns[0][axis], columns[1][axis], columns[2][axis] };
  }
  return Clump(std::move(held), axes);
}

double Clump::Points() const
{
  return std::accumulate(probes.begin(), probes.end(), 0.0,
    [](double sum, const Probe& probe) { return sum + probe.points; });
}

std::array<Clump, 2> Clump::Halves() const
{
  Probes sorted = probes;
  std::sort(sorted.begin(), sorted.end(),
    [this](const Probe& a, const Probe& b)
    { return Dot(a.position, axes.rows[0]) < Dot(b.position, axes.rows[0]); });
  // Without the overlap, the gap between two probes would lie in neither half.
  const auto half = static_cast<std::ptrdiff_t>(std::min(sorted.size() / 2 + 2, sorted.size()));
  return { Oriented({ sorted.begin(), sorted.begin() + half }),
    Oriented({ sorted.end() - half, sorted.end() }) };
}

std::vector<Clump> FindClumps(Probes probes, std::size_t most)
{
  std::vector<Clump> clumps;
  while (probes.size() >= LeastProbes && clumps.size() < most)
  {
    const Clump& clump = clumps.emplace_back(DensestClump(Clump(probes)));
    const vtkBoundingBox taken = Padded(clump.bounds, 0.05 * clump.bounds.GetMaxLength());
    probes.erase(std::remove_if(probes.begin(), probes.end(),
                   [&](const Probe& probe) { return Contains(taken, probe.position); }),
      probes.end());
  }
  return clumps;
}

}
