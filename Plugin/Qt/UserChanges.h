#ifndef vrtl_Plugin_UserChanges_h
#define vrtl_Plugin_UserChanges_h

#include <pqApplicationCore.h>
#include <pqUndoStack.h>
#include <vtkSMUndoStackBuilder.h>

#include <QPointer>
#include <QTimer>

namespace vrtl
{

/// Whether what is changing now is changed through the application's widgets, which record a step
/// of Undo, and not by a script, a state file or Undo itself.
inline bool IsUsersChange()
{
  // The builder tells only its subclasses.
  struct Builder : vtkSMUndoStackBuilder
  {
    static bool IsRecording(vtkSMUndoStackBuilder* builder)
    {
      return (builder->*&Builder::HandleChangeEvents)();
    }
  };
  pqUndoStack* stack = pqApplicationCore::instance()->getUndoStack();
  return stack && !stack->ignoreAllChanges() && !stack->getInUndo() && !stack->getInRedo() &&
    !pqApplicationCore::instance()->isLoadingState() &&
    Builder::IsRecording(stack->GetUndoStackBuilder());
}

/// Ends a step of Undo after the panels have followed it. Some widgets write back what they are
/// shown, from a timer, which would make a second step.
inline void EndUndoSetAfterPanels()
{
  // QTimer::singleShot(0) would run before the timers that are already waiting.
  auto* timer = new QTimer(pqApplicationCore::instance());
  timer->setSingleShot(true);
  QObject::connect(timer, &QTimer::timeout, END_UNDO_SET);
  QObject::connect(timer, &QTimer::timeout, timer, &QObject::deleteLater);
  timer->start(0);
}

/// Calls `use` with an object once the change that is under way is complete, and in its step of
/// Undo.
template <typename Object, typename Use>
void AfterThisChange(Object* object, const Use& use)
{
  BEGIN_UNDO_SET(QString());
  QTimer::singleShot(0,
    [use, kept = QPointer<Object>(object)]
    {
      if (kept)
      {
        use(kept.data());
      }
      EndUndoSetAfterPanels();
    });
}

}

#endif
