#include "OutOfSight.h"

#include "Props.h"

#include <vtkActor.h>
#include <vtkCullerCollection.h>
#include <vtkObjectFactory.h>
#include <vtkRenderer.h>

#include <algorithm>

namespace vrtl
{

OutOfSight* OutOfSight::New()
{
  VTK_STANDARD_NEW_BODY(OutOfSight);
}

void OutOfSight::AddTo(vtkRenderer* renderer)
{
  vtkCullerCollection* cullers = renderer->GetCullers();
  for (int index = 0; index < cullers->GetNumberOfItems(); ++index)
  {
    if (cullers->GetItemAsObject(index)->IsA("vtkFrustumCoverageCuller"))
    {
      cullers->InsertItem(index, this);
      return;
    }
  }
}

double OutOfSight::Cull(vtkRenderer* renderer, vtkProp** props, int& count, int& /*initialized*/)
{
  // The renderer's array is long enough for all its props.
  for (vtkProp* prop : VisibleProps(renderer))
  {
    bool isNeeded = false;
    ForActors(prop,
      [&](vtkActor* actor, vtkMatrix4x4*)
      { isNeeded = isNeeded || drawsBeyondBounds(actor->GetMapper()); });
    if (isNeeded && std::find(props, props + count, prop) == props + count)
    {
      prop->SetRenderTimeMultiplier(1e-3);
      props[count++] = prop;
    }
  }
  double total = 0;
  std::for_each(
    props, props + count, [&](vtkProp* prop) { total += prop->GetRenderTimeMultiplier(); });
  return total;
}

}
