#include "VisibleSources.h"

#include "Props.h"

#include <vtkActor.h>

#include <algorithm>

namespace vrtl
{
namespace
{

bool IsShared(const Source& source)
{
  return source.sharesScene && !source.settings.showsOccupancy;
}

}

VisibleSources::VisibleSources(vtkRenderer* renderer, const Describe& describe)
{
  for (vtkProp* prop : VisibleProps(renderer))
  {
    bool isOurs = false;
    ForActors(prop,
      [&](vtkActor* actor, vtkMatrix4x4* matrix)
      {
        std::optional<Source> source = describe(actor, matrix);
        if (!source)
        {
          hasOtherSurfaces = hasOtherSurfaces || actor->HasTranslucentPolygonalGeometry();
          return;
        }
        isOurs = true;
        keyLabels = std::max(keyLabels, source->keyLabels);
        hasOtherSurfaces = hasOtherSurfaces || source->hasTranslucentOtherCells;
        const auto scene = std::find_if(scenes.begin(), scenes.end(),
          [&](const auto& sources) { return BelongTogether(sources.front(), *source); });
        (scene == scenes.end() ? scenes.emplace_back() : *scene).push_back(std::move(*source));
      });
    hasOtherSurfaces = hasOtherSurfaces || (!isOurs && prop->HasTranslucentPolygonalGeometry());
  }
}

bool BelongTogether(const Source& a, const Source& b)
{
  return IsShared(a) ? IsShared(b) && a.controller == b.controller
                     : !IsShared(b) && a.mapper == b.mapper && a.property == b.property;
}

}
