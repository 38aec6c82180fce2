#include "pqIdleRefinement.h"

#include "TubeProxies.h"

#include <pqApplicationCore.h>
#include <pqRenderView.h>
#include <pqRepresentation.h>
#include <pqServerManagerModel.h>
#include <vtkClientServerStream.h>
#include <vtkSMRenderViewProxy.h>
#include <vtkSMSession.h>

#include <QApplication>
#include <QTimer>
#include <QWidget>

namespace
{

constexpr int RefinedSamples = 16;
constexpr int IdleMilliseconds = 300;

/// Lives as long as its view.
class ViewRefiner : public QObject
{
public:
  explicit ViewRefiner(pqRenderView* refined)
    : QObject(refined)
    , view(refined)
  {
    timer.setSingleShot(true);
    connect(&timer, &QTimer::timeout, this, &ViewRefiner::addSample);
    connect(view, &pqView::endRender, this, &ViewRefiner::startOver);
  }

private:
  void startOver()
  {
    if (!refining)
    {
      samples = 1;
      timer.start(IdleMilliseconds);
    }
  }

  /// Goes past the proxies' properties, which would mark the view as changed and reach the trace.
  /// Returns whether any tubes are to be refined.
  bool setRefine(bool refine)
  {
    bool any = false;
    for (pqRepresentation* display : view->getRepresentations())
    {
      vtkSMProxy* tubes = vrtl::ShownTubesOf(display->getProxy());
      if (tubes && vtkSMPropertyHelper(tubes, "TubeRefineWhenIdle").GetAsInt() != 0)
      {
        // An int, since ParaView 5.11 does not pass a bool from a stream.
        vtkClientServerStream stream;
        stream << vtkClientServerStream::Invoke << VTKOBJECT(tubes) << "SetRefine" << int{ refine }
               << vtkClientServerStream::End;
        tubes->GetSession()->ExecuteStream(tubes->GetLocation(), stream);
        any = true;
      }
    }
    return any;
  }

  void addSample()
  {
    vtkSMRenderViewProxy* proxy = view->getRenderViewProxy();
    // A render that is due will start the wait again.
    if (proxy->GetNeedsUpdate() || !view->widget()->isVisible())
    {
      return;
    }
    if (QApplication::mouseButtons() != Qt::NoButton || proxy->GetSession()->GetPendingProgress())
    {
      timer.start(IdleMilliseconds);
    }
    else if (setRefine(true))
    {
      refining = true;
      proxy->StillRender();
      refining = false;
      setRefine(false);
      if (++samples < RefinedSamples)
      {
        timer.start(10);
      }
    }
  }

  pqRenderView* view;
  QTimer timer;
  int samples = 1;
  bool refining = false;
};

void Watch(pqView* view)
{
  if (auto* renderView = qobject_cast<pqRenderView*>(view))
  {
    new ViewRefiner(renderView);
  }
}

}

pqIdleRefinement::pqIdleRefinement(QObject* parent)
  : QObject(parent)
{
}

void pqIdleRefinement::start()
{
  pqServerManagerModel* model = pqApplicationCore::instance()->getServerManagerModel();
  connect(model, &pqServerManagerModel::viewAdded, this, Watch);
  for (pqView* view : model->findItems<pqView*>())
  {
    Watch(view);
  }
}
