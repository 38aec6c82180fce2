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

  void Prepare(const DeviceScene& input, bool withOccupancy) const;
  void Run(const DeviceScene& input, bool withOccupancy);
  /// Collective: replaces the occupancy by its sum over all processes.
  void SumOccupancy(const Processes& processes);

  const Totals& GetTotals() const { return totals; }
  const Buffer& Counts() const { return wrapsThenCounts; }
  /// For each brick: the mask of its occupied cells, and the distance to an occupied brick.
  const Buffer& Bricks() const { return bricks; }
  /// Optical depths, in fixed point, until the first lists are laid out.
  const Buffer& OccupancySums() const { return sumsThenCursors; }
  /// A word for each cell that the lists may take once the occupancy pyramid is built.
  const Buffer& ListCursors() const { return sumsThenCursors; }

private:
  /// How often each cell's packed sum has wrapped, until the bricks are summed up.
  const Buffer& Wraps() const { return wrapsThenCounts; }
  Kernel MakeKernel(const DeviceScene& input, bool withOccupancy) const;
  void SummariseBricks(const Grid& grid);

  Device& device;
  // Each has two roles in turn, since a word for each cell is most of the grid's memory.
  Buffer wrapsThenCounts;
  Buffer sumsThenCursors;
  Buffer bricks;
  Buffer spareBricks;
  Buffer totalWords;
  Totals totals;
};

}

#endif
