#ifndef pqLinesSummaryWidget_h
#define pqLinesSummaryWidget_h

#include <pqPropertyWidget.h>

class QLabel;

/// Shows a filter's Summary as it changes, in a text that can be copied.
class pqLinesSummaryWidget : public pqPropertyWidget
{
  Q_OBJECT

public:
  pqLinesSummaryWidget(vtkSMProxy* proxy, vtkSMProperty* property, QWidget* parent = nullptr);

protected Q_SLOTS:
  void showSummary();

private:
  QLabel* Text;
};

#endif
