/**
 * @class vtkSIHostMendingProperty
 * @brief Attaches vtkLosslessMerging or vtkHostMending, as the property's name says, to its
 * algorithm.
 *
 * A plugin cannot change the class of one of ParaView's filters, but it can add a property, and
 * that sees the filter on every process that makes one.
 */

#ifndef vtkSIHostMendingProperty_h
#define vtkSIHostMendingProperty_h

#include "vtkVoxelRayTracedLinesProxiesModule.h" // for the export macro

#include <vtkSIProperty.h>

class VTKVOXELRAYTRACEDLINESPROXIES_EXPORT vtkSIHostMendingProperty : public vtkSIProperty
{
public:
  static vtkSIHostMendingProperty* New();
  vtkTypeMacro(vtkSIHostMendingProperty, vtkSIProperty);

protected:
  vtkSIHostMendingProperty() = default;
  ~vtkSIHostMendingProperty() override = default;

  bool ReadXMLAttributes(vtkSIProxy* proxy, vtkPVXMLElement* element) override;

private:
  vtkSIHostMendingProperty(const vtkSIHostMendingProperty&) = delete;
  void operator=(const vtkSIHostMendingProperty&) = delete;
};

#endif
