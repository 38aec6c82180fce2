#include "vtkSMSummaryProperty.h"

#include <vtkCommand.h>
#include <vtkObjectFactory.h>
#include <vtkSMProxy.h>

vtkStandardNewMacro(vtkSMSummaryProperty);

int vtkSMSummaryProperty::ReadXMLAttributes(vtkSMProxy* proxy, vtkPVXMLElement* element)
{
  proxy->AddObserver(vtkCommand::UpdateDataEvent, this, &vtkSMSummaryProperty::Fetch);
  return this->Superclass::ReadXMLAttributes(proxy, element);
}

void vtkSMSummaryProperty::Fetch()
{
  this->GetParent()->UpdatePropertyInformation(this);
}
