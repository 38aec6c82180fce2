/**
 * @class vtkSMSummaryProperty
 * @brief A read-only text that is fetched whenever its filter has run.
 *
 * A script would otherwise have to call UpdatePropertyInformation() before it reads one.
 */

#ifndef vtkSMSummaryProperty_h
#define vtkSMSummaryProperty_h

#include "vtkVoxelRayTracedLinesProxiesModule.h" // for the export macro

#include <vtkSMStringVectorProperty.h>

class VTKVOXELRAYTRACEDLINESPROXIES_EXPORT vtkSMSummaryProperty : public vtkSMStringVectorProperty
{
public:
  static vtkSMSummaryProperty* New();
  vtkTypeMacro(vtkSMSummaryProperty, vtkSMStringVectorProperty);

protected:
  vtkSMSummaryProperty() = default;
  ~vtkSMSummaryProperty() override = default;

  int ReadXMLAttributes(vtkSMProxy* proxy, vtkPVXMLElement* element) override;

private:
  void Fetch();

  vtkSMSummaryProperty(const vtkSMSummaryProperty&) = delete;
  void operator=(const vtkSMSummaryProperty&) = delete;
};

#endif
