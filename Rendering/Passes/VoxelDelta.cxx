#include "VoxelDelta.h"

#include "Shaders/constants.h"

namespace vrtl
{

std::size_t VoxelDelta::Voxelize(
  const SegmentRuns& whole, const std::vector<Recut>& recuts, bool withOccupancy)
{
  Signature current = Signature().Add(withOccupancy, recuts.size());
  for (const SegmentRun& run : whole)
  {
    current.Add(run.version);
  }
  // What a recut takes depends on the mask, which has no version.
  if (!inputs.Replace(current) && recuts.empty())
  {
    return 0;
  }
  counts.Resize(input.grid.CellCount());
  counts.Zero();
  sums.Resize(withOccupancy ? counts.Size() : 0);
  sums.Zero();
  const VoxelizePass::Targets targets = { &counts, withOccupancy ? &sums : nullptr };
  voxelizer.Run(whole, targets);
  for (const Recut& recut : recuts)
  {
    voxelizer.Run(recut.runs, targets, true);
  }
  return SegmentsOf(whole);
}

void VoxelDelta::Apply(const Buffer& changes, const Buffer& target, bool subtracts)
{
  touched.Resize(input.grid.BrickCount());
  Kernel(input.device, "Edit/apply.comp")
    .Set("subtracts", subtracts)
    .Bind("changes", changes, GL_RGBA32UI)
    .Bind("wordsOut", target, GL_RGBA32UI)
    .Bind("touchedOut", touched)
    .Run(touched.Size(), BRICK_CELLS);
}

void VoxelDelta::Release()
{
  for (Buffer* buffer : { &sums, &counts, &touched })
  {
    buffer->Release();
  }
  inputs = {};
}

}
