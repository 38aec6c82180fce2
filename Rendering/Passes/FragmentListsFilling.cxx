// Lays the fragment lists out by a scan of their counts, and fills them by a second voxelization.

#include "FragmentLists.h"

#include <stdexcept>

namespace vrtl
{
namespace
{

constexpr double StepsOfBrick = BRICK_CELLS + MAX_BOXES;

}

void FragmentLists::SetFormat(const ListFormat& wanted)
{
  if (wanted.limit < totals.longestList)
  {
    throw std::runtime_error("The lines through one voxel need " +
      Mebibytes(totals.longestList * (wanted.hasSketches ? 8 : 4)) +
      ", more than is left of VoxelMemoryLimit.");
  }
  const ListFormat old = std::exchange(format, wanted);
  if (old.hasSketches != format.hasSketches || old.tileCapacity != format.tileCapacity ||
    cellCapacity + format.tileCapacity > format.limit)
  {
    Enter(std::min(state, ListState::Counted));
    Allocate(0);
  }
}

void FragmentLists::Allocate(std::size_t capacity)
{
  cellCapacity = capacity;
  entries->Resize(capacity + format.tileCapacity);
  sketches->Resize(format.hasSketches ? capacity + format.tileCapacity : 0);
}

void FragmentLists::FillAll(bool onlyPart)
{
  if (state == ListState::Complete)
  {
    return;
  }
  if (pending.empty())
  {
    Kernel layout = LayoutKernel(bricks);
    SumBricks(layout, nullptr);
    PlaceCells(layout, totals.fragments);
    tally.entries += totals.fragments;
    pending = input.PartsOf(onlyPart ? PartSize : SegmentMask::BatchSize);
  }
  if (RunPending(FillKernel(true), onlyPart))
  {
    Enter(ListState::Complete);
  }
}

void FragmentLists::LayOut(const GridView& view, const Buffer& cells, std::size_t capacity)
{
  Kernel layout = LayoutKernel(cells).Set("eye", view.eye);
  if (capacity == 0)
  {
    const auto takeTotal = [&capacity](const std::uint32_t* total) { capacity = *total; };
    SumBricks(layout, takeTotal);
    device.Collect();
    requestedEntries = std::max(requestedEntries, capacity);
    if (capacity > format.limit)
    {
      SumBricks(layout.Set("lastShell", LastShellThatFits(layout)), takeTotal);
      device.Collect();
    }
    capacity = std::min(capacity, format.limit);
    tally.entries += capacity;
  }
  else
  {
    SumBricks(layout,
      [this, capacity](const std::uint32_t* total)
      {
        requestedEntries = std::max<std::size_t>(requestedEntries, *total);
        tally.entries += std::min<std::size_t>(*total, capacity);
      });
  }
  PlaceCells(layout, capacity);
  requests.Zero();
}

void FragmentLists::Fill(bool isMasked)
{
  input.RunWalks(FillKernel(false), input.allRuns, isMasked ? &mask : nullptr);
}

Kernel FragmentLists::LayoutKernel(const Buffer& cells)
{
  Enter(std::min(state, ListState::Counted));
  cursors.Resize(counts.Size());
  brickOffsets.Resize(bricks.Size());
  listed.Resize(bricks.Size());
  shellSums.Resize(2 * Shells);
  return MakeKernel("FragmentList/list_layout.comp")
    .With(occupancy)
    .Set("lastShell", Shells)
    .Set("areAllCounted", state == ListState::Counted)
    .Bind("cellMasks", cells)
    .Bind("brickOffsets", brickOffsets)
    .Bind("shellSums", shellSums)
    .Bind("counterOut", counters)
    .Bind("listedOut", listed);
}

void FragmentLists::SumBricks(Kernel& layout, const ReadBack::Receiver& receiver)
{
  layout.Set("phase", 0).Run(bricks.Size(), StepsOfBrick);
  scan.Run(brickOffsets, bricks.Size(), receiver);
}

int FragmentLists::LastShellThatFits(Kernel& layout)
{
  shellSums.Zero();
  layout.Set("phase", 1).Run(bricks.Size(), StepsOfBrick);
  const std::vector<std::uint32_t> words = shellSums.ReadAll();
  std::uint64_t total = 0;
  for (std::size_t shell = 0; shell < Shells; ++shell)
  {
    const std::uint64_t sum = words[2 * shell] + (std::uint64_t{ words[2 * shell + 1] } << 32U);
    if (total + sum > format.limit)
    {
      // If the very first shell is too large, part of it is built.
      return static_cast<int>(total == 0 ? shell : shell - 1);
    }
    total += sum;
  }
  return Shells;
}

void FragmentLists::PlaceCells(Kernel& layout, std::size_t capacity)
{
  Allocate(capacity);
  counters.Zero();
  layout.Set("phase", 2).Set("capacity", capacity).Run(bricks.Size(), StepsOfBrick);
  counters.Request(0, 1, [this](const std::uint32_t* cells) { tally.cells += *cells; });
  ++tally.builds;
}

Kernel FragmentLists::FillKernel(bool ofAll) const
{
  return MakeKernel("FragmentList/fill_lists.comp")
    .Set("areComplete", ofAll)
    .Bind("listedCells", listed);
}

void FragmentLists::BindForWriting(Kernel& kernel) const
{
  entries->Bind(kernel, "entriesOut");
  sketches->Bind(kernel, "sketchesOut");
}

Kernel FragmentLists::MakeKernel(const char* shader) const
{
  Kernel kernel = input.MakeKernel(shader);
  entries->Bind(kernel, "entries");
  sketches->Bind(kernel, "sketches");
  sketches->Bind(kernel, "sketchQuads", GL_RGBA32UI);
  BindForWriting(kernel);
  // Rays that read only tile lists still fetch a cursor, which must lie within some buffer.
  return kernel.Switch("SKETCHES", format.hasSketches)
    .Switch("PAGED_LISTS", entries->IsPaged())
    .Bind("bricks", bricks)
    .Bind("counts", counts)
    .Bind("cursors", cursors.Size() >= counts.Size() ? cursors : counts)
    .Bind("cursorsOut", cursors)
    .Bind("Requests", requests);
}

}
