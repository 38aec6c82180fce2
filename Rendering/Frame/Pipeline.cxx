// The half of the pipeline that brings the device up to date with the scene.

#include "Pipeline.h"

#include "Common/Stopwatch.h"
#include "MemoryPlan.h"

namespace vrtl
{

Pipeline::Pipeline(Device& owner, const Scene& shown)
  : device(owner)
  , scene(shown)
  , grid(hierarchy.Storage())
  , boxes(owner, hierarchy)
  , lines(owner)
  , styles(owner)
  , input{ shown, hierarchy, grid, boxes, lines, styles }
  , cellList(owner)
  , segmentList(owner)
  , voxels(owner, segmentList)
  , occupancy(owner)
  , timer(owner)
  , lists(owner, input, voxels, occupancy, cellList, segmentList, timer)
  , levelOfDetail(owner, voxels, lists.OfCells())
  , editor(owner, input, voxels, lists, cellList, segmentList, timer)
  , shading(owner, voxels, occupancy, cellList)
  , clearing(owner, input)
  , overlaps(owner)
  , groups(owner)
  , tracer(owner, groups)
  , lightRays(owner, groups)
  , progress(owner.Window(), shown)
{
}

bool Pipeline::NeedsOccupancy() const
{
  return scene.hasOcclusion || scene.hasShadows || scene.settings.showsOccupancy ||
    (scene.settings.culling && hierarchy.IsPlain());
}

void Pipeline::Prepare(const View& view)
{
  progress.BeginFrame();
  timer.BeginFrame();
  lists.BeginFrame();
  report = {};
  viewPixels = static_cast<std::size_t>(view.size[0]) * view.size[1];
  device.traffic = {};
  planningSeconds = 0;
  if (!scene.tracesLight)
  {
    lightRays.Release();
  }
  Focus(view);
}

void Pipeline::JudgeRoom()
{
  const MemoryPlan plan(scene, viewPixels);
  const std::uint64_t fragments = voxels.GetTotals().fragments;
  device.isRoomy = plan.IsRoomy(grid, fragments);
  // A scene that is mostly empty cells pays for edits only once it has had one.
  lists.OfCells().LetTakeSums(
    !device.isRoomy || !(wasEdited || plan.IsWordPerCellSmall(grid, fragments)));
}

void Pipeline::Focus(const View& view)
{
  const Stopwatch stopwatch;
  widening.Update(scene, view);
  const Replan replan = changes.OfBoxes(scene);
  planner.Update(scene, replan, widening, viewPixels, device.MaxBufferTexels(), hierarchy);
  JudgeRoom();
  if (!device.isRoomy || !scene.Blends())
  {
    levelOfDetail.Release();
  }
  // Processes sum their occupancy cell by cell, and cannot agree on more in the midst of a frame.
  // Light that is found pixel by pixel comes from the boxes out of sight too.
  const bool needsAll = scene.processes.AreSeveral() || scene.tracesLight || scene.surfaceShader;
  // A zoom that rebuilds the lists would soon do so again, for a box that comes into sight.
  const bool zooms = replan == Replan::None && !widening.ListsServe(scene, hierarchy);
  hierarchy.Focus(view, scene, needsAll || zooms);
  widening.ChooseListedSize(scene, hierarchy, replan == Replan::AllSources);
  if (NeedsOccupancy() && !hasPyramid)
  {
    changes.ForgetVoxels();
  }
  const bool hasSums = !lists.OfCells().HaveTakenSums() && voxels.AreAllCounted();
  const Stale stale = changes.Find(scene, hierarchy, widening, device.isRoomy, hasSums);
  planningSeconds += stopwatch.Seconds();
  scene.processes.Together(
    [&]
    {
      if (stale.voxels == Stale::Voxels::Some)
      {
        editor.TakeOut(stale.edit, widening);
      }
      const PassTimer::Scope scope(timer, Pass::Upload);
      boxes.Run(widening);
      lines.Run(scene, hierarchy, stale);
      styles.Run(scene, grid, widening, stale);
    });
  overlaps.Drop(scene, stale);
  progress.Reach(Progress::Uploaded);
  if (scene.processes.Any(stale.voxels != Stale::Voxels::None))
  {
    Voxelize(stale);
    JudgeRoom();
  }
  {
    const PassTimer::Scope scope(timer, Pass::Voxelize);
    clearing.Update(stale);
  }
  progress.Reach(Progress::Voxelized);
}

void Pipeline::Voxelize(const Stale& stale)
{
  const PassTimer::Scope scope(timer, Pass::Voxelize);
  ++report.voxelizations;
  wasEdited = wasEdited || stale.isPartial;
  shading.Drop();
  scene.processes.Together(
    [&]
    {
      if (stale.voxels == Stale::Voxels::Some)
      {
        report.segmentsVoxelized += editor.PutIn(stale.edit);
      }
      else if (stale.voxels != Stale::Voxels::None || lists.OfCells().HaveTakenSums())
      {
        VoxelizeAll(stale);
      }
    });
  hasPyramid = NeedsOccupancy();
  if (hasPyramid)
  {
    voxels.WithSumsOfAll(
      scene.processes, [&] { scene.processes.Together([&] { occupancy.Run(input, voxels); }); });
  }
}

void Pipeline::VoxelizeAll(const Stale& stale)
{
  if (stale.voxels != Stale::Voxels::Occupancy)
  {
    lists.Drop(stale.linesRest);
  }
  editor.Release();
  if (device.IsCompiling())
  {
    voxels.Prepare(input, NeedsOccupancy());
    if (NeedsOccupancy())
    {
      occupancy.Prepare();
    }
  }
  const bool haveMoved = stale.voxels == Stale::Voxels::All && !stale.linesRest;
  if (haveMoved && lists.WantsLateCounts() && MemoryPlan(scene, viewPixels).AllowsLateCounts(grid))
  {
    voxels.RunUncounted(input);
  }
  else
  {
    voxels.Run(input, NeedsOccupancy());
  }
  report.segmentsVoxelized += scene.segmentCount;
}

FrameReport Pipeline::Report(Extra extra)
{
  if (extra == Extra::AllCounts)
  {
    // That is no part of the frame.
    const Traffic ofFrame = device.traffic;
    voxels.CountRest(input);
    device.traffic = ofFrame;
  }
  FrameReport result = report;
  result.segments = scene.segmentCount;
  result.grid = hierarchy.Main().grid.cells;
  result.boxes = hierarchy.All().size();
  result.fragments = voxels.GetTotals().fragments;
  result.occupiedVoxels = voxels.GetTotals().occupiedCells;
  lists.AddTo(result);
  result.deviceBytes = device.Bytes();
  result.traffic = device.traffic;
  result.hostSeconds = planningSeconds + lines.HostSeconds();
  result.seconds = timer.HostSeconds();
  for (int pass = 0; extra == Extra::PassTimes && pass < PassCount; ++pass)
  {
    result.passSeconds[pass] = timer.Read(pass);
  }
  return result;
}

}
