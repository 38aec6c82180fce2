#ifndef vrtl_Input_Stalls_h
#define vrtl_Input_Stalls_h

#include "LineSet.h"

namespace vrtl
{

/// A stall is a run of points that stay within a small share of the radius, as those of a
/// streamline do at a wall. One segment shows it as well as thousands, which would all meet the
/// same rays.
///
/// Returns the vertices to keep, in order, or none if the set has too few stalls to be worth a
/// copy. `radius` is that of a vertex whose width is 1.
std::vector<std::uint32_t> VerticesWithoutStalls(const LineSet& set, double radius);

}

#endif
