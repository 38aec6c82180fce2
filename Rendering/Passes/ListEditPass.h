#ifndef vrtl_Passes_ListEditPass_h
#define vrtl_Passes_ListEditPass_h

#include "CellList.h"
#include "FragmentListPass.h"
#include "VoxelEditPass.h"

namespace vrtl
{

/// Keeps complete lists complete through an edit, by changing only those of the cells that it
/// touches. A list that outgrows its room moves to the free entries behind all others. When those
/// run out, all lists are copied to a new array, which closes the gaps.
class ListEditPass
{
public:
  /// One thread searches or copies a list, and Mesa 22 ends its loops at twice this.
  static constexpr std::size_t LongestList = 30000;

  ListEditPass(Device& owner, const VoxelizePass& voxelized, const VoxelEditPass& edited,
    FragmentListPass& kept, CellList& lister);

  void Prepare() const;
  /// Call before the others, for each edit.
  void Begin(const Grid& grid);
  /// After the counts have been lowered: takes the marked segments out.
  void Remove(const Grid& grid, const SegmentMarks& marks);
  /// After the counts have been raised: gives each list room for its new entries, if it can.
  void MakeRoom(const Grid& grid);
  /// After the device's next Collect(), with the new totals: makes sure of that. False if the
  /// memory does not allow it, and the lists are then of no use.
  bool EnsureRoom(const Grid& grid);
  void Release();

private:
  Kernel MakeKernel(const char* shader) const;
  void RunForCells(const Grid& grid, const Buffer& masks, const Kernel& kernel);
  /// For a new array: enough for several edits like the last, if that takes little memory.
  std::size_t FreeEntries(const Grid& grid) const;

  Device& device;
  const VoxelizePass& voxels;
  const VoxelEditPass& voxelEdit;
  FragmentListPass& lists;
  CellList& cellList;
  /// For each cell, the free entries behind its list.
  Buffer spares;
  Buffer claimed;
  /// The layout of the lists that the rest is true of.
  std::size_t layout = 0;
  std::size_t firstFree = 0;
  std::size_t lastClaim = 0;
  VoxelizePass::Totals before;
};

}

#endif
