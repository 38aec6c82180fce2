/**
 * @class vtkSILosslessMergingProperty
 * @brief Attaches vtkLosslessMerging to the filter whose proxy has this property.
 *
 * A plugin cannot change the class of one of ParaView's filters, but it can add a property, and
 * that sees the filter on every process that makes one.
 */

#ifndef vtkSILosslessMergingProperty_h
#define vtkSILosslessMergingProperty_h

#include "vtkVoxelRayTracedLinesProxiesModule.h" // for the export macro

#include <vtkSIProperty.h>

class VTKVOXELRAYTRACEDLINESPROXIES_EXPORT vtkSILosslessMergingProperty : public vtkSIProperty
{
public:
  static vtkSILosslessMergingProperty* New();
  vtkTypeMacro(vtkSILosslessMergingProperty, vtkSIProperty);

protected:
  vtkSILosslessMergingProperty() = default;
  ~vtkSILosslessMergingProperty() override = default;

  bool ReadXMLAttributes(vtkSIProxy* proxy, vtkPVXMLElement* element) override;

private:
  vtkSILosslessMergingProperty(const vtkSILosslessMergingProperty&) = delete;
  void operator=(const vtkSILosslessMergingProperty&) = delete;
};

#endif
