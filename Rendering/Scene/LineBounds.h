#ifndef vrtl_Scene_LineBounds_h
#define vrtl_Scene_LineBounds_h

#include "LineSet.h"

#include <memory>

namespace vrtl
{

/// The bounds of the finite points, told apart from a few stray ones that lie far from the rest.
struct LineBounds
{
  struct Stray
  {
    const LineSet* set;
    std::size_t vertex;
  };

  /// Without the strays: what the grid has to cover.
  vtkBoundingBox core;
  /// Without only those so far away that VTK's clipping range would lose the core.
  vtkBoundingBox reported;
  std::vector<Stray> strays;
};

LineBounds MeasureBounds(const std::vector<std::shared_ptr<LineSet>>& sets);

}

#endif
