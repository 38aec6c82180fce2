#include "Scan.h"

#include "Shaders/constants.h"

namespace vrtl
{

std::uint32_t Scan::Run(const Buffer& values)
{
  const auto runLevel = [&](std::size_t level, bool downwards)
  {
    const Buffer& finer = level == 0 ? values : levels[level - 1];
    Kernel(device, "FragmentList/scan.comp")
      .Switch("DOWNWARDS", downwards)
      .Set("valueCount", finer.Size())
      .Bind("values", finer)
      .Bind("coarser", levels[level])
      .Run(levels[level].Size(), SCAN_FAN_IN);
  };
  std::size_t depth = 0;
  for (std::size_t count = values.Size(); depth == 0 || count > 1; ++depth)
  {
    count = (count + SCAN_FAN_IN - 1) / SCAN_FAN_IN;
    if (depth == levels.size())
    {
      levels.emplace_back(device, GL_R32UI);
    }
    levels[depth].Resize(count);
    runLevel(depth, false);
  }
  const std::uint32_t total = levels[depth - 1].ReadAll().front();
  levels[depth - 1].Zero();
  while (depth > 0)
  {
    runLevel(--depth, true);
  }
  return total;
}

}
