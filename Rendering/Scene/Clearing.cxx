#include "Clearing.h"

#include "Scene.h"

#include <set>

namespace vrtl
{
namespace
{

/// At a Clearing of 1, one important line behind a tube divides its opacity by this.
constexpr double DeepestFading = 64;
constexpr double AboveAll = 2 * 65535.0;

double ClearingOf(const Source& source)
{
  return source.forcedOpaque || source.settings.showsOccupancy ? 0 : source.material.clearing;
}

double StrengthFor(double clearing)
{
  return std::pow(DeepestFading, clearing) - 1;
}

/// The least ones below the top, on all processes.
std::vector<double> FadingImportances(const Scene& scene, double top)
{
  std::set<double> found;
  for (const PlacedSet& set : scene.sets)
  {
    if (ClearingOf(scene.sources[set.source]) > 0)
    {
      found.insert(Clearing::ImportancesOf(scene, set)[0]);
      found.insert(set.lines->importances.least.begin(), set.lines->importances.least.end());
    }
  }
  const std::vector<double> all = scene.processes.Gather({ found.begin(), found.end() });
  found = { all.begin(), all.end() };
  return { found.begin(), found.lower_bound(top) };
}

/// A few importances each get a level. Many are divided into fifths, and a tube must then be a
/// fifth more important to count, so that no tube fades before its equals.
void ChooseLevels(const std::vector<double>& fading, Clearing& clearing)
{
  const bool areFew = fading.size() <= Clearing::MaxLevels;
  const double step = (clearing.top - fading.front()) / (Clearing::MaxLevels + 1);
  const auto startOf = [&](std::size_t level)
  {
    return !areFew            ? fading.front() + static_cast<double>(level) * step
      : level < fading.size() ? fading[level]
                              : clearing.top;
  };
  clearing.levelCount = std::min(fading.size(), Clearing::MaxLevels);
  for (std::size_t level = 0; level < Clearing::MaxLevels; ++level)
  {
    const bool isUsed = level < clearing.levelCount;
    clearing.starts[level] = isUsed ? startOf(level) : AboveAll;
    clearing.ends[level] = isUsed ? startOf(level + 1) : 2 * AboveAll;
    clearing.thresholds[level] = areFew ? clearing.starts[level] : clearing.ends[level];
  }
}

}

double Clearing::StrengthOf(const Scene& scene, const PlacedSet& set)
{
  return StrengthFor(ClearingOf(scene.sources[set.source]));
}

std::array<double, 2> Clearing::ImportancesOf(const Scene& scene, const PlacedSet& set)
{
  const Importances& own = set.lines->importances;
  const double ofSource = std::round(65535 * scene.sources[set.source].material.importance);
  return own.values.empty() ? std::array{ ofSource, ofSource }
                            : std::array<double, 2>{ 1.0 * *own.least.begin(), 1.0 * own.greatest };
}

std::optional<Clearing> Clearing::Of(const Scene& scene)
{
  Clearing clearing;
  double most = 0;
  for (std::size_t index = scene.sources.size(); index-- > 0;)
  {
    const double own = scene.extents[index].axes.IsValid() ? ClearingOf(scene.sources[index]) : 0;
    clearing.painter = own > 0 ? index : clearing.painter;
    most = std::max(most, own);
  }
  if (most == 0)
  {
    return std::nullopt;
  }
  for (const PlacedSet& set : scene.sets)
  {
    clearing.top = std::max(clearing.top, ImportancesOf(scene, set)[1]);
  }
  clearing.top = scene.processes.Max(clearing.top);
  const std::vector<double> fading = FadingImportances(scene, clearing.top);
  if (fading.empty())
  {
    return std::nullopt;
  }
  ChooseLevels(fading, clearing);
  clearing.greatestStrength = clearing.leastStrength = StrengthFor(most);
  clearing.ownLightShare = std::min(2 * most, 1.0);
  for (const PlacedSet& set : scene.sets)
  {
    const bool isAmong =
      ImportancesOf(scene, set)[0] <= clearing.thresholds[clearing.levelCount - 1];
    clearing.leastStrength =
      std::min(clearing.leastStrength, isAmong ? StrengthOf(scene, set) : INFINITY);
  }
  return clearing;
}

}
