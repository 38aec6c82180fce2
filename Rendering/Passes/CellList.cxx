#include "CellList.h"

#include "Shaders/constants.h"

#include <algorithm>

namespace vrtl
{

CellList::CellList(Device& owner)
  : device(owner)
  , cells(owner, GL_R32UI)
  , length(owner, GL_R32UI)
  , none(owner, GL_RG32UI)
  , merged(owner, GL_RG32UI)
{
}

std::size_t CellList::List(const Grid& grid, const Buffer& masks)
{
  Kernel kernel(device, "CellList/cell_list.comp");
  return Fill(kernel, grid, masks);
}

std::size_t CellList::ListRing(const Grid& grid, const Buffer& masks, Buffer& known)
{
  merged.Resize(grid.BrickCount());
  Kernel kernel(device, "CellList/cell_list.comp");
  kernel.Switch("RING", 1).Bind("excluded", known).Bind("unionOut", merged);
  const std::size_t count = Fill(kernel, grid, masks);
  known.CopyFrom(merged);
  return count;
}

std::size_t CellList::ListRing(const Grid& grid, const Buffer& masks)
{
  none.Resize(grid.BrickCount());
  none.Zero();
  return ListRing(grid, masks, none);
}

std::size_t CellList::Fill(Kernel& kernel, const Grid& grid, const Buffer& masks)
{
  length.Resize(1);
  cells.Resize(std::min(cells.Size(), grid.CellCount()));
  kernel.With(grid).Bind("cellMasks", masks).Bind("cellListOut", cells).Bind("listLength", length);
  for (;;)
  {
    length.Zero();
    kernel.Set("capacity", cells.Size()).Run(grid.BrickCount(), 27 + BRICK_CELLS);
    const std::size_t count = length.ReadAll().front();
    if (count <= cells.Size())
    {
      return count;
    }
    cells.Resize(std::min(count + count / 8, grid.CellCount()));
  }
}

}
