#include "Scan.h"

#include "Shaders/constants.h"

namespace vrtl
{

void Scan::Run(const Buffer& values, std::size_t count, const ReadBack::Receiver& receiver)
{
  const auto runLevel = [&](std::size_t level, bool downwards)
  {
    const Buffer& finer = level == 0 ? values : levels[level - 1];
    Kernel(device, "FragmentList/scan.comp")
      .Set("downwards", downwards)
      .Set("valueCount", level == 0 ? count : finer.Size())
      .Bind("values", finer)
      .Bind("coarser", levels[level])
      .Run(levels[level].Size(), SCAN_FAN_IN);
  };
  std::size_t depth = 0;
  for (std::size_t sums = count; depth == 0 || sums > 1; ++depth)
  {
    sums = (sums + SCAN_FAN_IN - 1) / SCAN_FAN_IN;
    if (depth == levels.size())
    {
      levels.emplace_back(device, GL_R32UI);
    }
    levels[depth].Resize(sums);
    runLevel(depth, false);
  }
  if (receiver)
  {
    levels[depth - 1].Request(0, 1, receiver);
  }
  levels[depth - 1].Zero();
  while (depth > 0)
  {
    runLevel(--depth, true);
  }
}

}
