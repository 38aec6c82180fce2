#include "pqLinesSummaryWidget.h"

#include <pqCoreUtilities.h>
#include <vtkCommand.h>
#include <vtkSMProperty.h>
#include <vtkSMPropertyHelper.h>

#include <QHBoxLayout>
#include <QLabel>

pqLinesSummaryWidget::pqLinesSummaryWidget(
  vtkSMProxy* proxy, vtkSMProperty* property, QWidget* parent)
  : pqPropertyWidget(proxy, parent)
  , Text(new QLabel(this))
{
  this->setShowLabel(false);
  this->Text->setObjectName("Text");
  this->Text->setWordWrap(true);
  this->Text->setTextInteractionFlags(Qt::TextSelectableByMouse);
  auto* layout = new QHBoxLayout(this);
  layout->setContentsMargins(0, 2, 0, 2);
  layout->addWidget(this->Text);
  pqCoreUtilities::connect(property, vtkCommand::ModifiedEvent, this, SLOT(showSummary()));
  this->showSummary();
}

void pqLinesSummaryWidget::showSummary()
{
  this->Text->setText(
    QString::fromUtf8(vtkSMPropertyHelper(this->proxy(), "Summary").GetAsString()));
}
