#ifndef vrtl_Passes_VoxelizePass_h
#define vrtl_Passes_VoxelizePass_h

#include "SegmentMarks.h"
#include "ThinningPass.h"

namespace vrtl
{

/// The first voxelization: each cell's count and occupancy, and the bricks that sum them up.
class VoxelizePass
{
public:
  struct Totals
  {
    std::uint64_t fragments = 0;
    std::size_t occupiedCells = 0;
    std::size_t longestList = 0;
  };

  VoxelizePass(Device& owner, SegmentList& lister);

  void Prepare(const DeviceScene& input, bool withOccupancy);
  void Run(const DeviceScene& input, bool withOccupancy);
  /// Adds whole sets to other counts and sums, as Run() does to its own, or with `marks` the marked
  /// segments of them.
  void RunInto(const Buffer& otherCounts, const Buffer& otherSums, const DeviceScene& input,
    const SegmentRuns& runs, const SegmentMarks* marks = nullptr);
  /// After an edit has changed the counts.
  void Summarise(const Grid& grid);
  /// Call before the device's lines change in an edit.
  void Forget(const SegmentRuns& leaving) { thinning.ForgetIfAmong(leaving); }

  /// Sums only the occupancy, of a scene of one box. There are then no counts and no bricks.
  void RunUncounted(const DeviceScene& input);
  /// Has the driver build what that needs, and the counting after it.
  void PrepareLateCounts(const DeviceScene& input) const;
  /// Adds each of its segments to the counts.
  Kernel CountKernel(const DeviceScene& input) const;
  /// Makes bricks in which all cells are occupied that are not among the `counted`.
  void SummariseCounted(const Grid& grid, const Buffer& counted);
  /// After RunUncounted(): does a small part of counting all cells, or all that is left.
  void CountSome(const DeviceScene& input);
  void CountRest(const DeviceScene& input);
  bool AreAllCounted() const { return areAllCounted; }
  bool HasBricks() const { return hasBricks; }

  /// Collective: while `use` runs, the occupancy is the sum over all processes.
  void WithSumsOfAll(const Processes& processes, const std::function<void()>& use);

  /// As of the last time that all cells were counted.
  const Totals& GetTotals() const { return totals; }
  const Buffer& Counts() const { return counts; }
  /// For each brick: the mask of its occupied cells, and the distance to an occupied brick.
  const Buffer& Bricks() const { return bricks; }
  /// Optical depths, in fixed point.
  const Buffer& OccupancySums() const { return sums; }

private:
  Kernel MakeKernel(const DeviceScene& input, bool withOccupancy) const;
  /// Calls `walk` for each thinned set, and once for all the others, with the kernel for them.
  void ForSets(const DeviceScene& input, const SegmentRuns& runs, Kernel kernel,
    const std::function<void(Kernel&, const SegmentRuns&)>& walk);
  void Clear(const Grid& grid);
  void CountParts(const DeviceScene& input, std::size_t partSize, std::size_t count);
  void MakeBricks(const Grid& grid, const Buffer* counted);

  Device& device;
  SegmentList& segmentList;
  ThinningPass thinning;
  Buffer counts;
  Buffer sums;
  Buffer bricks;
  Buffer spareBricks;
  Buffer totalWords;
  Totals totals;
  SegmentRuns uncounted;
  DeviceScene::Parts partsToCount;
  bool hasOccupancy = false;
  bool areAllCounted = true;
  bool hasBricks = false;
};

}

#endif
