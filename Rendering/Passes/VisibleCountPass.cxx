#include "VisibleCountPass.h"

#include "Shaders/constants.h"

namespace vrtl
{

VisibleCountPass::VisibleCountPass(Device& owner, VoxelizePass& voxelized, SegmentList& lister)
  : device(owner)
  , voxels(voxelized)
  , suspected(owner, GL_RG32UI)
  , windows(owner, GL_RG32UI)
  , marks(owner, lister)
{
}

std::size_t VisibleCountPass::BytesFor(const Scene& scene, const Grid& grid)
{
  return (8 + 8 * 8) * grid.BrickCount() + scene.vertexCount / 8;
}

bool VisibleCountPass::Suits(const DeviceScene& input)
{
  // Thicker tubes need ever more pieces to tell which cells they may touch.
  constexpr double Thickest = 0.75;
  return input.hierarchy.IsPlain() && input.boxes.ThickestRadius() < Thickest;
}

Kernel VisibleCountPass::MarkKernel(const DeviceScene& input) const
{
  Kernel mark(device, "Culling/mark_near.comp");
  input.styles.ProvideShapes(mark);
  return mark.With(input.grid, input.lines).Bind("windows", windows);
}

void VisibleCountPass::Prepare(const DeviceScene& input) const
{
  Kernel(device, "Culling/suspect.comp").Prepare();
  Kernel(device, "Culling/begin_count.comp").Prepare();
  MarkKernel(input).Prepare();
  marks.Prepare();
  voxels.PrepareLateCounts(input);
}

const Buffer& VisibleCountPass::Suspect(const Grid& grid, const Buffer& wanted)
{
  suspected.Resize(grid.BrickCount());
  Kernel(device, "Culling/suspect.comp")
    .Bind("occupancySums", voxels.OccupancySums(), GL_RGBA32UI)
    .Bind("countsOut", voxels.Counts(), GL_RGBA32UI)
    .Bind("suspectedOut", suspected)
    .Bind("wantedOut", wanted)
    .Run(grid.BrickCount(), BRICK_CELLS);
  return suspected;
}

void VisibleCountPass::Run(const DeviceScene& input, const Buffer& wanted)
{
  windows.Resize(8 * input.grid.BrickCount());
  Kernel(device, "Culling/begin_count.comp")
    .With(input.grid)
    .Bind("wanted", wanted)
    .Bind("bricks", voxels.HasBricks() ? voxels.Bricks() : suspected)
    .Bind("countsOut", voxels.Counts(), GL_RGBA32UI)
    .Bind("windowsOut", windows, GL_RGBA32UI)
    .Run(input.grid.BrickCount(), 12 + BRICK_CELLS);
  const SegmentRuns runs = AllRuns(input.scene);
  marks.Clear(input.lines.VertexCount());
  marks.Add(MarkKernel(input), runs, 2 + MOST_NEAR_PIECES);
  marks.Run(voxels.CountKernel(input), input.Walks(runs).front().work);
  if (!voxels.HasBricks())
  {
    voxels.SummariseCounted(input.grid, wanted);
  }
}

void VisibleCountPass::Release()
{
  suspected.Release();
  windows.Release();
  marks.Release();
}

}
