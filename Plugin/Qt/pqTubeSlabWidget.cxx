#include "pqTubeSlabWidget.h"

#include <vtkSMPropertyHelper.h>

pqTubeSlabWidget::pqTubeSlabWidget(vtkSMProxy* proxy, vtkSMPropertyGroup* group, QWidget* parent)
  : pqImplicitPlanePropertyWidget(proxy, group, parent)
{
  this->setDataSource(vtkSMPropertyHelper(proxy, "Input").GetAsProxy());
  pqImplicitPlanePropertyWidget::placeWidget();
}
