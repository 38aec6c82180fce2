#include "pqTubeSlabWidget.h"

#include <vtkSMPropertyHelper.h>

pqTubeSlabWidget::pqTubeSlabWidget(vtkSMProxy* proxy, vtkSMPropertyGroup* group, QWidget* parent)
  : pqImplicitPlanePropertyWidget(proxy, group, parent)
{
  this->setDataSource(vtkSMPropertyHelper(proxy, "Input").GetAsProxy());
  pqImplicitPlanePropertyWidget::placeWidget();
  connect(
    this, &pqTubeSlabWidget::startInteraction, this, [this] { this->Drag.Begin("Move Slab"); });
  connect(this, &pqTubeSlabWidget::endInteraction, this,
    [this]
    {
      this->apply();
      this->Drag.End();
    });
}
