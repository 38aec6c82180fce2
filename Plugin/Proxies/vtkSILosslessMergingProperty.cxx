#include "vtkSILosslessMergingProperty.h"

#include "vtkLosslessMerging.h"

#include <vtkAlgorithm.h>
#include <vtkObjectFactory.h>
#include <vtkSIProxy.h>

vtkStandardNewMacro(vtkSILosslessMergingProperty);

bool vtkSILosslessMergingProperty::ReadXMLAttributes(vtkSIProxy* proxy, vtkPVXMLElement* element)
{
  vtkLosslessMerging::Attach(vtkAlgorithm::SafeDownCast(proxy->GetVTKObject()));
  return this->Superclass::ReadXMLAttributes(proxy, element);
}
