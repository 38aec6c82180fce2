#ifndef vrtl_Passes_VoxelEditPass_h
#define vrtl_Passes_VoxelEditPass_h

#include "VoxelizePass.h"

namespace vrtl
{

/// Voxelizes some segments by themselves, and takes the result from the scene's counts and
/// occupancy or adds it. Both are sums of integers, so the order of edits leaves no trace.
class VoxelEditPass
{
public:
  VoxelEditPass(Device& owner, VoxelizePass& voxelized);

  void Prepare() const;
  /// The whole sets, and what is marked of the edit's recut ones.
  void Voxelize(const DeviceScene& input, const SegmentMarks& marks, const SegmentRuns& whole,
    const Edit& edit);
  /// Each applies what was voxelized last, which stays.
  void Subtract(const Grid& grid) { Apply(grid, true); }
  void Add(const Grid& grid) { Apply(grid, false); }
  void Release();

  /// A mask for each brick: the cells whose counts were changed last.
  const Buffer& Touched() const { return touched; }
  /// For edited_counts.glsl.
  void Provide(Kernel& kernel) const { kernel.Bind("editCounts", counts); }

private:
  void Apply(const Grid& grid, bool subtracts);

  Device& device;
  VoxelizePass& voxels;
  Buffer sums;
  Buffer counts;
  Buffer touched;
};

}

#endif
