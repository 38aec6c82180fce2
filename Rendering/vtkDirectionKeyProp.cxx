#include "vtkDirectionKeyProp.h"

#include "Renderer/DirectionKey.h"

#include <vtkObjectFactory.h>
#include <vtkRenderer.h>

vtkStandardNewMacro(vtkDirectionKeyProp);

vtkDirectionKeyProp::vtkDirectionKeyProp()
{
  this->PickableOff();
}

vtkDirectionKeyProp::~vtkDirectionKeyProp() = default;

int vtkDirectionKeyProp::RenderOverlay(vtkViewport* viewport)
{
  auto* renderer = vtkRenderer::SafeDownCast(viewport);
  if (renderer)
  {
    vrtl::DrawDirectionKey(renderer, this->Labels);
  }
  return renderer ? 1 : 0;
}
