#include "pqFollowUpDecorator.h"

#include <pqPropertyWidget.h>
#include <pqUndoStack.h>
#include <vtkPVXMLElement.h>
#include <vtkSMDoubleRangeDomain.h>
#include <vtkSMProperty.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMProxy.h>
#include <vtkSMTrace.h>

namespace
{

void ScaleIfDefault(vtkSMProperty* property, double factor)
{
  vtkSMPropertyHelper value(property);
  if (value.GetAsDouble() == property->FindDomain<vtkSMDoubleRangeDomain>()->GetMaximum(0))
  {
    value.Set(factor * value.GetAsDouble());
  }
}

}

pqFollowUpDecorator::pqFollowUpDecorator(vtkPVXMLElement* config, pqPropertyWidget* parent)
  : pqPropertyWidgetDecorator(config, parent)
{
  connect(parent, &pqPropertyWidget::changeAvailable, this, &pqFollowUpDecorator::followUp);
}

void pqFollowUpDecorator::followUp()
{
  pqPropertyWidget* widget = this->parentWidget();
  vtkSMProperty* follower = widget->proxy()->GetProperty(this->xml()->GetAttribute("property"));
  const vtkMTimeType before = widget->property()->GetMTime();
  BEGIN_UNDO_SET(QString("Change %1").arg(widget->property()->GetXMLLabel()));
  {
    SM_SCOPED_TRACE(PropertiesModified).arg("proxy", widget->proxy());
    widget->apply();
    // A menu also signals when it is filled anew.
    if (widget->property()->GetMTime() != before)
    {
      if (double factor = 1; this->xml()->GetScalarAttribute("factor", &factor))
      {
        ScaleIfDefault(follower, factor);
      }
      else
      {
        follower->ResetToDomainDefaults();
      }
      widget->proxy()->UpdateVTKObjects();
      this->refreshWidgetOf(follower);
    }
  }
  END_UNDO_SET();
}

void pqFollowUpDecorator::refreshWidgetOf(vtkSMProperty* follower) const
{
  // That of a transfer function does not watch the function's range.
  for (auto* other : this->parentWidget()->parentWidget()->findChildren<pqPropertyWidget*>())
  {
    if (other->property() == follower && other->metaObject()->indexOfSlot("updateRange()") >= 0)
    {
      QMetaObject::invokeMethod(other, "updateRange");
    }
  }
}
