#include "ListEditPass.h"

#include "Shaders/constants.h"

#include <algorithm>
#include <utility>

namespace vrtl
{

ListEditPass::ListEditPass(Device& owner, const VoxelizePass& voxelized,
  const VoxelEditPass& edited, FragmentListPass& kept, CellList& lister)
  : device(owner)
  , voxels(voxelized)
  , voxelEdit(edited)
  , lists(kept)
  , cellList(lister)
  , spares(owner, GL_R16UI)
  , claimed(owner, GL_R32UI)
{
}

Kernel ListEditPass::MakeKernel(const char* shader) const
{
  Kernel kernel(device, shader);
  lists.ProvideForWriting(kernel);
  return kernel.With(lists, voxelEdit)
    .Bind("cursorsOut", lists.Cursors())
    .Bind("spares", spares)
    .Bind("counterOut", claimed);
}

void ListEditPass::Prepare() const
{
  Kernel(device, "CellList/cell_list.comp").Prepare();
  MakeKernel("Edit/remove_entries.comp").Prepare();
  MakeKernel("Edit/make_room.comp").Prepare();
}

void ListEditPass::RunForCells(const Grid& grid, const Buffer& masks, const Kernel& kernel)
{
  constexpr double StepsOfCell = 8;
  constexpr double StepsOfEntry = 4;
  cellList.Run({ grid, masks }, { Kernel(kernel).With(grid) },
    StepsOfCell + StepsOfEntry * static_cast<double>(before.longestList),
    StepsOfCell * static_cast<double>(grid.CellCount()) +
      StepsOfEntry * static_cast<double>(before.fragments));
}

void ListEditPass::Begin(const Grid& grid)
{
  before = voxels.GetTotals();
  if (std::exchange(layout, lists.LayoutNumber()) != lists.LayoutNumber())
  {
    spares.Resize(grid.CellCount());
    spares.Zero();
    firstFree = lists.EntryCount();
  }
}

void ListEditPass::Remove(const Grid& grid, const SegmentMarks& marks)
{
  RunForCells(grid, voxelEdit.Touched(), MakeKernel("Edit/remove_entries.comp").With(marks));
}

void ListEditPass::MakeRoom(const Grid& grid)
{
  claimed.Resize(1);
  claimed.Zero();
  RunForCells(grid, voxelEdit.Touched(),
    MakeKernel("Edit/make_room.comp")
      .Set("firstFree", firstFree)
      .Set("endFree", lists.EntryCount()));
  claimed.Request(0, 1,
    [this](const std::uint32_t* count)
    {
      lastClaim = *count;
      firstFree += lastClaim;
    });
}

std::size_t ListEditPass::FreeEntries(const Grid& grid) const
{
  // The cursors and the spares, and the edit's sums and counts.
  constexpr double BytesPerCell = 14;
  // Of the other memory. With the gaps between the sets, edits then add at most a fifth.
  constexpr double Share = 0.18;
  const auto fragments = static_cast<double>(voxels.GetTotals().fragments);
  const auto entryBytes = static_cast<double>(lists.EntryBytes());
  const double ofCells = BytesPerCell * static_cast<double>(grid.CellCount());
  const double other = static_cast<double>(device.Bytes()) - ofCells -
    entryBytes * (static_cast<double>(lists.EntryCount()) - fragments);
  const double affordable =
    (Share * other - ofCells) / entryBytes - (static_cast<double>(firstFree) - fragments);
  const double wanted = std::max(8 * static_cast<double>(lastClaim), fragments / 8);
  return 4096 +
    static_cast<std::size_t>(
      std::clamp(std::min(wanted, affordable), fragments / 16, fragments / 4));
}

bool ListEditPass::EnsureRoom(const Grid& grid)
{
  const VoxelizePass::Totals& totals = voxels.GetTotals();
  if (!lists.AllFit())
  {
    return false;
  }
  if (firstFree <= lists.EntryCount())
  {
    return true;
  }
  firstFree =
    totals.fragments + totals.fragments / SPARE_SHARE + SPARE_ENTRIES * totals.occupiedCells;
  Kernel copy = MakeKernel("Edit/make_room.comp");
  return lists.MoveTo(firstFree + FreeEntries(grid),
    [&]
    {
      spares.Zero();
      claimed.Zero();
      lists.ProvideForWriting(copy);
      RunForCells(grid, voxels.Bricks(), copy.Set("movesAll", true).Set("endFree", firstFree));
    });
}

void ListEditPass::Release()
{
  layout = 0;
  spares.Release();
  claimed.Release();
}

}
