#include "FragmentListPass.h"

#include "Shaders/constants.h"

#include <algorithm>
#include <stdexcept>

namespace vrtl
{
namespace
{

/// With room for the margins of a box.
constexpr int Shells = 3 * (Grid::MaxResolution + Atlas::Alignment);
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
  capacity = EntryArray::Capacity(device, bytes / entryBytes);
  const std::size_t longest = voxels.GetTotals().longestList;
  if (capacity < longest)
  {
    throw std::runtime_error("The lines through one voxel need " + Mebibytes(longest * entryBytes) +
      ", more than is left of VoxelMemoryLimit.");
  }
  if (entryCount + reserved + tileRoom > capacity || withSketches != hasSketches)
  {
    complete = false;
    entryCount = 0;
    reserved = 0;
    tileRoom = 0;
    entries.Release();
    sketches.Release();
  }
  hasSketches = withSketches;
}

std::size_t FragmentListPass::MostToReserve(std::size_t bytes) const
{
  const std::size_t most =
    std::min(EntryArray::Capacity(device, entryCount + bytes / EntryBytes()), capacity);
  return most - std::min(most, entryCount + tileRoom);
}

bool FragmentListPass::MakeRoomForTiles(std::size_t count, bool besideLists)
{
  if (count + (besideLists ? voxels.GetTotals().fragments : 0) > capacity)
  {
    return false;
  }
  if (count > tileRoom || (!besideLists && !complete))
  {
    complete = false;
    entryCount = 0;
    tileRoom = count;
    reserved = besideLists ? std::min(reserved, capacity - count) : 0;
    Allocate();
  }
  return true;
}

void FragmentListPass::Allocate()
{
  entries.Resize(FirstTileEntry() + tileRoom);
  sketches.Resize(hasSketches ? FirstTileEntry() + tileRoom : 0);
}

void FragmentListPass::Build(const DeviceScene& input, const GridView& view, const Buffer& wanted)
{
  LayOut(input, view, wanted);
  complete = residentCount == voxels.GetTotals().occupiedCells;
  Fill(input);
}

void FragmentListPass::LayOut(const DeviceScene& input, const GridView& view, const Buffer& wanted)
{
  const Grid& grid = input.grid;
  brickOffsets.Resize(grid.BrickCount());
  resident.Resize(grid.BrickCount());
  shellSums.Resize(std::size_t{ 2 } * Shells);
  Kernel layout(device, "FragmentList/list_layout.comp");
  layout.With(input.boxes)
    .Set("eye", view.eye)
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
    layout.Switch("STAGE", 0).Run(grid.BrickCount(), BRICK_CELLS + MAX_BOXES);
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
    .Run(grid.BrickCount(), BRICK_CELLS + MAX_BOXES);
  residentCount = residentTotal.ReadAll().front();
}

int FragmentListPass::LastShellThatFits(Kernel& layout, const Grid& grid)
{
  shellSums.Zero();
  layout.Switch("STAGE", 1).Run(grid.BrickCount(), BRICK_CELLS + MAX_BOXES);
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
  tileRoom = complete && entryCount + tileRoom <= capacity ? tileRoom : 0;
  reserved = complete ? std::min(reserved, capacity - entryCount - tileRoom) : 0;
  Allocate();
  thickestRadius = input.nest.Main().radius / input.grid.cellSize;

  Kernel fill(device, "FragmentList/fill_lists.comp");
  input.ProvideWalk(fill);
  ProvideForWriting(fill);
  fill.Switch("CULLED", !complete)
    .Bind("resident", resident)
    .Bind("cursorsOut", voxels.ListCursors());
  if (!complete && input.nest.IsPlain())
  {
    FillCulled(input, fill);
  }
  else
  {
    input.RunWalks(fill);
  }
}

void FragmentListPass::ProvideForWriting(Kernel& kernel) const
{
  kernel.Switch("SKETCHES", hasSketches)
    .Switch("PAGED_LISTS", entries.IsPaged())
    .Set("thickestRadius", thickestRadius);
  entries.Bind(kernel, "entriesOut");
  sketches.Bind(kernel, "sketchesOut");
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
  survivorCount.Resize(4);
  Kernel cull(device, "FragmentList/cull_segments.comp");
  cull.With(input.grid, input.lines)
    .Set("cullingLevels", CullingLevels)
    .Bind("cullingPyramid", cullingPyramid.Levels())
    .Bind("survivorsOut", survivors)
    .Bind("survivorCount", survivorCount);
  fill.Bind("survivors", survivors).Bind("survivorCount", survivorCount);
  for (const auto& [first, end, steps] :
    input.Walks().front().work.Slices(device.MaxSteps(), ChunkSegments))
  {
    survivorCount.ResetDispatchArguments();
    cull.Set("firstSegment", first).Run(end - first, 10);
    fill.RunIndirect(survivorCount, 1, steps);
  }
}

void FragmentListPass::Provide(Kernel& kernel) const
{
  kernel.Switch("SKETCHES", hasSketches)
    .Switch("PARTIAL_LISTS", !complete)
    .Switch("PAGED_LISTS", entries.IsPaged())
    .Set("thickestRadius", thickestRadius)
    .Bind("bricks", voxels.Bricks())
    .Bind("counts", voxels.Counts())
    .Bind("cursors", voxels.ListCursors());
  entries.Bind(kernel, "entries");
  sketches.Bind(kernel, "sketchQuads", GL_RGBA32UI);
}

}
