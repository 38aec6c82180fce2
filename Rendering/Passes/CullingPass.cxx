#include "CullingPass.h"

#include "Shaders/constants.h"

namespace vrtl
{

void CullingPass::CullCells(const GridView& view, const OccupancyPass& occupancy, double depth,
  const Buffer& occupied, const Buffer& requests)
{
  const CellList::Cells cells = { input.grid, occupied };
  eroded.Resize(input.grid.CellCount());
  eroded.Zero();
  Kernel erode(input.device, "Culling/erode.comp");
  cellList.Run(cells, { erode.With(input.grid, occupancy).Bind("erodedOut", eroded) }, 8);

  Kernel visibility(input.device, "Culling/visibility.comp");
  visibility.With(input.grid)
    .Set("eye", view.eye)
    .Set("frustum", view.frustum)
    .Set("cullingDepth", depth)
    .Bind("eroded", eroded)
    .Bind("Requests", requests);
  cellList.Run(cells, { visibility }, CULLING_CELLS + 2);
}

void CullingPass::CullSegments(const Buffer& cells)
{
  windows.Resize(8 * input.grid.BrickCount());
  Kernel(input.device, "Culling/windows.comp")
    .With(input.grid)
    .Bind("cellMasks", cells)
    .Bind("windowsOut", windows, GL_RGBA32UI)
    .Run(input.grid.BrickCount(), 12);
  mask.Clear(input.lines.VertexCount());
  mask.Add(input.MakeKernel("Culling/cull_segments.comp").Bind("windows", windows), input.allRuns,
    2 + MOST_CULLING_TESTS);
}

void CullingPass::Release()
{
  eroded.Release();
  windows.Release();
}

}
