#include "pqResetShareDecorator.h"

#include <pqPropertyWidget.h>
#include <vtkPVXMLElement.h>
#include <vtkSMDoubleRangeDomain.h>
#include <vtkSMProperty.h>
#include <vtkSMUncheckedPropertyHelper.h>

#include <QToolButton>

pqResetShareDecorator::pqResetShareDecorator(vtkPVXMLElement* config, pqPropertyWidget* parent)
  : pqPropertyWidgetDecorator(config, parent)
{
  if (auto* button = parent->findChild<QToolButton*>("Reset"))
  {
    QObject::disconnect(button, nullptr, parent, nullptr);
    connect(button, &QToolButton::clicked, this, &pqResetShareDecorator::reset);
  }
}

void pqResetShareDecorator::reset()
{
  pqPropertyWidget* widget = this->parentWidget();
  double factor = 1;
  this->xml()->GetScalarAttribute("factor", &factor);
  vtkSMUncheckedPropertyHelper(widget->property())
    .Set(factor * widget->property()->FindDomain<vtkSMDoubleRangeDomain>()->GetMaximum(0));
  Q_EMIT widget->changeAvailable();
  Q_EMIT widget->changeFinished();
}
