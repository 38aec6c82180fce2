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
  static double Extinction(const Scene& scene, const Grid& grid);

  void Run(const DeviceScene& input, bool withOccupancy);
  /// Collective: replaces the occupancy by its sum over all processes.
  void SumOccupancy(const Processes& processes);

  const Totals& GetTotals() const { return totals; }
  const Buffer& Counts() const { return counts; }
  /// For each brick: the mask of its occupied cells, and the distance to an occupied brick.
  const Buffer& Bricks() const { return bricks; }
  /// Optical depths, in fixed point. Once the pyramid is built from it, the lists keep their
  /// cursors here.
  const Buffer& OccupancySums() const { return sums; }

private:
  void SummariseBricks(const Grid& grid);

  Device& device;
  Buffer counts;
  Buffer sums;
  Buffer bricks;
  Buffer spareBricks;
  Buffer totalWords;
  Totals totals;
};

}

#endif
