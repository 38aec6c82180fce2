#ifndef vrtl_Grids_Fades_h
#define vrtl_Grids_Fades_h

#include "Boxes.h"

namespace vrtl
{

/// The cells from each side of a box over which its light fades into that of the next boxes.
struct Fade
{
  Vec3 low;
  Vec3 high;
};

/// A fade is as wide as the margin, except where dense lines run on into a far coarser box. Their
/// light differs there, and would show a seam, so that fade reaches deep into the box.
Fade FadeOf(const Boxes& boxes, std::size_t index, const Probes& probes);

}

#endif
