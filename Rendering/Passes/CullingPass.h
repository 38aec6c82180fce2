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

  /// Adds those of the `occupied` cells to `wanted` that are likely visible. If it `isStrict`,
  /// a cell's own occupancy counts too, which it does not in the paper.
  void Run(const DeviceScene& input, const GridView& view, const Buffer& occupiedMasks,
    const OccupancyPass& occupancy, bool isStrict, CellList& cellList, const Buffer& wanted);
  void Release() { eroded.Release(); }

  /// Has the driver build what Run() needs.
  void Prepare() const;

  const Buffer& Eroded() const { return eroded; }

private:
  Device& device;
  Buffer eroded;
};

}

#endif
