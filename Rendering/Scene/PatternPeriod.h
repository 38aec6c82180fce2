#ifndef vrtl_Scene_PatternPeriod_h
#define vrtl_Scene_PatternPeriod_h

#include "Scene.h"

namespace vrtl
{

/// Of a source's stripes or arrows, in units of their coordinate. Collective.
double PatternPeriodOf(
  const Source& source, const Scene::Extent& extent, const Processes& processes);

}

#endif
