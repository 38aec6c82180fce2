#include "Workload.h"

#include <algorithm>

namespace vrtl
{

void Workload::Append(std::size_t threads, double stepsEach, double stepsInAll)
{
  runs.push_back({ next, threads, std::max(stepsEach, 1.0), stepsInAll });
  next += threads;
}

std::vector<Workload::Slice> Workload::Slices(double maxSteps, std::size_t maxThreads) const
{
  std::vector<Slice> slices;
  for (const Run& run : runs)
  {
    std::size_t first = run.first;
    const auto stepsOf = [&run](std::size_t threads)
    { return std::min(run.stepsInAll, run.stepsEach * static_cast<double>(threads)); };
    const auto surelyFit = static_cast<std::size_t>(std::max(maxSteps / run.stepsEach, 1.0));
    for (std::size_t left = run.threads; left > 0;)
    {
      const std::size_t threads =
        std::min({ left, maxThreads, stepsOf(left) <= maxSteps ? left : surelyFit });
      const double steps = stepsOf(threads);
      if (slices.empty() || slices.back().end != first || slices.back().steps + steps > maxSteps ||
        first + threads - slices.back().first > maxThreads)
      {
        slices.push_back({ first, first, 0 });
      }
      first += threads;
      left -= threads;
      slices.back().end = first;
      slices.back().steps += steps;
    }
  }
  return slices;
}

}
