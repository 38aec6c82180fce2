#ifndef vrtl_Frame_MemoryPlan_h
#define vrtl_Frame_MemoryPlan_h

#include "Rendering/Grids/Boxes.h"

namespace vrtl
{

/// Shares out VoxelMemoryLimit, or less on a small card. The lines and the pictures get what they
/// need, the grid is made coarser if it must be, and the fragment lists get the rest.
class MemoryPlan
{
public:
  /// Throws, with the size needed, if the scene cannot be drawn within the limit.
  MemoryPlan(const Scene& planned, std::size_t viewPixels);

  /// The draft's own, or the finest that leaves the lists some room.
  int Resolution(BoxDraft whole, std::size_t maxCells) const;
  bool Allows(const Atlas& atlas, std::size_t maxCells) const;
  std::size_t Spare() const { return spare; }
  std::size_t ListBytes(const Grid& grid, bool isRoomy) const;
  /// Whether they would take at most an eighth of the lists' room.
  bool AllowsLateCounts(const Grid& grid) const;
  /// Whether the limit is so far off that buffers can be given room to grow, and edits what they
  /// take.
  bool IsRoomy(const Grid& grid, std::uint64_t fragments) const;
  /// Whether one more word for each cell adds less than a fifth to what the scene takes.
  bool IsWordPerCellSmall(const Grid& grid, std::uint64_t fragments) const;

private:
  const Scene& scene;
  std::size_t pixels;
  std::size_t budget;
  std::size_t spare;
};

}

#endif
