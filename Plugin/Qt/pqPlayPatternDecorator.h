#ifndef pqPlayPatternDecorator_h
#define pqPlayPatternDecorator_h

#include <pqPropertyWidgetDecorator.h>

class pqDataRepresentation;
class QPushButton;

/// Puts a button beside the pattern's offset, which sets the marks moving and stops them.
class pqPlayPatternDecorator : public pqPropertyWidgetDecorator
{
  Q_OBJECT

public:
  pqPlayPatternDecorator(vtkPVXMLElement* config, pqPropertyWidget* parent);

private:
  pqDataRepresentation* display() const;
  void toggle();
  void showState();

  QPushButton* Button;
};

#endif
