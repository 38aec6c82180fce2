#include "VoxelizePass.h"

namespace vrtl
{

Kernel VoxelizePass::MakeKernel(const Targets& targets) const
{
  // Counting is a uniform and no switch, so that the sums are the same to the bit without it.
  return input.MakeOccupancyKernel("Voxelize/voxelize.comp")
    .Switch("OCCUPANCY", targets.sums != nullptr)
    .Set("counts", targets.counts != nullptr)
    .Set("leastRadius", input.scene.settings.Uses(PhoneWire) ? 0.5 : 0)
    .Set("sumsOnlyListed", input.scene.settings.showsOccupancy)
    .Bind("countsOut", targets.counts)
    .Bind("sumsOut", targets.sums);
}

void VoxelizePass::Run(const SegmentRuns& runs, const Targets& targets, bool isMasked)
{
  Kernel kernel = MakeKernel(targets);
  SegmentRuns unthinned;
  for (const SegmentRun& run : runs)
  {
    if (!run.isThinned || !targets.sums)
    {
      unthinned.push_back(run);
      continue;
    }
    thinning.Measure(run);
    // Unless they are to be counted, the segments that thinning leaves out need no thread.
    const bool selects = !targets.counts && !isMasked && input.hierarchy.IsPlain();
    if (selects)
    {
      thinning.Select(run, mask);
    }
    input.RunWalks(
      kernel.With(thinning).Set("isThinned", true), { run }, selects || isMasked ? &mask : nullptr);
  }
  input.RunWalks(kernel.Set("isThinned", false), unthinned, isMasked ? &mask : nullptr);
}

}
