#include "Editor.h"

namespace vrtl
{

Editor::Editor(Device& owner, const DeviceScene& shown, VoxelizePass& voxelized, ViewLists& listed,
  CellList& cellList, SegmentList& segmentList, PassTimer& passTimer)
  : input(shown)
  , voxels(voxelized)
  , viewLists(listed)
  , lists(listed.OfCells())
  , timer(passTimer)
  , marker(owner, segmentList)
  , voxelEdit(owner, voxelized)
  , listEdit(owner, voxelized, voxelEdit, lists, cellList)
{
}

void Editor::Prepare() const
{
  const Scene& scene = input.scene;
  if (scene.sets.size() > 1 || scene.HasThreshold() || scene.Clipping() != 0)
  {
    marker.Prepare();
    voxelEdit.Prepare();
    listEdit.Prepare();
  }
}

void Editor::TakeOut(const Edit& edit, const Widening& widening)
{
  const PassTimer::Scope scope(timer, Pass::Voxelize);
  viewLists.BeginEdit();
  if (!lists.AreComplete() || voxels.GetTotals().longestList > ListEditPass::LongestList)
  {
    lists.Drop();
  }
  else
  {
    listEdit.Begin(input.grid);
  }
  if (edit.leaving.empty() && edit.recuts.empty())
  {
    return;
  }
  const Scene& scene = input.scene;
  const double widest = std::max(scene.largestRadius, widening.WidestListed(scene.bounds));
  marker.Run(input, edit, widest * (1 + scene.halo));
  if (!edit.undoesLast)
  {
    voxelEdit.Voxelize(input, marker.Marks(), edit.leaving, edit);
  }
  voxels.Forget(edit.leaving);
  voxelEdit.Subtract(input.grid);
  if (lists.AreComplete())
  {
    const PassTimer::Scope listing(timer, Pass::FillLists);
    listEdit.Remove(input.grid, marker.Marks());
  }
}

std::size_t Editor::PutIn(const Edit& edit)
{
  for (const Recut& recut : edit.recuts)
  {
    if (recut.before.limits != recut.after.limits)
    {
      marker.Marks().Run(input.lines.CutKernel(), WorkOn(recut.runs, ThresholdPass::StepsEach));
    }
  }
  const bool adds = !edit.arriving.empty() || !edit.recuts.empty();
  if (adds)
  {
    voxelEdit.Voxelize(input, marker.Marks(), edit.arriving, edit);
    voxelEdit.Add(input.grid);
  }
  if (adds && lists.AreComplete())
  {
    const PassTimer::Scope listing(timer, Pass::FillLists);
    listEdit.MakeRoom(input.grid);
  }
  voxels.Summarise(input.grid);
  if (adds && lists.AreComplete())
  {
    const PassTimer::Scope listing(timer, Pass::FillLists);
    if (listEdit.EnsureRoom(input.grid))
    {
      const Kernel fill = lists.FillKernel(input).Set("areComplete", true);
      input.RunWalks(fill, edit.arriving);
      for (const Recut& recut : edit.recuts)
      {
        input.RunWalks(fill, recut.runs, &marker.Marks());
      }
    }
    else
    {
      lists.Drop();
    }
  }
  return SegmentsOf(edit.arriving) + (edit.undoesLast ? 0 : SegmentsOf(edit.leaving)) +
    (edit.recuts.empty() ? 0 : 2 * marker.RecutCount());
}

void Editor::Release()
{
  marker.Release();
  voxelEdit.Release();
  listEdit.Release();
}

}
