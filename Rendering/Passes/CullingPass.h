#ifndef vrtl_Passes_CullingPass_h
#define vrtl_Passes_CullingPass_h

#include "OccupancyPass.h"
#include "Rendering/View/View.h"

namespace vrtl
{

/// Guesses which cells the camera sees.
class CullingPass
{
public:
  explicit CullingPass(Device& owner);

  /// Sets the bits of the cells that are likely visible in `wanted`.
  void Run(const DeviceScene& input, const GridView& view, const VoxelizePass& voxels,
    const OccupancyPass& occupancy, CellList& cellList, const Buffer& wanted);

  /// Has the driver build what Run() needs.
  void Prepare() const;

  const Buffer& Eroded() const { return eroded; }

private:
  Device& device;
  Buffer eroded;
};

}

#endif
