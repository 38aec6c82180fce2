#include "pqLiveApplyDecorator.h"

#include <pqApplicationCore.h>
#include <pqPipelineSource.h>
#include <pqPropertyWidget.h>
#include <pqServerManagerModel.h>
#include <pqView.h>
#include <vtkSMProxy.h>
#include <vtkSMTrace.h>

pqLiveApplyDecorator::pqLiveApplyDecorator(vtkPVXMLElement* config, pqPropertyWidget* parent)
  : pqPropertyWidgetDecorator(config, parent)
{
  this->Timer.setSingleShot(true);
  connect(&this->Timer, &QTimer::timeout, this, &pqLiveApplyDecorator::applyNow);
  connect(parent, &pqPropertyWidget::changeAvailable, this, [this] { this->Timer.start(0); });
}

void pqLiveApplyDecorator::applyNow()
{
  pqPropertyWidget* widget = this->parentWidget();
  pqServerManagerModel* model = pqApplicationCore::instance()->getServerManagerModel();
  auto* filter = model->findItem<pqPipelineSource*>(widget->proxy());
  if (!filter || filter->modifiedState() == pqProxy::UNINITIALIZED)
  {
    return;
  }
  SM_SCOPED_TRACE(PropertiesModified).arg("proxy", widget->proxy());
  widget->apply();
  widget->proxy()->UpdateVTKObjects();
  // Filters further down may be shown in any view.
  for (pqView* view : model->findItems<pqView*>())
  {
    view->render();
  }
}
