#include "LevelOfDetailPass.h"

namespace vrtl
{

void LevelOfDetailPass::Run(Signature look)
{
  if (!inputs.Replace(look.Add(lists.Version())))
  {
    return;
  }
  constexpr double StepsPerEntry = 8;
  const std::size_t cells = input.grid.CellCount();
  weightedCounts.Resize(cells);
  Workload work;
  work.Append(cells, 2 + StepsPerEntry * LONGEST_LOD_LIST,
    2 * static_cast<double>(cells) + StepsPerEntry * static_cast<double>(lists.Totals().fragments));
  lists.MakeKernel("LevelOfDetail/level_of_detail.comp")
    .Bind("countsOut", weightedCounts)
    .Run(work);
}

void LevelOfDetailPass::Release()
{
  weightedCounts.Release();
  inputs = {};
}

void LevelOfDetailPass::Provide(Kernel& kernel) const
{
  kernel.Bind("counts", weightedCounts).Set("leastLight", LOD_LEAST_LIGHT);
}

}
