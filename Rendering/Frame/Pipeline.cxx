#include "Pipeline.h"

#include "Common/Stopwatch.h"
#include "MemoryBudget.h"
#include "Rendering/Plan/Policy.h"
#include "TraceExecutor.h"
#include "VoxelExecutor.h"

namespace vrtl
{

Pipeline::Pipeline(Device& owner, const Scene& shown)
  : device(owner)
  , scene(shown)
  , passes(owner, shown, hierarchy, changes.Runs())
  , progress(owner.Window(), shown)
{
}

Facts Pipeline::GetFacts() const
{
  const FragmentLists& lists = passes.lists;
  return { scene, hierarchy, recent,
    { passes.occupancy.HasPyramid(), passes.occupancy.HasSums(), lists.State(), lists.Totals(),
      lists.Format(), passes.clearing.Fitted() },
    MemoryBudget(scene, viewPixels)
      .Left(hierarchy.Storage(), lists.Totals().fragments, device.MaxBufferTexels()) };
}

void Pipeline::BeginFrame(const View& view)
{
  report = {};
  device.traffic = {};
  passes.timer.BeginFrame();
  passes.lists.ResetTally();
  passes.rayQueue.work = {};
  passes.shading.shadedCells = 0;
  progress.BeginFrame();
  viewPixels = static_cast<std::size_t>(view.size[0]) * view.size[1];
  UpdateVoxels(view);
}

void Pipeline::SetView(const View& view)
{
  // Several processes store all boxes, since they cannot agree on more in the midst of a frame.
  if (hierarchy.See(view) && !scene.processes.AreSeveral())
  {
    UpdateVoxels(view);
  }
}

void Pipeline::UpdateVoxels(const View& view)
{
  const Stopwatch stopwatch;
  boxFitter.Update(scene, view, changes.OfBoxes(scene), { viewPixels, device.MaxBufferTexels() },
    widening, hierarchy);
  const Facts facts = GetFacts();
  const Stale stale = changes.Find(scene, hierarchy, widening, facts.memory.hasSpare);
  const VoxelPlan plan = PlanVoxels(facts, stale);
  report.hostSeconds += stopwatch.Seconds();

  device.hasSpareMemory = facts.memory.hasSpare;
  report.segmentsVoxelized += RunVoxelPlan(passes, plan, stale, widening, progress);
  recent.Note(plan);
  FreeOptionalBuffers();
  if (plan.update.value != VoxelUpdate::None || stale.segmentsAnywhere)
  {
    report.plan.voxels = plan;
    ++report.voxelizations;
  }
}

void Pipeline::CountAll(bool onlyPart)
{
  passes.lists.CountAll(onlyPart);
  FreeOptionalBuffers();
}

void Pipeline::FreeOptionalBuffers()
{
  device.hasSpareMemory = GetFacts().memory.hasSpare;
  if (!device.hasSpareMemory)
  {
    passes.occupancy.ReleaseSums();
  }
  if (!device.hasSpareMemory || !scene.Blends())
  {
    passes.levelOfDetail.Release();
  }
  if (!scene.tracesLight)
  {
    passes.lightRays.Release();
  }
}

double Pipeline::TraceSample(
  const View& view, const Rays& rays, const Picture& picture, RayClock* clock)
{
  const GridView gridView(view, hierarchy.Storage(), hierarchy.Anchor());
  double seconds = 0;
  // A plan is void if it lacks the counts, or if its tile lists overflow. The next one knows that.
  for (bool isDone = false; !isDone;)
  {
    const TracePlan plan = PlanTrace(GetFacts(), view, rays, passes.shading.StaleIn(gridView));
    report.plan.traces.insert(report.plan.traces.end(), rays.sample == 0 ? 1 : 0, plan);
    if (plan.countsAllFirst.value)
    {
      const PassTimer::Scope scope(passes.timer, Pass::Voxelize);
      CountAll(false);
      continue;
    }
    TraceExecutor executor(passes, plan, view, gridView, rays, picture);
    executor.RunBeforeRays(Look(), progress);
    const Stopwatch stopwatch;
    const TraceOutcome outcome = executor.RunRays(clock);
    seconds += stopwatch.Seconds();
    recent.Note(plan, view, outcome);
    if (rays.wantsTracedLight && plan.readsLists)
    {
      lacksListsForLight = !plan.tracesLight.value;
    }
    isDone = !outcome.tilesOverflowed;
  }
  progress.Reach(Progress::Traced);
  return seconds;
}

bool Pipeline::WorkAhead(const View& view, const Rays& rays)
{
  const TracePlan plan = PlanTrace(GetFacts(), view, rays, StaleLight::None);
  if (plan.countsAllFirst.value)
  {
    CountAll(true);
    return true;
  }
  if (plan.lists.value != ListedCells::All)
  {
    return false;
  }
  passes.lists.SetFormat(plan.format);
  const bool lacksAny = passes.lists.State() != ListState::Complete;
  passes.lists.FillAll(true);
  return lacksAny;
}

FrameReport Pipeline::Report(Extra extra)
{
  const FragmentLists& lists = passes.lists;
  if (extra == Extra::AllCounts)
  {
    // This counting is no part of the frame's traffic.
    const Traffic ofFrame = device.traffic;
    CountAll(false);
    device.traffic = ofFrame;
  }
  FrameReport result = report;
  result.segments = scene.segmentCount;
  result.grid = hierarchy.Main().grid.cells;
  result.boxes = hierarchy.All().size();
  result.fragments = lists.Totals().fragments;
  result.occupiedVoxels = lists.Totals().occupiedCells;
  result.visibleVoxels =
    lists.State() == ListState::Complete ? result.occupiedVoxels : lists.GetTally().cells;
  result.listBuilds = lists.GetTally().builds;
  result.listEntries = lists.GetTally().entries;
  result.tileEntries = passes.tileLists.EntryCount();
  result.work = passes.rayQueue.work;
  result.shadedCells = passes.shading.shadedCells;
  result.deviceBytes = device.Bytes();
  result.traffic = device.traffic;
  result.hostSeconds += passes.lines.HostSeconds();
  result.seconds = passes.timer.HostSeconds();
  for (int pass = 0; extra == Extra::PassTimes && pass < PassCount; ++pass)
  {
    result.passSeconds[pass] = passes.timer.Read(pass);
  }
  return result;
}

}
