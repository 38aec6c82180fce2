#include "pqTubeContexts.h"

#include "vtkVoxelRayTracedLinesMapper.h"
#include "vtkVoxelRayTracedLinesQt.h"

#include <QVTKOpenGLStereoWidget.h>
#include <pqApplicationCore.h>
#include <pqRenderViewBase.h>
#include <pqServerManagerModel.h>

namespace
{

/// For active stereo, ParaView gives each view a format of its own.
void RaiseStereoFormat(pqView* view)
{
  QWidget* widget = qobject_cast<pqRenderViewBase*>(view) ? view->widget() : nullptr;
  if (auto* stereo = widget ? widget->findChild<QVTKOpenGLStereoWidget*>() : nullptr)
  {
    const QSurfaceFormat raised = QSurfaceFormat::defaultFormat();
    QSurfaceFormat format = stereo->format();
    format.setVersion(raised.majorVersion(), raised.minorVersion());
    stereo->setFormat(format);
  }
}

}

pqTubeContexts::pqTubeContexts(QObject* parent)
  : QObject(parent)
{
}

void pqTubeContexts::start()
{
  if (!vrtl::RaiseDefaultSurfaceFormat())
  {
    vtkVoxelRayTracedLinesMapper::SetContextAdvice("The driver offers no context that has them.");
    return;
  }
  vtkVoxelRayTracedLinesMapper::SetContextAdvice(
    "This view was made before the plugin was loaded: show the lines in a new render view.");
  connect(pqApplicationCore::instance()->getServerManagerModel(), &pqServerManagerModel::viewAdded,
    this, RaiseStereoFormat);
}
