#include "PatternPlayer.h"

#include "TubeProxies.h"

#include <pqAnimationCue.h>
#include <pqAnimationManager.h>
#include <pqAnimationScene.h>
#include <pqDataRepresentation.h>
#include <pqPVApplicationCore.h>
#include <pqServer.h>
#include <pqUndoStack.h>
#include <pqView.h>
#include <vtkSMPropertyHelper.h>

#include <QApplication>
#include <QElapsedTimer>
#include <QTimer>

#include <algorithm>
#include <cmath>

namespace vrtl
{
namespace
{

constexpr const char* OffsetName = "TubePatternOffset";
constexpr const char* TimerName = "PatternTimer";
constexpr int FramesInPeriod = 24;

pqAnimationManager* Animations()
{
  pqPVApplicationCore* core = pqPVApplicationCore::instance();
  return core ? core->animationManager() : nullptr;
}

/// Whole periods, so that the film can be looped.
void AddTrack(pqDataRepresentation* display)
{
  pqAnimationScene* scene = Animations() ? Animations()->getScene(display->getServer()) : nullptr;
  if (!scene || scene->getCue(display->getProxy(), OffsetName, 0))
  {
    return;
  }
  BEGIN_UNDO_SET("Animate Pattern");
  vtkSMPropertyHelper mode(scene->getProxy(), "PlayMode");
  vtkSMPropertyHelper length(scene->getProxy(), "NumberOfFrames");
  const auto timeSteps = static_cast<double>(scene->getTimeSteps().size());
  // ParaView's own length is 10 frames or 1, by its version.
  if (timeSteps <= 1 && length.GetAsInt() <= 10)
  {
    mode.Set("Sequence");
    length.Set(2 * FramesInPeriod);
    scene->getProxy()->UpdateVTKObjects();
  }
  const double frames =
    std::max(QString(mode.GetAsString()) == "Sequence" ? length.GetAsInt() : timeSteps, 1.0);
  const double periods = std::max(std::round(frames / FramesInPeriod), 1.0);
  if (pqAnimationCue* track = scene->createCue(display->getProxy(), OffsetName, 0))
  {
    for (const int end : { 0, 1 })
    {
      vtkSMPropertyHelper(track->getKeyFrame(end), "KeyValues")
        .Set(end * periods * (1 - 1 / frames));
      track->getKeyFrame(end)->UpdateVTKObjects();
    }
  }
  END_UNDO_SET();
}

/// Between the tiles of a screenshot, too, the application handles its events.
bool MustWait(pqDataRepresentation* display)
{
  return QApplication::activeModalWidget() || display->getServer()->isProgressPending() ||
    !ShownTubesOf(display->getProxy()) || !display->getView();
}

void Advance(pqDataRepresentation* display, double seconds)
{
  // A longer step would make the marks seem to jump, or to run backwards.
  constexpr double LongestStep = 1.0 / 6;
  BEGIN_UNDO_EXCLUDE();
  vtkSMPropertyHelper offset(display->getProxy(), OffsetName);
  offset.Set(std::fmod(offset.GetAsDouble() + std::min(seconds, LongestStep), 1.0));
  display->getProxy()->UpdateVTKObjects();
  END_UNDO_EXCLUDE();
  // A drag draws its own frames, which are quicker.
  if (QApplication::mouseButtons() == Qt::NoButton)
  {
    display->getView()->forceRender();
  }
}

}

bool PlaysPattern(pqDataRepresentation* display)
{
  const auto* timer = display->findChild<QTimer*>(TimerName);
  return timer && timer->isActive();
}

void PlayPattern(pqDataRepresentation* display, bool plays)
{
  // It may be drawing a frame, whose progress lets events in.
  if (auto* old = display->findChild<QTimer*>(TimerName))
  {
    old->stop();
    old->setObjectName({});
    old->deleteLater();
  }
  if (!plays)
  {
    return;
  }
  AddTrack(display);
  auto* timer = new QTimer(display);
  timer->setObjectName(TimerName);
  QElapsedTimer clock;
  clock.start();
  QObject::connect(timer, &QTimer::timeout, timer,
    [=]() mutable
    {
      const double seconds = static_cast<double>(clock.restart()) / 1000;
      if ((Animations() && Animations()->animationPlaying()) ||
        vtkSMPropertyHelper(display->getProxy(), "TubePattern").GetAsInt() == 0)
      {
        timer->stop();
      }
      else if (!MustWait(display))
      {
        Advance(display, seconds);
      }
    });
  timer->start(16);
}

}
