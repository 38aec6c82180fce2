#include "FragmentListPass.h"

#include "Shaders/constants.h"

#include <algorithm>
#include <stdexcept>

namespace vrtl
{
namespace
{

constexpr int Shells = 3 * Grid::MaxResolution;
constexpr int CullingLevels = 4;
/// Segments culled and filled at a time.
constexpr std::size_t ChunkSegments = std::size_t{ 1 } << 20U;

}

FragmentListPass::FragmentListPass(Device& owner, const VoxelizePass& voxelized)
  : device(owner)
  , voxels(voxelized)
  , scan(owner)
  , cullingPyramid(owner)
  , brickOffsets(owner, GL_R32UI)
  , shellSums(owner, GL_R32UI)
  , residentTotal(owner, GL_R32UI)
  , resident(owner, GL_RG32UI)
  , survivors(owner, GL_R32UI)
  , survivorCount(owner, GL_R32UI)
  , entries(owner)
  , sketches(owner)
{
}

std::size_t FragmentListPass::BytesFor(const Scene& scene)
{
  return 4 * std::min(scene.vertexCount, ChunkSegments) + std::size_t{ 8 } * Shells;
}

void FragmentListPass::Configure(std::size_t bytes, bool withSketches)
{
  const std::size_t entryBytes = withSketches ? 8 : 4;
  const std::size_t room = EntryArray::Capacity(device, bytes / entryBytes);
  capacity = room - std::min<std::size_t>(room, STRAY_ENTRIES);
  const std::size_t longest = voxels.GetTotals().longestList;
  if (capacity < longest)
  {
    throw std::runtime_error("The lines through one voxel need " + Mebibytes(longest * entryBytes) +
      ", more than is left of VoxelMemoryLimit.");
  }
  if (entryCount > capacity || withSketches != hasSketches)
  {
    complete = false;
    entryCount = 0;
    entries.Release();
    sketches.Release();
  }
  hasSketches = withSketches;
}

void FragmentListPass::Build(const DeviceScene& input, const GridView& view, const Buffer& wanted)
{
  LayOut(input.grid, view, wanted);
  complete = residentCount == voxels.GetTotals().occupiedCells;
  Fill(input);
}

void FragmentListPass::LayOut(const Grid& grid, const GridView& view, const Buffer& wanted)
{
  brickOffsets.Resize(grid.BrickCount());
  resident.Resize(grid.BrickCount());
  shellSums.Resize(std::size_t{ 2 } * Shells);
  Kernel layout(device, "FragmentList/list_layout.comp");
  layout.With(grid)
    .Set("eyeCell", view.eyeCell)
    .Set("lastShell", Shells)
    .Set("capacity", capacity)
    .Bind("cellMasks", wanted)
    .Bind("bricks", voxels.Bricks())
    .Bind("counts", voxels.Counts())
    .Bind("brickOffsets", brickOffsets)
    .Bind("shellSums", shellSums)
    .Bind("cursorsOut", voxels.ListCursors())
    .Bind("residentOut", resident);
  const auto sumAndScan = [&]
  {
    layout.Switch("STAGE", 0).Run(grid.BrickCount(), BRICK_CELLS);
    return scan.Run(brickOffsets);
  };
  entryCount = sumAndScan();
  if (entryCount > capacity)
  {
    layout.Set("lastShell", LastShellThatFits(layout, grid));
    entryCount = std::min<std::size_t>(sumAndScan(), capacity);
  }
  residentTotal.Resize(1);
  residentTotal.Zero();
  layout.Switch("STAGE", 2)
    .Bind("residentTotal", residentTotal)
    .Run(grid.BrickCount(), BRICK_CELLS);
  residentCount = residentTotal.ReadAll().front();
}

int FragmentListPass::LastShellThatFits(Kernel& layout, const Grid& grid)
{
  shellSums.Zero();
  layout.Switch("STAGE", 1).Run(grid.BrickCount(), BRICK_CELLS);
  const std::vector<std::uint32_t> words = shellSums.ReadAll();
  std::uint64_t total = 0;
  for (std::size_t shell = 0; shell < Shells; ++shell)
  {
    const std::uint64_t sum = words[2 * shell] + (std::uint64_t{ words[2 * shell + 1] } << 32U);
    if (total + sum > capacity)
    {
      // If the very first shell is too large, part of it is built.
      return static_cast<int>(total == 0 ? shell : shell - 1);
    }
    total += sum;
  }
  return Shells;
}

void FragmentListPass::Fill(const DeviceScene& input)
{
  const std::vector<std::uint32_t>& strays = input.scene.straySegments;
  strayCount = strays.size();
  entries.Resize(STRAY_ENTRIES + entryCount);
  entries.WriteHead(strays);
  sketches.Resize(hasSketches ? STRAY_ENTRIES + entryCount : 0);
  sketchRadius = input.scene.largestRadius / input.grid.cellSize + CELL_MARGIN;

  Kernel fill(device, "FragmentList/fill_lists.comp");
  input.ProvideWalk(fill);
  fill.Switch("SKETCHES", hasSketches)
    .Bind("cursorsOut", voxels.ListCursors())
    .Switch("PAGED_LISTS", entries.IsPaged())
    .Set("sketchRadius", sketchRadius);
  entries.Bind(fill, "entriesOut");
  sketches.Bind(fill, "sketchesOut");
  if (complete)
  {
    fill.Run(input.WalkWork());
  }
  else
  {
    FillCulled(input, fill);
  }
}

void FragmentListPass::FillCulled(const DeviceScene& input, Kernel& fill)
{
  cullingPyramid.Reset(input.grid.Bricks(), CullingLevels);
  Kernel(device, "FragmentList/culling_pyramid.comp")
    .With(input.grid)
    .Bind("cellMasks", resident)
    .Bind("levelOut", cullingPyramid.Levels())
    .Run(input.grid.BrickCount(), 2);
  cullingPyramid.Reduce(Pyramid::Reduction::Maximum);

  survivors.Resize(std::min(input.lines.VertexCount(), ChunkSegments));
  Kernel cull(device, "FragmentList/cull_segments.comp");
  cull.With(input.grid, input.lines)
    .Set("cullingLevels", CullingLevels)
    .Bind("cullingPyramid", cullingPyramid.Levels())
    .Bind("survivorsOut", survivors)
    .Bind("survivorCount", survivorCount);
  fill.Switch("CULLED", 1)
    .Bind("resident", resident)
    .Bind("survivors", survivors)
    .Bind("survivorCount", survivorCount);
  for (const auto& [first, end, steps] : input.WalkWork().Slices(device.MaxSteps(), ChunkSegments))
  {
    survivorCount.Assign(std::vector<std::uint32_t>{ 0, 0, 1, 1 });
    cull.Set("firstSegment", first).Run(end - first, 10);
    fill.RunIndirect(survivorCount, 1, steps);
  }
}

void FragmentListPass::Provide(Kernel& kernel) const
{
  kernel.Switch("SKETCHES", hasSketches)
    .Switch("PARTIAL_LISTS", !complete)
    .Switch("PAGED_LISTS", entries.IsPaged())
    .Set("strayCount", strayCount)
    .Set("sketchRadius", sketchRadius)
    .Bind("bricks", voxels.Bricks())
    .Bind("counts", voxels.Counts())
    .Bind("cursors", voxels.ListCursors());
  entries.Bind(kernel, "entries");
  sketches.Bind(kernel, "sketchQuads", GL_RGBA32UI);
}

}
