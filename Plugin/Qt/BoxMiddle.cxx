#include "BoxMiddle.h"

#include <vtkBoundingBox.h>
#include <vtkBoxRepresentation.h>
#include <vtkBoxWidget2.h>
#include <vtkCallbackCommand.h>
#include <vtkNew.h>
#include <vtkRenderWindowInteractor.h>
#include <vtkSMNewWidgetRepresentationProxy.h>

#include <array>
#include <cmath>

namespace vrtl
{
namespace
{

void MoveIfGrabbedAtMiddle(vtkObject* caller, unsigned long, void*, void*)
{
  auto* widget = vtkBoxWidget2::SafeDownCast(caller);
  auto* box = vtkBoxRepresentation::SafeDownCast(widget->GetRepresentation());
  const int state = box->GetInteractionState();
  if (state < vtkBoxRepresentation::MoveF0 || state > vtkBoxRepresentation::MoveF5 ||
    !widget->GetTranslationEnabled())
  {
    return;
  }
  std::array<double, 3> middle{};
  vtkBoundingBox(box->GetBounds()).GetCenter(middle.data());
  vtkInteractorObserver::ComputeWorldToDisplay(
    box->GetRenderer(), middle[0], middle[1], middle[2], middle.data());
  const int* cursor = widget->GetInteractor()->GetEventPosition();
  // VTK gives a handle this radius in pixels.
  if (std::hypot(cursor[0] - middle[0], cursor[1] - middle[1]) <= 1.5 * box->GetHandleSize())
  {
    box->SetInteractionState(vtkBoxRepresentation::Translating);
  }
}

}

void PreferMiddleOfBox(vtkSMNewWidgetRepresentationProxy* widget)
{
  static const auto Observer = []
  {
    vtkNew<vtkCallbackCommand> command;
    command->SetCallback(MoveIfGrabbedAtMiddle);
    return command;
  }();
  auto* box = vtkBoxWidget2::SafeDownCast(widget->GetWidget());
  if (box && !box->HasObserver(vtkCommand::StartInteractionEvent, Observer))
  {
    box->AddObserver(vtkCommand::StartInteractionEvent, Observer);
  }
}

}
