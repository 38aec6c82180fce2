#ifndef vrtl_Plugin_ViewCursor_h
#define vrtl_Plugin_ViewCursor_h

#include <pqView.h>

#include <QApplication>
#include <QMouseEvent>
#include <QPointer>
#include <QWidget>

namespace vrtl
{

/// Follows the cursor by its events, since some window systems do not say where it is.
class ViewCursor : public QObject
{
public:
  explicit ViewCursor(QObject* parent)
    : QObject(parent)
  {
    qApp->installEventFilter(this);
  }

  /// From -1 to 1, rightwards and upwards. The middle if the cursor is elsewhere.
  QPointF PlaceIn(pqView* view) const
  {
    const QWidget* whole = view->widget();
    if (!widget || !whole->isAncestorOf(widget))
    {
      return {};
    }
    const QPoint pixel = widget->mapTo(whole, position);
    return { 2 * (pixel.x() + 0.5) / whole->width() - 1,
      1 - 2 * (pixel.y() + 0.5) / whole->height() };
  }

protected:
  bool eventFilter(QObject* watched, QEvent* event) override
  {
    if (event->type() == QEvent::MouseMove && watched->inherits("QVTKOpenGLNativeWidget"))
    {
      widget = qobject_cast<QWidget*>(watched);
      position = static_cast<QMouseEvent*>(event)->pos();
    }
    else if (event->type() == QEvent::Leave && watched == widget)
    {
      widget = nullptr;
    }
    return false;
  }

private:
  QPointer<QWidget> widget;
  QPoint position;
};

}

#endif
