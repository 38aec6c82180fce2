#ifndef vrtl_Passes_CellList_h
#define vrtl_Passes_CellList_h

#include "Rendering/GL/Kernel.h"
#include "Rendering/Scene/Grid.h"

namespace vrtl
{

/// Lists a set of cells, given as a mask for each brick, for a pass with one thread a cell.
/// Each call returns the length and replaces the last list.
class CellList
{
public:
  explicit CellList(Device& owner);

  std::size_t List(const Grid& grid, const Buffer& masks);
  /// The cells and their neighbours, but for those in `known`; then adds them to `known`.
  std::size_t ListRing(const Grid& grid, const Buffer& masks, Buffer& known);
  std::size_t ListRing(const Grid& grid, const Buffer& masks);

  /// For cells.glsl.
  void Provide(Kernel& kernel) const { kernel.Bind("cellList", cells); }

private:
  std::size_t Fill(Kernel& kernel, const Grid& grid, const Buffer& masks);

  Device& device;
  Buffer cells;
  Buffer length;
  Buffer none;
  Buffer merged;
};

}

#endif
