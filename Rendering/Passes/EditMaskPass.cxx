#include "EditMaskPass.h"

#include "Shaders/constants.h"

namespace vrtl
{
namespace
{

constexpr double StepsOfSegment = 3;

std::array<Vec4, MAX_MOVED_PLANES> PlanesIn(const Grid& grid, const Cut& cut)
{
  std::array<Vec4, MAX_MOVED_PLANES> planes{};
  for (std::size_t index = 0; index < planes.size(); ++index)
  {
    const Vec4 keepsAll = { 0, 0, 0, 1e30 };
    planes[index] = index < cut.planes.size() ? grid.PlaneFromModel(cut.planes[index]) : keepsAll;
  }
  return planes;
}

}

void EditMaskPass::Run(const Edit& edit, double reach)
{
  mask.Clear(input.lines.VertexCount());
  counter.Resize(1);
  Kernel select = input.MakeKernel("Edit/select.comp").Bind("counterOut", counter);
  mask.Add(Kernel(select).Set("selectsAll", true), edit.leaving, StepsOfSegment);
  recutCount = 0;
  if (edit.recuts.empty())
  {
    return;
  }
  counter.Zero();
  const double margin = 2 * CELL_MARGIN * input.hierarchy.All().back().grid.cellSize;
  for (const Recut& recut : edit.recuts)
  {
    mask.Add(
      select.Set("movesLimits", recut.before.limits != recut.after.limits)
        .Set("swept", recut.Swept())
        .Set("movesPlanes", recut.before.planes != recut.after.planes)
        .Set("planes",
          std::array{ PlanesIn(input.grid, recut.before), PlanesIn(input.grid, recut.after) })
        .Set("reach", (1.05 * reach + margin) / input.grid.cellSize),
      recut.runs, StepsOfSegment);
  }
  counter.Request(0, 1, [this](const std::uint32_t* count) { recutCount = *count; });
}

}
