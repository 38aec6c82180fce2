#include "vtkSIHostMendingProperty.h"

#include "vtkHostMending.h"
#include "vtkLosslessMerging.h"

#include <vtkCallbackCommand.h>
#include <vtkDataObject.h>
#include <vtkFileSeriesReader.h>
#include <vtkObjectFactory.h>
#include <vtkPVXMLElement.h>
#include <vtkSIProxy.h>

#include <string_view>

vtkStandardNewMacro(vtkSIHostMendingProperty);

bool vtkSIHostMendingProperty::ReadXMLAttributes(vtkSIProxy* proxy, vtkPVXMLElement* element)
{
  auto* algorithm = vtkAlgorithm::SafeDownCast(proxy->GetVTKObject());
  if (std::string_view(element->GetAttributeOrEmpty("name")) == "LosslessMerging")
  {
    vtkLosslessMerging::Attach(algorithm);
  }
  else if (vtkFileSeriesReader::SafeDownCast(algorithm))
  {
    vtkNew<vtkCallbackCommand> note;
    note->SetCallback(
      [](vtkObject* caller, unsigned long, void*, void*)
      {
        auto* series = vtkFileSeriesReader::SafeDownCast(caller);
        vtkHostMending::NoteTitle(
          vtkDataObject::GetData(series->GetOutputInformation(0)), series->GetCurrentFileName());
      });
    algorithm->AddObserver(vtkCommand::EndEvent, note);
  }
  else
  {
    vtkHostMending::Attach(algorithm);
  }
  return this->Superclass::ReadXMLAttributes(proxy, element);
}
