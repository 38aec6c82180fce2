#ifndef pqTubeSlabWidget_h
#define pqTubeSlabWidget_h

#include "DragUndo.h"

#include <pqImplicitPlanePropertyWidget.h>

/// ParaView's plane widget, sized to the displayed data. A group of exposed properties cannot name
/// the input, which is how the plain widget finds its bounds.
class pqTubeSlabWidget : public pqImplicitPlanePropertyWidget
{
  Q_OBJECT

public:
  pqTubeSlabWidget(vtkSMProxy* proxy, vtkSMPropertyGroup* group, QWidget* parent = nullptr);

private:
  vrtl::DragUndo Drag;
};

#endif
