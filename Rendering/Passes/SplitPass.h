#ifndef vrtl_Passes_SplitPass_h
#define vrtl_Passes_SplitPass_h

#include "FragmentListPass.h"
#include "Picture.h"
#include "TileDepthPass.h"

namespace vrtl
{

/// Splits the crowded cells that a view looks through into 4 x 4 x 4, and those again, up to three
/// times. It changes the speed alone. Splits are kept for later views while there is room.
class SplitPass
{
public:
  SplitPass(Device& owner, const VoxelizePass& voxelized, FragmentListPass& rootLists);

  /// Whether any view could find a cell to split in these boxes.
  bool MayPay(const DeviceScene& input, std::uint64_t boxes = ~std::uint64_t{ 0 }) const;

  /// Call when the lists are built anew.
  void Drop();
  /// Gives each split cell its own list back.
  void StartOver();
  void Release();

  /// The lists must be complete. With its own buffers the pass takes at most `bytes`, some of which
  /// it has the lists reserve; `rebuild` must then build them again.
  void Run(const DeviceScene& input, const GridView& view, const TileDepthPass& tiles,
    std::size_t bytes, const std::function<void()>& rebuild);

  /// Has the driver build what Run() needs.
  void Prepare(const DeviceScene& input) const;

  /// For march.glsl.
  void Provide(Kernel& kernel) const { kernel.Bind("nodeCells", nodeCells); }
  std::size_t NodeCount() const { return nodeCount; }
  std::size_t EntryCount() const { return entryCount; }

private:
  struct Room
  {
    std::size_t nodes = 0;
    std::size_t entries = 0;
  };

  /// Splits what one round of rays asks for. Returns the room that it would take in all; where that
  /// is more than there is, it has split only some.
  Room SplitOnce(const DeviceScene& input, const GridView& view, const TileDepthPass& tiles);
  std::size_t Ask(const DeviceScene& input, const GridView& view, const TileDepthPass& tiles);
  Kernel AskKernel(const DeviceScene& input) const;
  Kernel SplitKernel(const DeviceScene& input) const;

  Device& device;
  const VoxelizePass& voxels;
  FragmentListPass& lists;
  Scan scan;
  Buffer nodes;
  Buffer nodeCells;
  Buffer askedBits;
  Buffer askedCount;
  /// For the new nodes: how long the lists that they split are, and then where their threads begin.
  Buffer parentCountsThenOffsets;
  /// For their cells: the lengths of the lists, and then the cursors.
  Buffer childCountsThenCursors;
  Room room;
  std::size_t nodeCount = 0;
  std::size_t entryCount = 0;
  bool hasAsked = false;
};

}

#endif
