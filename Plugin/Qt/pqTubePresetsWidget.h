#ifndef pqTubePresetsWidget_h
#define pqTubePresetsWidget_h

#include <pqPropertyWidget.h>

class QLabel;
class vtkSMPropertyGroup;

/// Buttons that set several of the tubes' properties at once, and a read-out of the last frame.
class pqTubePresetsWidget : public pqPropertyWidget
{
  Q_OBJECT

public:
  pqTubePresetsWidget(vtkSMProxy* proxy, vtkSMPropertyGroup* group, QWidget* parent = nullptr);

protected:
  void showEvent(QShowEvent* event) override;

private:
  void applyPreset(std::size_t index);
  void showLastFrame();

  QLabel* LastFrame;
};

#endif
