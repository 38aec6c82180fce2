#include "CullingPass.h"

#include "Shaders/constants.h"

namespace vrtl
{

CullingPass::CullingPass(Device& owner)
  : device(owner)
  , eroded(owner, GL_R8)
{
}

void CullingPass::Run(const DeviceScene& input, const GridView& view, const VoxelizePass& voxels,
  const OccupancyPass& occupancy, CellList& cellList, const Buffer& wanted)
{
  const std::size_t cells = cellList.List(input.grid, voxels.Bricks());
  eroded.Resize(input.grid.CellCount());
  eroded.Zero();
  Kernel(device, "Culling/erode.comp")
    .With(input.grid, cellList, occupancy)
    .Bind("erodedOut", eroded)
    .Run(cells, 8);
  // A translucent ray goes on until an optical depth of log(512), and finds more gaps on its way.
  Kernel(device, "Culling/visibility.comp")
    .With(input.grid, cellList)
    .Set("eye", view.eye)
    .Set("frustum", view.frustum)
    .Set("hiddenBeyond", input.scene.HasLayer(LAYER_TRANSLUCENT) ? 12 : 4)
    .Bind("eroded", eroded)
    .Bind("wantedWords", wanted, GL_R32UI)
    .Run(cells, MARCH_CELLS + 2);
}

}
