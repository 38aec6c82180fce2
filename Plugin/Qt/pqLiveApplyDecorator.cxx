#include "pqLiveApplyDecorator.h"

#include <pqApplicationCore.h>
#include <pqInteractivePropertyWidget.h>
#include <pqPipelineSource.h>
#include <pqProxyWidget.h>
#include <pqServerManagerModel.h>
#include <pqUndoStack.h>
#include <pqView.h>
#include <vtkSMProxy.h>

pqLiveApplyDecorator::pqLiveApplyDecorator(vtkPVXMLElement* config, pqPropertyWidget* parent)
  : pqPropertyWidgetDecorator(config, parent)
{
  this->Timer.setSingleShot(true);
  connect(&this->Timer, &QTimer::timeout, this, &pqLiveApplyDecorator::applyNow);
  connect(parent, &pqPropertyWidget::changeAvailable, this, &pqLiveApplyDecorator::noteChange);
}

void pqLiveApplyDecorator::noteChange()
{
  this->Timer.start(0);
  // Each kind of region brings a new widget.
  if (auto* handle = this->parentWidget()->findChild<pqInteractivePropertyWidget*>())
  {
    connect(handle, &pqInteractivePropertyWidget::interaction, this,
      &pqLiveApplyDecorator::beginDrag, Qt::UniqueConnection);
    connect(handle, &pqInteractivePropertyWidget::endInteraction, this,
      &pqLiveApplyDecorator::endDrag, Qt::UniqueConnection);
  }
}

void pqLiveApplyDecorator::beginDrag()
{
  this->Drag.Begin("Move Region");
}

void pqLiveApplyDecorator::endDrag()
{
  this->applyNow();
  this->Drag.End();
}

void pqLiveApplyDecorator::applyNow()
{
  pqPropertyWidget* widget = this->parentWidget();
  pqServerManagerModel* model = pqApplicationCore::instance()->getServerManagerModel();
  auto* filter = model->findItem<pqPipelineSource*>(widget->proxy());
  auto* panel = qobject_cast<pqProxyWidget*>(widget->parentWidget());
  if (!filter || !panel || filter->modifiedState() == pqProxy::UNINITIALIZED)
  {
    return;
  }
  // The whole panel, so that Apply and Reset have nothing left to do.
  BEGIN_UNDO_SET("Change Region");
  panel->apply();
  widget->proxy()->UpdateVTKObjects();
  END_UNDO_SET();
  filter->setModifiedState(pqProxy::UNMODIFIED);
  // Filters further down may be shown in any view.
  for (pqView* view : model->findItems<pqView*>())
  {
    view->render();
  }
}
