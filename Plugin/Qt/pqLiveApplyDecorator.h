#ifndef pqLiveApplyDecorator_h
#define pqLiveApplyDecorator_h

#include <pqPropertyWidgetDecorator.h>

#include <QTimer>

/// Applies a property as it changes, once its filter has been applied for the first time, so that
/// the picture follows a 3D widget while that is dragged.
class pqLiveApplyDecorator : public pqPropertyWidgetDecorator
{
  Q_OBJECT

public:
  pqLiveApplyDecorator(vtkPVXMLElement* config, pqPropertyWidget* parent);

private:
  void applyNow();

  /// Merges the changes that arrive during one update.
  QTimer Timer;
};

#endif
