#include "pqIdleRefinement.h"

#include "TubeProxies.h"
#include "vtkVoxelRayTracedLinesMapper.h"
#include "vtkVoxelRayTracedLinesRepresentation.h"

#include <pqApplicationCore.h>
#include <pqRenderView.h>
#include <pqRepresentation.h>
#include <pqServerManagerModel.h>
#include <vtkPVRenderView.h>
#include <vtkRenderWindow.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMRenderViewProxy.h>

#include <QApplication>
#include <QTimer>
#include <QWidget>

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

namespace
{

constexpr int RefinedSamples = 16;
constexpr int IdleMilliseconds = 300;
/// How long input may have to wait for tracing.
constexpr double SliceSeconds = 0.04;

/// Goes past the proxy's properties, which would mark the view as changed and reach the trace.
/// The value is an int, since ParaView 5.11 does not pass a bool from a stream.
void Tell(vtkSMProxy* proxy, const char* method, int value)
{
  vtkClientServerStream stream;
  stream << vtkClientServerStream::Invoke << VTKOBJECT(proxy) << method << value
         << vtkClientServerStream::End;
  proxy->GetSession()->ExecuteStream(proxy->GetLocation(), stream);
}

/// True once the next sample is ready, on whichever side drew the last frame.
bool TraceSlice(vtkSMProxy* tubes)
{
  int isReady = vrtl::OnClient(tubes)->RefineFor(SliceSeconds);
  if (isReady != 0)
  {
    vrtl::Ask(tubes, vtkPVSession::RENDER_SERVER_ROOT, "RefineFor", SliceSeconds)
      .GetArgument(0, 0, &isReady);
  }
  return isReady != 0;
}

int SamplesShown(vtkSMProxy* tubes, vtkSMViewProxy* view)
{
  int samples = vrtl::OnClient(tubes)->GetSamplesOfLastFrame();
  if (vtkPVRenderView::SafeDownCast(view->GetClientSideObject())
        ->GetUseDistributedRenderingForRender())
  {
    vrtl::Ask(tubes, vtkPVSession::RENDER_SERVER_ROOT, "GetSamplesOfLastFrame")
      .GetArgument(0, 0, &samples);
  }
  return samples;
}

/// A view tells only its subclasses whether it is drawing a screenshot.
struct Screenshots : vtkPVView
{
  static bool IsTakingOne(vtkSMViewProxy* proxy)
  {
    return (vtkPVView::SafeDownCast(proxy->GetClientSideObject())
              ->*&Screenshots::GetInCaptureScreenshot)();
  }
};

/// Lives as long as its view.
class ViewRefiner : public QObject
{
public:
  explicit ViewRefiner(pqRenderView* refined)
    : QObject(refined)
    , view(refined)
  {
    timer.setSingleShot(true);
    connect(&timer, &QTimer::timeout, this, &ViewRefiner::step);
    connect(view, &pqView::endRender, this, &ViewRefiner::startOver);
    connect(view, &pqView::beginRender, this, &ViewRefiner::keepSamples);
    connect(view, &pqView::beginRender, this, [this] { refineScreenshot(true); });
    connect(view, &pqView::endRender, this, [this] { refineScreenshot(false); });
  }

private:
  /// ParaView renders for many reasons that change nothing, such as a click in the Pipeline
  /// Browser.
  void keepSamples()
  {
    for (pqRepresentation* display : view->getRepresentations())
    {
      if (vtkSMProxy* tubes = vrtl::ShownTubesOf(display->getProxy()))
      {
        const bool keeps = vtkSMPropertyHelper(tubes, "TubeRefineWhenIdle").GetAsInt() != 0;
        if (keeps != vrtl::OnClient(tubes)->GetTubeMapper()->GetKeepSamples())
        {
          Tell(tubes, "SetKeepSamples", keeps ? 1 : 0);
        }
      }
    }
  }

  /// Before and after each frame.
  void refineScreenshot(bool begins)
  {
    vtkSMRenderViewProxy* proxy = view->getRenderViewProxy();
    const std::vector<vtkSMProxy*> all =
      Screenshots::IsTakingOne(proxy) ? tubesToRefine() : std::vector<vtkSMProxy*>();
    for (vtkSMProxy* tubes : all)
    {
      Tell(tubes, "SetLeastSamples", begins ? RefinedSamples : 1);
    }
    // FXAA stops at the sides of each tile. It also differs on the white and the black background
    // from which ParaView works out a transparent one.
    const int* tiles = proxy->GetRenderWindow()->GetTileScale();
    if (!all.empty() && (tiles[0] * tiles[1] > 1 || vtkSMViewProxy::GetTransparentBackground()))
    {
      Tell(proxy, "SetUseFXAA", begins ? 0 : vtkSMPropertyHelper(proxy, "UseFXAA").GetAsInt());
    }
  }

  void startOver()
  {
    if (!refining)
    {
      samples.reset();
      isReady = false;
      timer.start(IdleMilliseconds);
    }
  }

  std::vector<vtkSMProxy*> tubesToRefine() const
  {
    std::vector<vtkSMProxy*> found;
    for (pqRepresentation* display : view->getRepresentations())
    {
      vtkSMProxy* tubes = vrtl::ShownTubesOf(display->getProxy());
      if (tubes && vtkSMPropertyHelper(tubes, "TubeRefineWhenIdle").GetAsInt() != 0)
      {
        found.push_back(tubes);
      }
    }
    return found;
  }

  void showSample(const std::vector<vtkSMProxy*>& all)
  {
    for (vtkSMProxy* tubes : all)
    {
      Tell(tubes, "SetRefine", 1);
    }
    refining = true;
    view->getRenderViewProxy()->StillRender();
    refining = false;
    for (vtkSMProxy* tubes : all)
    {
      Tell(tubes, "SetRefine", 0);
    }
    ++*samples;
  }

  void step()
  {
    vtkSMRenderViewProxy* proxy = view->getRenderViewProxy();
    const std::vector<vtkSMProxy*> all = tubesToRefine();
    // A render that is due will start the wait again.
    if (all.empty() || proxy->GetNeedsUpdate() || !view->widget()->isVisible())
    {
      return;
    }
    if (QApplication::mouseButtons() != Qt::NoButton || proxy->GetSession()->GetPendingProgress())
    {
      timer.start(IdleMilliseconds);
      return;
    }
    if (!samples)
    {
      samples = RefinedSamples;
      for (vtkSMProxy* tubes : all)
      {
        // Tubes without lines have none.
        const int own = SamplesShown(tubes, proxy);
        samples = own > 0 ? std::min(*samples, own) : samples;
      }
    }
    if (*samples >= RefinedSamples)
    {
      return;
    }
    if (std::exchange(isReady, false))
    {
      showSample(all);
    }
    else
    {
      isReady = std::all_of(all.begin(), all.end(), TraceSlice);
    }
    timer.start(1);
  }

  pqRenderView* view;
  QTimer timer;
  /// Not known after a frame that was not ours.
  std::optional<int> samples;
  bool isReady = false;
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
