#ifndef vrtl_Grids_Clumps_h
#define vrtl_Grids_Clumps_h

#include "Axes.h"
#include "Probes.h"

namespace vrtl
{

/// Probes that lie together, and their bounds along some axes.
struct Clump
{
  explicit Clump(Probes held, const Axes& along = {});
  /// Along the probes' principal axes, the longest first.
  static Clump Oriented(Probes held);

  double Points() const;
  /// Across the first axis. Each half reaches a little into the other.
  std::array<Clump, 2> Halves() const;

  Probes probes;
  Axes axes;
  vtkBoundingBox bounds;
};

/// The dense parts of the probes, at whatever scale, the densest first. Probes that fill their
/// bounds evenly are one clump.
std::vector<Clump> FindClumps(Probes probes, std::size_t most);

}

#endif
