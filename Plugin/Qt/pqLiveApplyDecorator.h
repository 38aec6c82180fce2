#ifndef pqLiveApplyDecorator_h
#define pqLiveApplyDecorator_h

#include "DragUndo.h"

#include <pqPropertyWidgetDecorator.h>

#include <QTimer>

/// Applies a filter whenever this property changes, once it has been applied for the first time, so
/// that the picture follows a 3D widget while that is dragged. A drag is one step of Undo.
class pqLiveApplyDecorator : public pqPropertyWidgetDecorator
{
  Q_OBJECT

public:
  pqLiveApplyDecorator(vtkPVXMLElement* config, pqPropertyWidget* parent);

private:
  void noteChange();
  void applyNow();
  void beginDrag();
  void endDrag();

  /// Merges the changes that arrive during one update.
  QTimer Timer;
  vrtl::DragUndo Drag;
};

#endif
