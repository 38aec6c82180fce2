#ifndef vrtl_Passes_VoxelDelta_h
#define vrtl_Passes_VoxelDelta_h

#include "VoxelizePass.h"

namespace vrtl
{

/// The counts and the occupancy of the segments that leave or arrive in an edit. Both are sums of
/// integers, so adding them to the scene's gives exactly what voxelizing everything would.
class VoxelDelta
{
public:
  VoxelDelta(const DeviceScene& shown, VoxelizePass& pass)
    : input(shown)
    , voxelizer(pass)
  {
  }

  /// Of the whole sets, and of those segments of the recut ones that are in the mask. Returns how
  /// many segments of whole sets that took: none for a set that leaves just after it has arrived.
  std::size_t Voxelize(
    const SegmentRuns& whole, const std::vector<Recut>& recuts, bool withOccupancy);
  void ApplyToSums(const Buffer& target, bool subtracts) { Apply(sums, target, subtracts); }
  void ApplyToCounts(const Buffer& target, bool subtracts) { Apply(counts, target, subtracts); }
  void Release();

  /// A mask for each brick: the cells that were changed last.
  const Buffer& Touched() const { return touched; }
  /// For edited_counts.glsl.
  void Provide(Kernel& kernel) const { kernel.Bind("editCounts", counts); }

private:
  void Apply(const Buffer& changes, const Buffer& target, bool subtracts);

  const DeviceScene& input;
  VoxelizePass& voxelizer;
  Buffer sums{ input.device, GL_R32UI };
  Buffer counts{ input.device, GL_R32UI };
  Buffer touched{ input.device, GL_RG32UI };
  Signature inputs;
};

}

#endif
