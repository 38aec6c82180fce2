#include "PatternPeriod.h"

#include <algorithm>
#include <map>

namespace vrtl
{
namespace
{

/// Thin tubes get a period of more radii, or their marks would fade in a view of all the data.
double LengthOfPeriod(double radius, const vtkBoundingBox& bounds)
{
  return std::clamp(bounds.IsValid() ? bounds.GetMaxLength() / 48 : 0, 16 * radius, 48 * radius);
}

/// How fast the coordinate grows along half of the lines' length. A mean would follow the places
/// where a streamline stands still, and its time runs on.
double TypicalRate(const Source& source, const Processes& processes)
{
  std::vector<double> pairs;
  for (const auto& set : source.input->Sets())
  {
    for (const auto& [logarithm, length] : set->pattern.lengthsByRate)
    {
      pairs.insert(pairs.end(), { logarithm, length });
    }
  }
  pairs = processes.Gather(std::move(pairs));
  std::map<double, double> lengths;
  double left = 0;
  for (std::size_t first = 0; first < pairs.size(); first += 2)
  {
    lengths[pairs[first]] += pairs[first + 1];
    left += pairs[first + 1] / 2;
  }
  for (const auto& [logarithm, length] : lengths)
  {
    left -= length;
    if (left <= 0)
    {
      return std::exp2(logarithm);
    }
  }
  return 1;
}

}

double PatternPeriodOf(
  const Source& source, const Scene::Extent& extent, const Processes& processes)
{
  return source.pattern.kind == 0 || source.pattern.length > 0
    ? source.pattern.length
    : LengthOfPeriod(extent.dataRadius, extent.bulk) * TypicalRate(source, processes);
}

}
