#include "FragmentListPass.h"

#include "Shaders/constants.h"

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace vrtl
{
namespace
{

/// With room for the margins of a box.
constexpr int Shells = 3 * (Grid::MaxResolution + Atlas::Alignment);
constexpr int CullingLevels = 4;

}

FragmentListPass::FragmentListPass(
  Device& owner, const VoxelizePass& voxelized, SegmentList& lister)
  : device(owner)
  , voxels(voxelized)
  , segmentList(lister)
  , scan(owner)
  , cullingPyramid(owner)
  , brickOffsets(owner, GL_R32UI)
  , shellSums(owner, GL_R32UI)
  , residentTotal(owner, GL_R32UI)
  , resident(owner, GL_RG32UI)
  , ownCursors(owner, GL_R32UI)
  , entries(std::make_unique<EntryArray>(owner))
  , sketches(std::make_unique<EntryArray>(owner))
{
}

std::size_t FragmentListPass::BytesFor(const Scene& scene)
{
  return SegmentList::BytesFor(scene.vertexCount) + std::size_t{ 8 } * Shells;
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
    Drop();
    entryCount = 0;
    reserved = 0;
    tileRoom = 0;
    entries->Release();
    sketches->Release();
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
    Drop();
    entryCount = 0;
    tileRoom = count;
    reserved = besideLists ? std::min(reserved, capacity - count) : 0;
    Allocate();
  }
  return true;
}

void FragmentListPass::Allocate()
{
  entries->Resize(FirstTileEntry() + tileRoom);
  sketches->Resize(hasSketches ? FirstTileEntry() + tileRoom : 0);
}

bool FragmentListPass::MoveTo(std::size_t count, const std::function<void()>& copy)
{
  const std::size_t behind = reserved + tileRoom;
  const bool wouldBePaged = count + behind > device.MaxBufferTexels();
  if (entryCount + count + 2 * behind > capacity || wouldBePaged != entries->IsPaged())
  {
    return false;
  }
  const auto oldEntries = std::exchange(entries, std::make_unique<EntryArray>(device));
  const auto oldSketches = std::exchange(sketches, std::make_unique<EntryArray>(device));
  entryCount = count;
  Allocate();
  copy();
  return true;
}

void FragmentListPass::Drop()
{
  complete = false;
  partsToFill.clear();
}

void FragmentListPass::BeginCompleting(
  const DeviceScene& input, const GridView& view, std::size_t partSize)
{
  Kernel layout = LayoutKernel(input, view, voxels.Bricks());
  SumBricks(layout, nullptr);
  PlaceCells(layout);
  entryCount = voxels.GetTotals().fragments;
  tally.entries += entryCount;
  AllocateAfterLayout(true);
  partsToFill = input.PartsOf(AllRuns(input.scene), device.MaxSteps(), partSize);
}

void FragmentListPass::FillParts(const DeviceScene& input, std::size_t count)
{
  DeviceScene::RunParts(FillKernel(input).Set("areComplete", true), partsToFill, count);
  complete = partsToFill.empty();
}

void FragmentListPass::CompleteSome(const DeviceScene& input, const GridView& view)
{
  if (partsToFill.empty())
  {
    BeginCompleting(input, view, SegmentList::MostSegments / 32);
  }
  FillParts(input, 1);
}

void FragmentListPass::Build(
  const DeviceScene& input, const GridView& view, const Buffer& wanted, const SegmentMarks* nearby)
{
  if (&wanted == &voxels.Bricks() && AllFit())
  {
    if (partsToFill.empty())
    {
      BeginCompleting(input, view, SegmentList::MostSegments);
    }
    FillParts(input, partsToFill.size());
    return;
  }
  Kernel layout = LayoutKernel(input, view, wanted);
  const auto takeCount = [this](const std::uint32_t* total) { entryCount = *total; };
  SumBricks(layout, takeCount);
  device.Collect();
  recentEntries.Note(static_cast<double>(entryCount));
  if (entryCount > capacity)
  {
    layout.Set("lastShell", LastShellThatFits(layout));
    SumBricks(layout, takeCount);
  }
  PlaceCells(layout);
  device.Collect();
  entryCount = std::min(entryCount, capacity);
  complete = voxels.AreAllCounted() && residentCount == voxels.GetTotals().occupiedCells;
  tally.entries += entryCount;
  Fill(input, nearby);
}

void FragmentListPass::BuildAhead(
  const DeviceScene& input, const GridView& view, const Buffer& wanted, const SegmentMarks* nearby)
{
  // The room changes seldom, since that takes new buffers.
  const auto recent = static_cast<std::size_t>(recentEntries.Value()) + 1024;
  if (recent + recent / 8 > roomAhead || 3 * recent < roomAhead)
  {
    roomAhead = recent + recent / 2;
  }
  entryCount = std::min<std::uint64_t>(
    roomAhead, voxels.AreAllCounted() ? voxels.GetTotals().fragments : capacity);
  Kernel layout = LayoutKernel(input, view, wanted);
  SumBricks(layout,
    [this, room = entryCount](const std::uint32_t* total)
    {
      recentEntries.Note(*total);
      tally.entries += std::min<std::size_t>(*total, room);
    });
  PlaceCells(layout.Set("capacity", entryCount));
  Fill(input, nearby);
}

Kernel FragmentListPass::LayoutKernel(
  const DeviceScene& input, const GridView& view, const Buffer& wanted)
{
  Drop();
  const Grid& grid = input.grid;
  ++layoutNumber;
  tookSums = tookSums || mayTakeSums;
  tookSums ? ownCursors.Release() : ownCursors.Resize(grid.CellCount());
  brickOffsets.Resize(grid.BrickCount());
  resident.Resize(grid.BrickCount());
  residentTotal.Resize(1);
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
    .Bind("counterOut", residentTotal)
    .Bind("cursorsOut", Cursors())
    .Bind("residentOut", resident);
  return layout;
}

void FragmentListPass::SumBricks(Kernel& layout, const ReadBack::Receiver& receiver)
{
  layout.Set("phase", 0).Run(brickOffsets.Size(), BRICK_CELLS + MAX_BOXES);
  scan.Run(brickOffsets, brickOffsets.Size(), receiver);
}

void FragmentListPass::PlaceCells(Kernel& layout)
{
  residentTotal.Zero();
  layout.Set("phase", 2).Run(brickOffsets.Size(), BRICK_CELLS + MAX_BOXES);
  residentTotal.Request(0, 1,
    [this](const std::uint32_t* total)
    {
      residentCount = *total;
      tally.cells += *total;
    });
  ++tally.builds;
}

int FragmentListPass::LastShellThatFits(Kernel& layout)
{
  shellSums.Zero();
  layout.Set("phase", 1).Run(brickOffsets.Size(), BRICK_CELLS + MAX_BOXES);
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

Kernel FragmentListPass::FillKernel(const DeviceScene& input) const
{
  Kernel fill(device, "FragmentList/fill_lists.comp");
  input.ProvideWalk(fill);
  ProvideForWriting(fill);
  return fill.Bind("resident", resident).Bind("cursorsOut", Cursors());
}

void FragmentListPass::Prepare(const DeviceScene& input) const
{
  Kernel(device, "FragmentList/list_layout.comp").With(input.boxes).Prepare();
  Kernel(device, "FragmentList/scan.comp").Prepare();
  FillKernel(input).Prepare();
  if (input.hierarchy.IsPlain())
  {
    Kernel(device, "FragmentList/culling_pyramid.comp").Prepare();
    Kernel cull(device, "FragmentList/cull_segments.comp");
    input.styles.ProvideShapes(cull);
    cull.With(input.lines).Prepare();
  }
}

void FragmentListPass::AllocateAfterLayout(bool ofAll)
{
  tileRoom = ofAll && entryCount + tileRoom <= capacity ? tileRoom : 0;
  reserved = ofAll ? std::min(reserved, capacity - entryCount - tileRoom) : 0;
  Allocate();
}

void FragmentListPass::Fill(const DeviceScene& input, const SegmentMarks* nearby)
{
  AllocateAfterLayout(complete);

  Kernel fill = FillKernel(input);
  fill.Set("areComplete", complete);
  if (!complete && !nearby && input.hierarchy.IsPlain())
  {
    FillCulled(input, fill);
  }
  else
  {
    input.RunWalks(fill, AllRuns(input.scene), nearby);
  }
}

void FragmentListPass::ProvideForWriting(Kernel& kernel) const
{
  kernel.Switch("SKETCHES", hasSketches).Switch("PAGED_LISTS", entries->IsPaged());
  entries->Bind(kernel, "entriesOut");
  sketches->Bind(kernel, "sketchesOut");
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

  Kernel cull(device, "FragmentList/cull_segments.comp");
  input.styles.ProvideShapes(cull);
  cull.With(input.grid, input.lines)
    .Set("cullingLevels", CullingLevels)
    .Bind("cullingPyramid", cullingPyramid.Levels());
  segmentList.Run({ cull, 1, 10 }, fill, input.Walks(AllRuns(input.scene)).front().work);
}

void FragmentListPass::Provide(Kernel& kernel) const
{
  // Rays that need no cell's list still fetch a cursor, which must lie within its buffer.
  const bool isLaidOut = Cursors().Size() >= voxels.Counts().Size();
  kernel.Switch("SKETCHES", hasSketches)
    .Switch("PAGED_LISTS", entries->IsPaged())
    .Bind("bricks", voxels.Bricks())
    .Bind("counts", voxels.Counts())
    .Bind("cursors", isLaidOut ? Cursors() : voxels.Counts());
  entries->Bind(kernel, "entries");
  sketches->Bind(kernel, "sketches");
  sketches->Bind(kernel, "sketchQuads", GL_RGBA32UI);
}

}
