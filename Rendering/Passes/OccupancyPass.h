#ifndef vrtl_Passes_OccupancyPass_h
#define vrtl_Passes_OccupancyPass_h

#include "CellList.h"
#include "Pyramid.h"
#include "VoxelizePass.h"

namespace vrtl
{

/// The occupancy pyramid.
class OccupancyPass
{
public:
  explicit OccupancyPass(Device& owner);

  static int LevelsFor(int resolution);

  void Prepare() const;
  void Run(const DeviceScene& input, const VoxelizePass& voxels);
  void Provide(Kernel& kernel) const { pyramid.Provide(kernel); }

  const Texture& Levels() const { return pyramid.Levels(); }

private:
  Device& device;
  Pyramid pyramid;
};

}

#endif
