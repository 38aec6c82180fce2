#include "Cast.h"

#include "Props.h"

#include <vtkActor.h>

#include <algorithm>

namespace vrtl
{
namespace
{

bool IsShared(const Member& member)
{
  return member.sharesScene && !member.settings.showsOccupancy;
}

}

Cast::Cast(vtkRenderer* renderer, const Describe& describe)
{
  for (vtkProp* prop : VisibleProps(renderer))
  {
    bool isOurs = false;
    ForActors(prop,
      [&](vtkActor* actor, vtkMatrix4x4* matrix)
      {
        std::optional<Member> member = describe(actor, matrix);
        if (!member)
        {
          hasOtherSurfaces = hasOtherSurfaces || actor->HasTranslucentPolygonalGeometry();
          return;
        }
        isOurs = true;
        showsKey = showsKey || member->showsKey;
        hasOtherSurfaces = hasOtherSurfaces || member->hasTranslucentOtherCells;
        const auto scene = std::find_if(scenes.begin(), scenes.end(),
          [&](const auto& members) { return BelongTogether(members.front(), *member); });
        (scene == scenes.end() ? scenes.emplace_back() : *scene).push_back(std::move(*member));
      });
    hasOtherSurfaces = hasOtherSurfaces || (!isOurs && prop->HasTranslucentPolygonalGeometry());
  }
}

bool BelongTogether(const Member& a, const Member& b)
{
  return IsShared(a) ? IsShared(b) && a.controller == b.controller
                     : !IsShared(b) && a.mapper == b.mapper && a.property == b.property;
}

}
