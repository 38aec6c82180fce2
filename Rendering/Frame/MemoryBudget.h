#ifndef vrtl_Frame_MemoryBudget_h
#define vrtl_Frame_MemoryBudget_h

#include "Rendering/Plan/Facts.h"

namespace vrtl
{

/// Shares out VoxelMemoryLimit, or less on a small card. The lines and the pictures get what they
/// need, the grid is made coarser if it must be, and the fragment lists get the rest.
class MemoryBudget
{
public:
  /// Throws, with the size needed, if the scene cannot be drawn within the limit.
  MemoryBudget(const Scene& shown, std::size_t viewPixels);

  /// The bytes for the grid and the lists.
  std::size_t ForVoxels() const { return forVoxels; }
  /// The spec's own, or the finest that leaves some memory for the lists.
  int Resolution(BoxSpec whole, std::size_t maxCells) const;
  bool Allows(const Atlas& atlas, std::size_t maxCells) const;
  /// `maxTexels` is the device's limit for a buffer.
  MemoryLeft Left(const Grid& grid, std::uint64_t fragments, std::size_t maxTexels) const;

private:
  const Scene& scene;
  std::size_t budget;
  std::size_t forVoxels;
};

}

#endif
