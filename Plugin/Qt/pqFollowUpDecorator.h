#ifndef pqFollowUpDecorator_h
#define pqFollowUpDecorator_h

#include <pqPropertyWidgetDecorator.h>

class vtkSMProperty;

/// When the user changes the widget's property, gives another one a value that suits it, in the
/// same step of Undo. Scripts are left alone, since they set properties in any order.
///
/// `property` names the other one, which is reset to its domain. With `factor`, it is multiplied by
/// that instead, and only while it still has the default of its domain.
class pqFollowUpDecorator : public pqPropertyWidgetDecorator
{
  Q_OBJECT

public:
  pqFollowUpDecorator(vtkPVXMLElement* config, pqPropertyWidget* parent);

private:
  void followUp();
  void refreshWidgetOf(vtkSMProperty* follower) const;
};

#endif
