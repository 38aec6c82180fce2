#ifndef pqTubeRadiusWidget_h
#define pqTubeRadiusWidget_h

#include <pqPropertyWidget.h>

class pqDoubleRangeWidget;

/// Shows the radius in use, also while the property is 0 and leaves it to the data.
class pqTubeRadiusWidget : public pqPropertyWidget
{
  Q_OBJECT
  Q_PROPERTY(double radius READ radius WRITE setRadius)

public:
  pqTubeRadiusWidget(vtkSMProxy* proxy, vtkSMProperty* property, QWidget* parent = nullptr);

  /// The property's value.
  double radius() const { return this->Radius; }
  void setRadius(double radius);

Q_SIGNALS:
  void radiusChanged();

protected:
  void showEvent(QShowEvent* event) override;

private:
  void choose(double radius);
  void showRadius();

  pqDoubleRangeWidget* Slider;
  double Radius = 0;
};

#endif
