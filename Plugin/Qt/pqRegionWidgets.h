#ifndef pqRegionWidgets_h
#define pqRegionWidgets_h

#include <QObject>

/// Shows the regions of every chain of Select Lines filters whose result a view shows, each in the
/// colour of its role. That of the active filter is the widget of its panel.
class pqRegionWidgets : public QObject
{
  Q_OBJECT

public:
  explicit pqRegionWidgets(QObject* parent = nullptr);

  void start();
  void stop() {}

  /// For all views, and on at first.
  static void setShown(bool shown);
};

#endif
