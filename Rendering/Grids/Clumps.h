#ifndef vrtl_Grids_Clumps_h
#define vrtl_Grids_Clumps_h

#include "Axes.h"
#include "Samples.h"

namespace vrtl
{

/// Samples that lie together, and their bounds along some axes.
struct Clump
{
  explicit Clump(Samples members, const Axes& along = {});
  /// Along the samples' principal axes, the longest first.
  static Clump Oriented(Samples members);

  double Points() const;
  /// Across the first axis. Each half reaches a little into the other.
  std::array<Clump, 2> Halves() const;

  Samples samples;
  Axes axes;
  vtkBoundingBox bounds;
};

/// The dense parts of the samples, at whatever scale, the densest first. Samples that fill their
/// bounds evenly are one clump.
std::vector<Clump> FindClumps(Samples samples, std::size_t most);

}

#endif
