#ifndef pqDisplayChoices_h
#define pqDisplayChoices_h

#include <QObject>

/// Completes what the user chooses for a display, in the same step of Undo: a solid colour shows,
/// groups get their names, the radius of new tubes holds still, and the slice of an image is grey.
class pqDisplayChoices : public QObject
{
  Q_OBJECT

public:
  explicit pqDisplayChoices(QObject* parent = nullptr);

  void start();
  void stop() {}

protected:
  bool eventFilter(QObject* watched, QEvent* event) override;
};

#endif
