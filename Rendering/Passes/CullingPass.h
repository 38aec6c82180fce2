#ifndef vrtl_Passes_CullingPass_h
#define vrtl_Passes_CullingPass_h

#include "CellList.h"
#include "OccupancyPass.h"
#include "Rendering/View/View.h"

namespace vrtl
{

/// Culling, in a scene of one box: guesses which cells the camera sees, and finds the segments that
/// may touch them.
class CullingPass
{
public:
  CullingPass(const DeviceScene& shown, CellList& cells, SegmentMask& segments)
    : input(shown)
    , cellList(cells)
    , mask(segments)
  {
  }

  /// Adds to `requests` those of the `occupied` cells that lie behind less than that optical depth.
  void CullCells(const GridView& view, const OccupancyPass& occupancy, double depth,
    const Buffer& occupied, const Buffer& requests);
  /// Makes the mask hold the segments that may touch these cells.
  void CullSegments(const Buffer& cells);
  void Release();

  const Buffer& Eroded() const { return eroded; }

private:
  const DeviceScene& input;
  CellList& cellList;
  SegmentMask& mask;
  Buffer eroded{ input.device, GL_R8 };
  Buffer windows{ input.device, GL_RG32UI };
};

}

#endif
