#ifndef vrtl_Grids_OuterBox_h
#define vrtl_Grids_OuterBox_h

#include "BoxSpecs.h"

namespace vrtl
{

/// For the outermost box. It fits the large sources exactly, and the others in steps.
BoxSpec OuterBoxSpec(const Scene& scene);

}

#endif
