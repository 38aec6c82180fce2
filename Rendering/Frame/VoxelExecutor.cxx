#include "VoxelExecutor.h"

namespace vrtl
{
namespace
{

/// The first half of an edit, while the device still holds the old lines.
std::size_t TakeOut(
  Passes& passes, const VoxelPlan& plan, const Edit& edit, const Widening& widening)
{
  const PassTimer::Scope scope(passes.timer, Pass::Voxelize);
  passes.lists.BeginEdit(plan.editsLists.value);
  const Scene& scene = passes.input.scene;
  const double widest = std::max(scene.largestRadius, widening.WidestListed(scene.bounds));
  passes.editMask.Run(edit, widest * (1 + scene.halo));
  if (edit.leaving.empty() && edit.recuts.empty())
  {
    return 0;
  }
  const std::size_t segments = passes.delta.Voxelize(edit.leaving, edit.recuts, plan.sumsOccupancy);
  if (plan.sumsOccupancy)
  {
    passes.occupancy.Apply(passes.delta, true);
  }
  const PassTimer::Scope listing(passes.timer, Pass::FillLists);
  passes.lists.TakeOut(passes.delta);
  return segments;
}

std::size_t PutIn(Passes& passes, const VoxelPlan& plan, const Edit& edit)
{
  const bool adds = !edit.arriving.empty() || !edit.recuts.empty();
  const std::size_t segments =
    adds ? passes.delta.Voxelize(edit.arriving, edit.recuts, plan.sumsOccupancy) : 0;
  if (adds && plan.sumsOccupancy)
  {
    passes.occupancy.Apply(passes.delta, false);
  }
  const PassTimer::Scope listing(passes.timer, Pass::FillLists);
  passes.lists.PutIn(adds ? &passes.delta : nullptr, edit);
  return segments + 2 * passes.editMask.RecutCount();
}

void SendLines(Passes& passes, const VoxelPlan& plan, const Stale& stale, const Widening& widening)
{
  const PassTimer::Scope scope(passes.timer, Pass::Upload);
  const DeviceScene& input = passes.input;
  passes.boxes.Run(widening);
  passes.lines.Run(input.scene, input.hierarchy, stale);
  passes.styles.Run(input.scene, input.grid, widening, stale);
  for (const Recut& recut : stale.edit.recuts)
  {
    if (recut.before.limits != recut.after.limits)
    {
      passes.lines.Cut(recut.runs, plan.update.value == VoxelUpdate::Edit ? &passes.mask : nullptr);
    }
  }
}

/// Has the driver build these side by side, and those of late counts before a frame needs them.
void PreparePrograms(const Passes& passes, const VoxelPlan& plan)
{
  const DeviceScene& input = passes.input;
  passes.voxelizer.MakeKernel({}).Switch("OCCUPANCY", plan.sumsOccupancy).Prepare();
  if (input.scene.Blends())
  {
    passes.overlaps.MakeKernel().Prepare();
  }
  std::vector<const char*> shaders = { "Common/fill.comp", "FragmentList/bricks.comp",
    "Occupancy/occupancy.comp", "Occupancy/pyramid.comp" };
  if (plan.sumsOccupancy &&
    std::any_of(input.allRuns.begin(), input.allRuns.end(),
      [](const SegmentRun& run) { return run.isThinned; }))
  {
    passes.voxelizer.MakeKernel({}).Prepare();
    shaders.insert(shaders.end(),
      { "Thinning/density.comp", "Thinning/fineness.comp", "Thinning/select.comp",
        "FragmentList/coarse_bricks.comp" });
  }
  for (const char* shader : shaders)
  {
    input.MakeOccupancyKernel(shader).Prepare();
  }
}

std::size_t VoxelizeAll(Passes& passes, const VoxelPlan& plan)
{
  passes.delta.Release();
  if (plan.freesCursors)
  {
    passes.lists.ReleaseCursors();
  }
  if (passes.device.IsCompiling())
  {
    PreparePrograms(passes, plan);
  }
  const bool isAll = plan.update.value == VoxelUpdate::All;
  const Buffer* counts = isAll ? &passes.lists.BeginCounts() : nullptr;
  const VoxelizePass::Targets targets = { plan.countsLate.value ? nullptr : counts,
    plan.sumsOccupancy ? &passes.occupancy.BeginSums() : nullptr };
  if (!targets.counts && !targets.sums)
  {
    return 0;
  }
  passes.voxelizer.Run(passes.input.allRuns, targets);
  if (targets.counts)
  {
    passes.lists.FinishCounts();
  }
  return passes.input.scene.segmentCount;
}

}

std::size_t RunVoxelPlan(Passes& passes, const VoxelPlan& plan, const Stale& stale,
  const Widening& widening, Progress& progress)
{
  const Processes& processes = passes.input.scene.processes;
  const VoxelUpdate update = plan.update.value;
  std::size_t segments = 0;
  processes.Together(
    [&]
    {
      segments = update == VoxelUpdate::Edit ? TakeOut(passes, plan, stale.edit, widening) : 0;
      SendLines(passes, plan, stale, widening);
    });
  progress.Reach(Progress::Uploaded);

  const PassTimer::Scope scope(passes.timer, Pass::Voxelize);
  // The pyramid holds the lines of all processes.
  if (processes.Any(update != VoxelUpdate::None))
  {
    processes.Together(
      [&]
      {
        segments += update == VoxelUpdate::None ? 0
          : update == VoxelUpdate::Edit         ? PutIn(passes, plan, stale.edit)
                                                : VoxelizeAll(passes, plan);
      });
    plan.sumsOccupancy ? passes.occupancy.BuildPyramid() : passes.occupancy.Release();
  }
  processes.Together([&] { passes.overlaps.Run(stale.overlaps); });
  passes.clearing.Update(stale);
  progress.Reach(Progress::Voxelized);
  return segments;
}

}
