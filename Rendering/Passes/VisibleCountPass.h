#ifndef vrtl_Passes_VisibleCountPass_h
#define vrtl_Passes_VisibleCountPass_h

#include "SegmentMarks.h"
#include "VoxelizePass.h"

namespace vrtl
{

/// Culling before counting: counts only the cells that are wanted, from the segments that may touch
/// them. Any other cell near the lines is taken to be occupied, so a ray that gets there asks for
/// it.
class VisibleCountPass
{
public:
  VisibleCountPass(Device& owner, VoxelizePass& voxelized, SegmentList& lister);

  static std::size_t BytesFor(const Scene& scene, const Grid& grid);

  /// Whether the scene has one box, and tubes that are thin enough in it.
  static bool Suits(const DeviceScene& input);

  void Prepare(const DeviceScene& input) const;
  /// Once the occupancy is summed. Has `wanted` hold the cells far from it, and returns the others.
  const Buffer& Suspect(const Grid& grid, const Buffer& wanted);
  /// Counts the cells of `wanted`. Those that were counted before lose their counts.
  void Run(const DeviceScene& input, const Buffer& wanted);
  void Release();

  /// The segments that may touch those cells.
  const SegmentMarks& Near() const { return marks; }

private:
  Kernel MarkKernel(const DeviceScene& input) const;

  Device& device;
  VoxelizePass& voxels;
  Buffer suspected;
  Buffer windows;
  SegmentMarks marks;
};

}

#endif
