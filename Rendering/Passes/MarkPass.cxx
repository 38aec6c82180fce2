#include "MarkPass.h"

#include "Shaders/constants.h"

namespace vrtl
{
namespace
{

constexpr double StepsOfSegment = 3;

void AppendPlanes(std::vector<double>& numbers, const std::vector<Vec4>& planes, const Grid& grid)
{
  for (std::size_t index = 0; index < MAX_MOVED_PLANES; ++index)
  {
    const Vec4 keepsAll = { 0, 0, 0, 1e30 };
    const Vec4 plane = index < planes.size() ? grid.PlaneFromModel(planes[index]) : keepsAll;
    numbers.insert(numbers.end(), plane.begin(), plane.end());
  }
}

}

MarkPass::MarkPass(Device& owner, SegmentList& lister)
  : device(owner)
  , marks(owner, lister)
  , counter(owner, GL_R32UI)
{
}

void MarkPass::Prepare() const
{
  Kernel(device, "Edit/mark.comp").Prepare();
  marks.Prepare();
}

void MarkPass::Run(const DeviceScene& input, const Edit& edit, double reach)
{
  marks.Clear(input.lines.VertexCount());
  counter.Resize(1);
  Kernel mark(device, "Edit/mark.comp");
  mark.With(input.lines, input.lines.Thresholds()).Bind("counterOut", counter);
  marks.Add(Kernel(mark).Set("marksAll", true), edit.leaving, StepsOfSegment);
  recutCount = 0;
  if (edit.recuts.empty())
  {
    return;
  }
  counter.Zero();
  const double margin = 2 * CELL_MARGIN * input.hierarchy.All().back().grid.cellSize;
  for (const Recut& recut : edit.recuts)
  {
    std::vector<double> planes;
    AppendPlanes(planes, recut.before.planes, input.grid);
    AppendPlanes(planes, recut.after.planes, input.grid);
    marks.Add(mark.Set("movesLimits", recut.before.limits != recut.after.limits)
                .Set("swept", recut.Swept())
                .Set("movesPlanes", recut.before.planes != recut.after.planes)
                .Set("planes", planes)
                .Set("reach", (1.05 * reach + margin) / input.grid.cellSize),
      recut.runs, StepsOfSegment);
  }
  counter.Request(0, 1, [this](const std::uint32_t* count) { recutCount = *count; });
}

void MarkPass::Release()
{
  marks.Release();
  counter.Release();
}

}
