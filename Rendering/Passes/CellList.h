#ifndef vrtl_Passes_CellList_h
#define vrtl_Passes_CellList_h

#include "Rendering/GL/Kernel.h"
#include "Rendering/Grids/Grid.h"

namespace vrtl
{

/// Runs a kernel with one thread for each cell of a set. The cells are listed on the device, and
/// the host need not learn how many they are.
class CellList
{
public:
  using Planes = std::array<Vec4, 5>;

  struct Cells
  {
    const Grid& grid;
    /// One for each brick.
    const Buffer& masks;
    /// The block of the grid to look at, in cells.
    std::array<int, 3> origin{};
    std::array<int, 3> size = grid.cells;
    /// Inward unit planes in the block's space. Zeros keep all.
    Planes planes{};
    /// If given, the set is dilated by one cell. Cells that are `known` are left out, and the
    /// others become known.
    const Buffer* known = nullptr;
    /// If given with `known`, only the cubes of eight cells that begin at these are listed.
    const Buffer* seen = nullptr;
    /// If given, the host waits to add the number of cells to it.
    std::size_t* tally = nullptr;
  };

  explicit CellList(Device& owner)
    : device(owner)
  {
  }

  static std::size_t BytesFor(const Grid& grid);

  /// The kernels include cells.glsl, and between them take so many steps for each cell, and in all.
  void Run(
    const Cells& cells, std::vector<Kernel> kernels, double stepsEach, double stepsInAll = 1e300);

private:
  Device& device;
  Buffer list{ device, GL_R32UI };
  Buffer length{ device, GL_R32UI };
};

}

#endif
