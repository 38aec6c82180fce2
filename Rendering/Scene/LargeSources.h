#ifndef vrtl_Scene_LargeSources_h
#define vrtl_Scene_LargeSources_h

#include "Scene.h"

namespace vrtl
{

/// Says which sources are large, and what radius and halo the boxes allow for. A small source then
/// changes none of these by coming, going or being a few times as thick as the rest.
void FindLargeSources(Scene& scene);

}

#endif
