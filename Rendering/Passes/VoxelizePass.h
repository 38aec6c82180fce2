#ifndef vrtl_Passes_VoxelizePass_h
#define vrtl_Passes_VoxelizePass_h

#include "DeviceScene.h"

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

  explicit VoxelizePass(Device& owner);

  /// The optical depth of a cell, for each unit of its volume that tubes fill. Thin tubes block
  /// more light than their volume suggests: their cross-section is 1 / (2 r) of it. With this
  /// factor the shading keeps its depth at any resolution.
  static double Extinction(const Box& box);

  /// The voxelizer in the form of the last Run(), with no outputs yet.
  Kernel MakeKernel(const DeviceScene& input) const;
  void Prepare(const DeviceScene& input, bool withOccupancy);
  void Run(const DeviceScene& input, bool withOccupancy);
  /// After an edit has changed the counts.
  void Summarise(const Grid& grid);
  /// Collective: while `use` runs, the occupancy is the sum over all processes.
  void WithSumsOfAll(const Processes& processes, const std::function<void()>& use);

  const Totals& GetTotals() const { return totals; }
  const Buffer& Counts() const { return counts; }
  /// For each brick: the mask of its occupied cells, and the distance to an occupied brick.
  const Buffer& Bricks() const { return bricks; }
  /// Optical depths, in fixed point.
  const Buffer& OccupancySums() const { return sums; }

private:
  Device& device;
  Buffer counts;
  Buffer sums;
  Buffer bricks;
  Buffer spareBricks;
  Buffer totalWords;
  Totals totals;
  bool hasOccupancy = false;
};

}

#endif
