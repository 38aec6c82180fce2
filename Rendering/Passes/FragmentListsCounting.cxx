// The state of the fragment lists, their counts and their bricks.

#include "FragmentLists.h"

namespace vrtl
{

void FragmentLists::Enter(ListState next)
{
  state = next;
  pending.clear();
  ++version;
  if (next != ListState::Complete)
  {
    spares.Release();
  }
}

bool FragmentLists::RunPending(Kernel kernel, bool onlyPart)
{
  for (bool goesOn = true; goesOn && !pending.empty(); goesOn = !onlyPart)
  {
    pending.front().Run(kernel);
    pending.erase(pending.begin());
  }
  return pending.empty();
}

const Buffer& FragmentLists::BeginCounts()
{
  Enter(ListState::Uncounted);
  counts.Resize(input.grid.CellCount());
  counts.Zero();
  bricks.Resize(input.grid.BrickCount());
  counters.Resize(TOTAL_COUNT);
  return counts;
}

void FragmentLists::FinishCounts()
{
  Enter(ListState::Counted);
  FindTotals();
}

void FragmentLists::CountRequested()
{
  // Only the first count finds the bricks. Later ones are of cells that those hold to be occupied.
  const bool isFirst = state == ListState::Uncounted;
  Enter(ListState::PartlyCounted);
  if (!isFirst)
  {
    counts.Zero();
  }
  voxelizer.Run(input.allRuns, { &counts, nullptr }, true);
  if (isFirst)
  {
    FindBricks();
  }
}

void FragmentLists::CountAll(bool onlyPart)
{
  if (state >= ListState::Counted)
  {
    return;
  }
  if (pending.empty())
  {
    BeginCounts();
    pending = input.PartsOf(onlyPart ? PartSize : SegmentMask::BatchSize);
  }
  if (RunPending(voxelizer.MakeKernel({ &counts, nullptr }), onlyPart))
  {
    FinishCounts();
  }
}

void FragmentLists::BeginRequests()
{
  requests.Resize(input.grid.BrickCount());
  if (state >= ListState::Counted)
  {
    requests.Zero();
    return;
  }
  Kernel(device, "FragmentList/coarse_bricks.comp")
    .With(input.grid, occupancy)
    .Bind("bricksOut", bricks)
    .Bind("requestsOut", requests)
    .Run(bricks.Size(), 2);
}

void FragmentLists::FindBricks()
{
  counters.Zero();
  Kernel(device, "FragmentList/bricks.comp")
    .Bind("counts", counts, GL_RGBA32UI)
    .Set("areAllCounted", state >= ListState::Counted)
    .Bind("counted", requests)
    .Bind("bricksOut", bricks)
    .Bind("totals", counters)
    .Run(bricks.Size(), BRICK_CELLS);
}

void FragmentLists::FindTotals()
{
  FindBricks();
  const std::vector<std::uint32_t> words = counters.ReadAll();
  totals = { words[TOTAL_FRAGMENTS_LOW] + (std::uint64_t{ words[TOTAL_FRAGMENTS_HIGH] } << 32U),
    words[TOTAL_OCCUPIED_CELLS], words[TOTAL_LONGEST_LIST] };
}

}
