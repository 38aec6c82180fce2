#include "pqTubeRadiusWidget.h"

#include "AfterEachFrame.h"
#include "TubeProxies.h"

#include <pqDoubleRangeWidget.h>
#include <pqPropertiesPanel.h>
#include <pqScaleByButton.h>

#include <QHBoxLayout>
#include <QToolButton>

pqTubeRadiusWidget::pqTubeRadiusWidget(vtkSMProxy* proxy, vtkSMProperty* property, QWidget* parent)
  : pqPropertyWidget(proxy, parent)
  , Slider(new pqDoubleRangeWidget(this))
{
  this->Slider->setObjectName("DoubleRangeWidget");
  // Leaves the buttons room in a panel of the default width.
  this->Slider->setMinimumWidth(10 * this->fontMetrics().averageCharWidth());
  this->Slider->setUseGlobalPrecisionAndNotation(true);
  connect(this->Slider, &pqDoubleRangeWidget::valueEdited, this, &pqTubeRadiusWidget::choose);

  auto* scale = new pqScaleByButton(this);
  scale->setObjectName("ScaleBy");
  connect(scale, &pqScaleByButton::scale, this,
    [this](double factor) { this->choose(factor * vrtl::RadiusInUse(this->proxy())); });

  auto* reset = new QToolButton(this);
  reset->setObjectName("Reset");
  reset->setToolTip("Let the size of the data decide");
  reset->setIcon(QIcon(":/pqWidgets/Icons/pqReset.svg"));
  connect(reset, &QToolButton::clicked, this, [this] { this->choose(0); });

  auto* layout = new QHBoxLayout(this);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->setSpacing(pqPropertiesPanel::suggestedHorizontalSpacing());
  layout->addWidget(this->Slider, 1);
  layout->addWidget(scale);
  layout->addWidget(reset);

  this->addPropertyLink(this, "radius", SIGNAL(radiusChanged()), property);
  vrtl::AfterEachFrame(this, &pqTubeRadiusWidget::showRadius);
}

void pqTubeRadiusWidget::setRadius(double radius)
{
  this->Radius = radius;
  this->showRadius();
}

void pqTubeRadiusWidget::showEvent(QShowEvent* event)
{
  pqPropertyWidget::showEvent(event);
  this->showRadius();
}

void pqTubeRadiusWidget::choose(double radius)
{
  this->setRadius(radius);
  Q_EMIT this->radiusChanged();
}

void pqTubeRadiusWidget::showRadius()
{
  if (!this->isVisible())
  {
    return;
  }
  const double automatic = vrtl::AutomaticRadius(this->proxy());
  const QSignalBlocker quiet(this->Slider);
  // Setting what has not changed would interrupt typing.
  if (this->Slider->maximum() != 12 * automatic)
  {
    this->Slider->setMinimum(automatic / 10);
    this->Slider->setMaximum(12 * automatic);
  }
  if (const double shown = this->Radius > 0 ? this->Radius : automatic;
      this->Slider->value() != shown)
  {
    this->Slider->setValue(shown);
  }
}
