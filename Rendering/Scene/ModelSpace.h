#ifndef vrtl_Scene_ModelSpace_h
#define vrtl_Scene_ModelSpace_h

#include "Source.h"

namespace vrtl
{

/// Chooses the space in which a scene is held. It moves and turns with the actors that have the
/// most points, so that their moving changes only the rays. Gives each source its `modelFromData`,
/// takes its clipping planes there, and returns the map to the world, which keeps angles.
Matrix4 EnterModelSpace(std::vector<Source>& sources, const std::vector<double>& points);

}

#endif
