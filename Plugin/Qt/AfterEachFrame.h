#ifndef vrtl_Plugin_AfterEachFrame_h
#define vrtl_Plugin_AfterEachFrame_h

#include <pqPropertyWidget.h>
#include <pqView.h>

#include <memory>

namespace vrtl
{

/// Calls a widget's method after every frame of whichever view the widget is given.
template <typename Widget>
void AfterEachFrame(Widget* widget, void (Widget::*method)())
{
  QObject::connect(widget, &pqPropertyWidget::viewChanged, widget,
    [=, connection = std::make_shared<QMetaObject::Connection>()](pqView* view)
    {
      QObject::disconnect(*connection);
      if (view)
      {
        // Queued, since a server cannot be asked while it renders.
        *connection =
          QObject::connect(view, &pqView::endRender, widget, method, Qt::QueuedConnection);
      }
    });
}

}

#endif
