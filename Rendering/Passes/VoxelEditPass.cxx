#include "VoxelEditPass.h"

#include "Shaders/constants.h"

namespace vrtl
{

VoxelEditPass::VoxelEditPass(Device& owner, VoxelizePass& voxelized)
  : device(owner)
  , voxels(voxelized)
  , sums(owner, GL_R32UI)
  , counts(owner, GL_R32UI)
  , touched(owner, GL_RG32UI)
{
}

void VoxelEditPass::Prepare() const
{
  Kernel(device, "Edit/apply.comp").Prepare();
}

void VoxelEditPass::Voxelize(
  const DeviceScene& input, const SegmentMarks& marks, const SegmentRuns& whole, const Edit& edit)
{
  for (Buffer* words : { &sums, &counts })
  {
    words->Resize(input.grid.CellCount());
    words->Zero();
  }
  voxels.RunInto(counts, sums, input, whole);
  for (const Recut& recut : edit.recuts)
  {
    voxels.RunInto(counts, sums, input, recut.runs, &marks);
  }
}

void VoxelEditPass::Apply(const Grid& grid, bool subtracts)
{
  touched.Resize(grid.BrickCount());
  Kernel(device, "Edit/apply.comp")
    .Set("subtracts", subtracts)
    .Bind("editSums", sums, GL_RGBA32UI)
    .Bind("editCounts", counts, GL_RGBA32UI)
    .Bind("occupancyOut", voxels.OccupancySums(), GL_RGBA32UI)
    .Bind("countsOut", voxels.Counts(), GL_RGBA32UI)
    .Bind("touchedOut", touched)
    .Run(grid.BrickCount(), 2 * BRICK_CELLS);
}

void VoxelEditPass::Release()
{
  for (Buffer* buffer : { &sums, &counts, &touched })
  {
    buffer->Release();
  }
}

}
