#include "CullingPass.h"

#include "Shaders/constants.h"

namespace vrtl
{

CullingPass::CullingPass(Device& owner)
  : device(owner)
  , eroded(owner, GL_R8)
{
}

void CullingPass::Prepare() const
{
  for (const char* shader :
    { "CellList/cell_list.comp", "Culling/erode.comp", "Culling/visibility.comp" })
  {
    Kernel(device, shader).Prepare();
  }
}

void CullingPass::Run(const DeviceScene& input, const GridView& view, const Buffer& occupiedMasks,
  const OccupancyPass& occupancy, bool isStrict, CellList& cellList, const Buffer& wanted)
{
  const CellList::Cells occupied(input.grid, occupiedMasks);
  eroded.Resize(input.grid.CellCount());
  eroded.Zero();
  cellList.Run(occupied,
    { Kernel(device, "Culling/erode.comp").With(input.grid, occupancy).Bind("erodedOut", eroded) },
    8);
  // A translucent ray goes on until an optical depth of log(256), and finds more gaps on its way.
  Kernel visibility(device, "Culling/visibility.comp");
  visibility.With(input.grid)
    .Set("eye", view.eye)
    .Set("frustum", view.frustum)
    .Set("hiddenBeyond", input.scene.HasLayer(LAYER_TRANSLUCENT) ? 12 : 4)
    .Set("hidesItself", isStrict)
    .Bind("eroded", eroded)
    .Bind("Wanted", wanted);
  cellList.Run(occupied, { visibility }, MARCH_CELLS + 2);
}

}
