// Keeps complete lists complete through an edit, by changing only those of the cells that it
// touches. A list that outgrows its space moves to the free entries behind all others. When those
// run out, all lists are copied to a new array, which closes the gaps.

#include "FragmentLists.h"

namespace vrtl
{

Kernel FragmentLists::EditKernel(const char* shader, const VoxelDelta& delta) const
{
  return MakeKernel(shader).With(delta, mask).Bind("spares", spares).Bind("counterOut", counters);
}

void FragmentLists::RunOnLists(const Buffer& cells, const Kernel& kernel, const ListTotals& bound)
{
  constexpr double StepsOfCell = 8;
  constexpr double StepsOfEntry = 4;
  cellList.Run({ input.grid, cells }, { kernel },
    StepsOfCell + StepsOfEntry * static_cast<double>(bound.longestList),
    StepsOfCell * static_cast<double>(counts.Size()) +
      StepsOfEntry * static_cast<double>(bound.fragments));
}

void FragmentLists::BeginEdit(bool inPlace)
{
  Enter(inPlace ? ListState::Complete : ListState::Counted);
  if (inPlace && spares.Size() == 0)
  {
    spares.Resize(counts.Size());
    spares.Zero();
    firstFree = cellCapacity;
  }
}

void FragmentLists::TakeOut(VoxelDelta& leaving)
{
  leaving.ApplyToCounts(counts, true);
  if (state == ListState::Complete)
  {
    RunOnLists(leaving.Touched(), EditKernel("Edit/remove_entries.comp", leaving), totals);
  }
}

void FragmentLists::PutIn(VoxelDelta* arriving, const Edit& edit)
{
  if (arriving)
  {
    arriving->ApplyToCounts(counts, false);
  }
  if (!arriving || state != ListState::Complete)
  {
    FindTotals();
    return;
  }
  counters.Zero();
  RunOnLists(arriving->Touched(),
    EditKernel("Edit/grow_lists.comp", *arriving)
      .Set("firstFree", firstFree)
      .Set("endFree", cellCapacity),
    totals);
  std::size_t claimed = 0;
  counters.Request(0, 1, [&claimed](const std::uint32_t* count) { claimed = *count; });
  const ListTotals before = totals;
  FindTotals();
  firstFree += claimed;
  if (totals.fragments > format.limit ||
    (firstFree > cellCapacity && !Compact(*arriving, before, claimed)))
  {
    Enter(ListState::Counted);
    return;
  }
  input.RunWalks(FillKernel(true), edit.arriving);
  for (const Recut& recut : edit.recuts)
  {
    input.RunWalks(FillKernel(true), recut.runs, &mask);
  }
}

std::size_t FragmentLists::FreeEntriesFor(std::size_t claimed) const
{
  // The spares, and the delta's counts and sums.
  const double ofCells = 10 * static_cast<double>(counts.Size());
  const auto fragments = static_cast<double>(totals.fragments);
  const double entryBytes = format.hasSketches ? 8 : 4;
  const double withoutEdits = static_cast<double>(device.Bytes()) - ofCells -
    entryBytes * (static_cast<double>(cellCapacity) - fragments);
  const double affordable = (EDIT_MEMORY_SHARE * withoutEdits - ofCells) / entryBytes -
    (static_cast<double>(firstFree) - fragments);
  // Enough for several edits like this one.
  const double wanted = std::max(8 * static_cast<double>(claimed), fragments / 8);
  return 4096 +
    static_cast<std::size_t>(std::clamp(
      std::min(wanted, affordable), LEAST_FREE_SHARE * fragments, MOST_FREE_SHARE * fragments));
}

bool FragmentLists::Compact(
  const VoxelDelta& arriving, const ListTotals& before, std::size_t claimed)
{
  firstFree =
    totals.fragments + totals.fragments / ENTRIES_PER_SPARE + SPARE_ENTRIES * totals.occupiedCells;
  const std::size_t capacity = firstFree + FreeEntriesFor(claimed);
  const bool wouldBePaged = capacity + format.tileCapacity > device.MaxBufferTexels();
  if (cellCapacity + capacity + 2 * format.tileCapacity > format.limit ||
    wouldBePaged != entries->IsPaged())
  {
    return false;
  }
  // It reads the old arrays, and writes the new ones.
  Kernel copy = EditKernel("Edit/grow_lists.comp", arriving);
  const auto oldEntries = std::exchange(entries, std::make_unique<EntryArray>(device));
  const auto oldSketches = std::exchange(sketches, std::make_unique<EntryArray>(device));
  Allocate(capacity);
  BindForWriting(copy);
  spares.Zero();
  counters.Zero();
  RunOnLists(bricks, copy.Set("movesAll", true).Set("endFree", firstFree), before);
  return true;
}

}
