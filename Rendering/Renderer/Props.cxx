#include "Props.h"

#include "RendererState.h"

#include <vtkActor.h>
#include <vtkAssemblyNode.h>
#include <vtkAssemblyPath.h>
#include <vtkPropCollection.h>
#include <vtkRenderer.h>

namespace vrtl
{

std::vector<vtkProp*> VisibleProps(vtkRenderer* renderer)
{
  std::vector<vtkProp*> props;
  vtkCollectionSimpleIterator cookie = nullptr;
  renderer->GetViewProps()->InitTraversal(cookie);
  while (vtkProp* prop = renderer->GetViewProps()->GetNextProp(cookie))
  {
    if (prop->GetVisibility())
    {
      props.push_back(prop);
    }
  }
  return props;
}

void ForActors(vtkProp* prop, const std::function<void(vtkActor*, vtkMatrix4x4*)>& use)
{
  if (auto* actor = vtkActor::SafeDownCast(prop))
  {
    use(actor, nullptr);
  }
  else if (prop->IsA("vtkAssembly") || prop->IsA("vtkPropAssembly"))
  {
    prop->InitPathTraversal();
    while (vtkAssemblyPath* path = prop->GetNextPath())
    {
      auto* part = vtkActor::SafeDownCast(path->GetLastNode()->GetViewProp());
      if (part && part->GetVisibility())
      {
        use(part, path->GetLastNode()->GetMatrix());
      }
    }
  }
}

void RedrawPeeledProps(vtkRenderer* renderer)
{
  for (vtkProp* prop : VisibleProps(renderer))
  {
    if (IsInDualDepthPeeling(prop))
    {
      prop->RenderTranslucentPolygonalGeometry(renderer);
    }
  }
}

}
