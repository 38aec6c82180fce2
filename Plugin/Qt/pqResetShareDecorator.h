#ifndef pqResetShareDecorator_h
#define pqResetShareDecorator_h

#include <pqPropertyWidgetDecorator.h>

/// Has the reset button of a number give `factor` times the end of its range, and not the end
/// itself, which scripts keep as their default.
class pqResetShareDecorator : public pqPropertyWidgetDecorator
{
  Q_OBJECT

public:
  pqResetShareDecorator(vtkPVXMLElement* config, pqPropertyWidget* parent);

private:
  void reset();
};

#endif
