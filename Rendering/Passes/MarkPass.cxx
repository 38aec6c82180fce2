#include "MarkPass.h"

#include "Shaders/constants.h"

namespace vrtl
{
namespace
{

constexpr std::size_t MarksPerWord = 32;

void AppendPlanes(std::vector<double>& numbers, const std::vector<Vec4>& planes, const Grid& grid)
{
  for (std::size_t index = 0; index < MAX_MOVED_PLANES; ++index)
  {
    const Vec4 keepsAll = { 0, 0, 0, 1e30 };
    const Vec4 plane = index < planes.size() ? grid.PlaneFromModel(planes[index]) : keepsAll;
    numbers.insert(numbers.end(), plane.begin(), plane.end());
  }
}

void MarkRuns(Kernel kernel, const SegmentRuns& runs)
{
  for (const auto& [first, end] : JoinedRanges(runs))
  {
    kernel.Set("firstSegment", first)
      .Set("endSegment", end)
      .Run((end + MarksPerWord - 1) / MarksPerWord - first / MarksPerWord, 3 * MarksPerWord);
  }
}

}

MarkPass::MarkPass(Device& owner, SegmentList& lister)
  : device(owner)
  , segmentList(lister)
  , marks(owner, GL_R32UI)
  , counter(owner, GL_R32UI)
{
}

void MarkPass::Prepare() const
{
  Kernel(device, "Edit/mark.comp").Prepare();
  Kernel(device, "Edit/list_marked.comp").Prepare();
}

void MarkPass::Run(const DeviceScene& input, const Edit& edit, double reach)
{
  marks.Resize(input.lines.VertexCount() / MarksPerWord + 1);
  marks.Zero();
  counter.Resize(1);
  Kernel mark(device, "Edit/mark.comp");
  mark.With(input.lines, input.lines.Thresholds()).Bind("marksOut", marks).Bind("counterOut", counter);
  MarkRuns(Kernel(mark).Set("marksAll", true), edit.leaving);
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
    MarkRuns(mark.Set("movesLimits", recut.before.limits != recut.after.limits)
               .Set("swept", recut.Swept())
               .Set("movesPlanes", recut.before.planes != recut.after.planes)
               .Set("planes", planes)
               .Set("reach", (1.05 * reach + margin) / input.grid.cellSize),
      recut.runs);
  }
  counter.Request(0, 1, [this](const std::uint32_t* count) { recutCount = *count; });
}

void MarkPass::Release()
{
  marks.Release();
  counter.Release();
}

void MarkPass::RunMarked(const Kernel& kernel, const Workload& work) const
{
  segmentList.Run(
    { Kernel(device, "Edit/list_marked.comp").With(*this), MarksPerWord, MarksPerWord + 2 }, kernel,
    work);
}

void MarkPass::RunWalks(
  const DeviceScene& input, Kernel kernel, const SegmentRuns& whole, const Edit& edit) const
{
  input.RunWalks(kernel, whole);
  for (const Recut& recut : edit.recuts)
  {
    for (const DeviceScene::Walk& walk : input.Walks(recut.runs))
    {
      RunMarked(kernel.Set("firstBox", walk.firstBox).Set("endBox", walk.endBox), walk.work);
    }
  }
}

}
