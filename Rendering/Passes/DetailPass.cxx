#include "DetailPass.h"

#include "Shaders/constants.h"

namespace vrtl
{

DetailPass::DetailPass(Device& owner, const VoxelizePass& voxelized, const FragmentListPass& listed)
  : device(owner)
  , voxels(voxelized)
  , lists(listed)
  , reducedCounts(owner, GL_R32UI)
{
}

Kernel DetailPass::MakeKernel(const DeviceScene& input) const
{
  Kernel kernel(device, "Detail/reduce.comp");
  lists.ProvideForWriting(kernel);
  return kernel.With(input.lines, input.styles, lists).Bind("countsOut", reducedCounts);
}

void DetailPass::Run(const DeviceScene& input, Signature look)
{
  if (!reduced.Replace(look.Add(lists.LayoutNumber())))
  {
    return;
  }
  constexpr double StepsPerEntry = 8;
  const VoxelizePass::Totals& totals = voxels.GetTotals();
  const std::size_t cells = input.grid.CellCount();
  reducedCounts.Resize(cells);
  Workload work;
  work.Append(cells, 2 + StepsPerEntry * LONGEST_REDUCED_LIST,
    2 * static_cast<double>(cells) + StepsPerEntry * static_cast<double>(totals.fragments));
  MakeKernel(input).Run(work);
}

void DetailPass::Release()
{
  reducedCounts.Release();
  reduced = {};
}

}
