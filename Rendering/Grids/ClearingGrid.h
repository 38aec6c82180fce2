#ifndef vrtl_Grids_ClearingGrid_h
#define vrtl_Grids_ClearingGrid_h

#include "Grid.h"
#include "Rendering/Scene/Scene.h"

namespace vrtl
{

/// The grid in which a scene's important tubes are summed. It fits those alone, so that the opening
/// is as narrow as they are, whatever the size of the rest.
struct ClearingGrid
{
  static constexpr std::size_t MaxCells = std::size_t{ 1 } << 18U;

  /// For a scene that clears. Collective.
  static ClearingGrid Fit(const Scene& scene);

  Axes axes;
  /// Along the axes.
  Grid grid;
  /// False if this process has important points that stray far from the rest, and so are left out.
  bool holdsAll = true;
};

}

#endif
