#include "BoxSpecs.h"

#include "Lattice.h"
#include "Shaders/constants.h"

#include <algorithm>
#include <utility>

namespace vrtl
{
namespace
{

/// The factor by which a box's cells must be finer than those round it, to be worth its cost. Cells
/// twice as large change the light by about 10 / 255, so the factor is lower for a clump that holds
/// most of the lines.
constexpr double LeastGain = 2.5;
constexpr double LeastGainOfBulk = 1.7;

/// The budget of cells for the sections of all thin clumps, and their least cell size, in radii.
constexpr double SectionCells = 3e6;
constexpr double FinestSectionCell = 4;
constexpr int LongestSection = 448;

/// The large sources of a scene, or the others.
struct Group
{
  const Scene& scene;
  bool isLarge;
};

double RadiusWithin(const Group& group, const vtkBoundingBox& box)
{
  double within = 0;
  double anywhere = 0;
  for (const Scene::Extent& extent : group.scene.extents)
  {
    const double radius = group.isLarge ? extent.plannedRadius : extent.radius;
    if (extent.tubes.IsValid())
    {
      anywhere = std::max(anywhere, radius);
      within = extent.tubes.Intersects(box) ? std::max(within, radius) : within;
    }
  }
  return within > 0 ? within : anywhere;
}

BoxSpec SpecOf(
  const Group& group, const Axes& axes, vtkBoundingBox bounds, double points, bool isOpen)
{
  const Scene& scene = group.scene;
  if (!group.isLarge)
  {
    bounds = axes.rows == Axes().rows ? Lattice(scene).Rounded(bounds) : bounds;
    points = Lattice::Rounded(points, 1);
  }
  BoxSpec spec{ axes, bounds, 0, points, 0, isOpen };
  // A thicker tube widens the grid, which may then meet a thicker one still.
  for (double last = -1; spec.radius > last;)
  {
    last = spec.radius;
    const double reach = last + 0.5 * (bounds.GetMaxLength() + 2 * last);
    spec.radius = std::max(last, RadiusWithin(group, axes.ToModel(Padded(bounds, reach))));
  }
  // Where lines come to a halt, their points gather in a clump no larger than a tube is thick.
  const double thinness = bounds.GetMaxLength() / spec.radius + 2;
  spec.resolution = static_cast<int>(
    std::clamp(2 * thinness, 1.0 * Grid::MinResolution, 1.0 * ResolutionAlone(scene, spec)));
  return spec;
}

Candidate CandidateOf(const BoxSpec& spec, Probes probes)
{
  return { spec, std::move(probes), spec.Fit().cellSize };
}

/// Of a box that is no thinner than `least` along any axis.
double Volume(const vtkBoundingBox& box, double least)
{
  return (box.GetLength(0) + least) * (box.GetLength(1) + least) * (box.GetLength(2) + least);
}

/// A clump with empty space all round it gets its exact bounds, and so the very grid that it would
/// have alone.
std::vector<std::optional<Candidate>> Isolated(
  const Group& group, const Probes& all, const std::vector<Candidate>& dense, double coarsest)
{
  const auto grown = [&](std::size_t index, double share)
  { return Padded(dense[index].spec.bounds, share * dense[index].spec.bounds.GetMaxLength()); };
  constexpr double Near = 0.6;
  std::vector<std::size_t> likely;
  std::vector<vtkBoundingBox> surroundings;
  for (std::size_t index = 0; index < dense.size(); ++index)
  {
    const vtkBoundingBox inner = grown(index, Near);
    const vtkBoundingBox outer = grown(index, 1);
    if (dense[index].cellSize < coarsest &&
      std::none_of(all.begin(), all.end(),
        [&](const Probe& probe)
        { return Contains(outer, probe.position) && !Contains(inner, probe.position); }))
    {
      likely.push_back(index);
      surroundings.push_back(outer);
    }
  }
  const std::vector<Census> counts = TakeCensus(group.scene, group.isLarge, surroundings);
  std::vector<std::optional<Candidate>> isolated(dense.size());
  for (std::size_t i = 0; i < likely.size(); ++i)
  {
    if (counts[i].bounds.IsValid() && grown(likely[i], Near).Contains(counts[i].bounds))
    {
      isolated[likely[i]] = CandidateOf(
        SpecOf(group, {}, counts[i].bounds, counts[i].points, false), dense[likely[i]].probes);
    }
  }
  return isolated;
}

Candidate SectionOf(const Group& group, const Clump& section, double cellsPerPoint)
{
  // The probes are a sample, so their bounds are a little too small.
  vtkBoundingBox bounds = section.bounds;
  bounds.ScaleAboutCenter(1.04, 1.1, 1.1);
  BoxSpec spec = SpecOf(group, section.axes, bounds, section.Points(), true);
  const double finest = FinestSectionCell * spec.radius;
  const double cells = cellsPerPoint * spec.points;
  double cellSize = finest;
  for (int round = 0; round < 4; ++round)
  {
    // A flat section still takes several layers of cells.
    cellSize = std::max(finest, std::cbrt(Volume(bounds, 8 * cellSize) / cells));
  }
  spec.resolution =
    static_cast<int>(std::clamp((bounds.GetMaxLength() + 2 * spec.radius) / cellSize + 3,
      1.0 * Grid::MinResolution, 1.0 * LongestSection));
  return CandidateOf(spec, section.probes);
}

/// Boxes along a clump that is thin, such as a pipe or a sheet; none if one box serves as well.
std::vector<Candidate> Sections(
  const Group& group, const Clump& clump, double cellSize, double allPoints)
{
  const double cellsPerPoint = SectionCells / std::min(allPoints, 8 * clump.Points());
  const std::size_t most =
    std::max<std::size_t>(std::lround(MAX_BOXES / 2.0 * clump.Points() / allPoints), 1);
  std::vector<Candidate> best;
  double bestSize = cellSize / LeastGain;
  for (std::vector<Clump> sections{ Clump::Oriented(clump.probes) };;)
  {
    std::vector<Candidate> candidates;
    double logSum = 0;
    for (const Clump& section : sections)
    {
      logSum +=
        std::log(candidates.emplace_back(SectionOf(group, section, cellsPerPoint)).cellSize);
    }
    const double meanSize = std::exp(logSum / static_cast<double>(sections.size()));
    if (meanSize < bestSize)
    {
      best = std::move(candidates);
      // More sections must be clearly better, since each costs a little.
      bestSize = 0.8 * meanSize;
    }
    if (2 * sections.size() > most || sections.front().probes.size() < 64)
    {
      return best;
    }
    for (const Clump& section : std::exchange(sections, {}))
    {
      const std::array<Clump, 2> halves = section.Halves();
      sections.insert(sections.end(), halves.begin(), halves.end());
    }
  }
}

bool Holds(const Candidate& outer, const Candidate& inner)
{
  const auto inside = std::count_if(inner.probes.begin(), inner.probes.end(),
    [&](const Probe& probe)
    { return Contains(outer.spec.bounds, outer.spec.axes.FromModel(probe.position)); });
  return 10 * static_cast<std::size_t>(inside) >= 9 * inner.probes.size();
}

bool IsWorthIt(const Candidate& inner, const Candidate& outer)
{
  const bool isBulk = 2 * inner.spec.points > outer.spec.points;
  const double cell = outer.cellSize;
  const auto pointsPerCell = [cell](const BoxSpec& spec)
  { return spec.points * cell * cell * cell / Volume(spec.bounds, cell); };
  // In much finer cells than that, every tube would be in most lists.
  return inner.cellSize > 0.45 * inner.spec.radius &&
    cell > (isBulk ? LeastGainOfBulk : LeastGain) * inner.cellSize &&
    (isBulk || pointsPerCell(inner.spec) > std::max(8 * pointsPerCell(outer.spec), 1.0));
}

}

Grid BoxSpec::Fit(double scale) const
{
  // Cells smaller than a widened tube are smaller than a few pixels, and only lengthen the lists.
  const double finest =
    widening > 0 ? 0.95 * wideningExcess * bounds.GetMaxLength() / widening : resolution;
  return Grid::Fit(bounds, DrawnRadius(), oversize,
    std::max(static_cast<int>(std::min(scale * resolution, finest)), Grid::MinResolution));
}

int ResolutionAlone(const Scene& scene, const BoxSpec& spec)
{
  return scene.settings.resolution > 0
    ? scene.settings.resolution
    : Grid::DefaultResolution(spec.bounds, spec.radius, spec.points);
}

std::vector<Candidate> FindCandidates(
  const Scene& scene, bool ofLarge, const Probes& own, const Probes& around, const BoxSpec& whole)
{
  const Group group{ scene, ofLarge };
  const std::vector<Clump> clumps = FindClumps(own, MAX_BOXES + MAX_BOXES / 2);
  std::vector<Candidate> dense;
  for (const Clump& clump : clumps)
  {
    const vtkBoundingBox bounds = Padded(clump.bounds, 0.02 * clump.bounds.GetMaxLength());
    dense.push_back(CandidateOf(SpecOf(group, {}, bounds, clump.Points(), true), clump.probes));
  }
  const auto isolated = Isolated(group, around, dense, whole.Fit().cellSize / LeastGainOfBulk);
  std::vector<Candidate> candidates;
  for (std::size_t index = 0; index < clumps.size(); ++index)
  {
    if (isolated[index])
    {
      candidates.push_back(*isolated[index]);
    }
    if (!isolated[index] || isolated[index]->cellSize > LeastGainOfBulk * dense[index].cellSize)
    {
      candidates.push_back(dense[index]);
    }
    if (scene.settings.resolution == 0 &&
      dense[index].cellSize > LeastGain * FinestSectionCell * dense[index].spec.radius)
    {
      const std::vector<Candidate> sections =
        Sections(group, clumps[index], dense[index].cellSize, whole.points);
      candidates.insert(candidates.end(), sections.begin(), sections.end());
    }
  }
  return candidates;
}

std::vector<BoxSpec> ChooseBoxes(std::vector<Candidate> candidates, const BoxSpec& whole)
{
  std::vector<Candidate> kept = { CandidateOf(whole, {}) };
  std::stable_sort(candidates.begin(), candidates.end(),
    [](const Candidate& a, const Candidate& b) { return a.cellSize > b.cellSize; });
  for (Candidate& candidate : candidates)
  {
    const auto outer = std::find_if(kept.rbegin(), kept.rend() - 1,
      [&](const Candidate& other) { return Holds(other, candidate); });
    if (IsWorthIt(candidate, *outer))
    {
      kept.push_back(std::move(candidate));
    }
  }
  std::vector<BoxSpec> specs;
  std::transform(kept.rbegin(), kept.rend() - 1, std::back_inserter(specs),
    [](const Candidate& candidate) { return candidate.spec; });
  return specs;
}

}
