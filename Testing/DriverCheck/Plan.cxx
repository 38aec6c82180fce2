#include "Plan.h"

#include <fnmatch.h>

namespace vrtl::test
{
namespace
{

Cases AllCases(const std::vector<NamedLines>& given)
{
  // The given sets and the paper's smallest come first. A stand-in gives way to the real set.
  std::vector<NamedLines> first = given;
  std::vector<NamedLines> later;
  for (const NamedLines& set : PaperSets())
  {
    if (std::none_of(given.begin(), given.end(),
          [&](const NamedLines& real) { return real.paper == set.paper; }))
    {
      (set.segments < 1e6 ? first : later).push_back(set);
    }
  }
  Cases cases = { CompileTiming() };
  const auto add = [&](const Cases& more) { cases.insert(cases.end(), more.begin(), more.end()); };
  const auto time = [&](const std::vector<NamedLines>& sets, double opacity, bool isPeer)
  {
    for (const NamedLines& set : sets)
    {
      cases.push_back(TimingOf(set, opacity, isPeer));
    }
  };
  add(GeometryChecks());
  add(LightChecks());
  add(FeatureChecks());
  std::transform(given.begin(), given.end(), std::back_inserter(cases), CheckOf);
  time(first, 1, false);
  time(first, 1, true);
  time(first, 0.1, false);
  for (Case& quick : cases)
  {
    quick.isQuick = true;
  }
  add(StyleChecks());
  add(LargeChecks());
  time(later, 1, false);
  add(MechanismTimings());
  time(first, 0.1, true);
  time(later, 0.1, false);
  time(later, 1, true);
  time(later, 0.1, true);
  return cases;
}

bool Matches(const std::string& pattern, const Case& candidate)
{
  return fnmatch(pattern.c_str(), candidate.name.c_str(), 0) == 0;
}

}

Cases PlanOf(const Options& options, const std::vector<NamedLines>& given)
{
  Cases chosen;
  const std::vector<std::string>& patterns = options.patterns;
  for (const Case& candidate : AllCases(given))
  {
    const auto matches = [&](const std::string& pattern) { return Matches(pattern, candidate); };
    if (patterns.empty() ? candidate.isQuick || !options.isQuick
                         : std::any_of(patterns.begin(), patterns.end(), matches))
    {
      chosen.push_back(candidate);
    }
  }
  for (const std::string& pattern : patterns)
  {
    if (std::none_of(chosen.begin(), chosen.end(),
          [&](const Case& candidate) { return Matches(pattern, candidate); }))
    {
      throw std::invalid_argument("No case is named " + pattern + ". --list names them.");
    }
  }
  return chosen;
}

double Forecast::SecondsOf(const Case& next) const
{
  std::optional<double> least;
  for (const auto& [done, seconds] : past)
  {
    if (!next.series.empty() && done->series == next.series)
    {
      // No time grows faster than the segments.
      const double scaled = seconds * std::max(next.segments / done->segments, 1.0);
      least = std::min(least.value_or(scaled), scaled);
    }
  }
  return least.value_or(0);
}

double PatienceWith(const Case& next, const Options& options)
{
  constexpr double SegmentsOfAnotherLimit = 5e6;
  return options.caseSeconds * (1 + next.segments / SegmentsOfAnotherLimit);
}

double BytesNeededBy(const Case& next)
{
  return next.segments * (next.kind == Case::Kind::Peer ? 400 : 120);
}

}
