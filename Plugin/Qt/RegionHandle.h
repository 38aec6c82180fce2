#ifndef vrtl_Plugin_RegionHandle_h
#define vrtl_Plugin_RegionHandle_h

#include "DragUndo.h"

#include <vtkSmartPointer.h>

#include <QPointer>
#include <QTimer>

class pqPipelineSource;
class pqView;
class vtkSMNewWidgetRepresentationProxy;
class vtkSMProxy;

namespace vrtl
{

/// A 3D widget for the region of a Select Lines filter that is not the active item. Dragging it
/// changes the filter at once, in one step of Undo.
class RegionHandle
{
public:
  RegionHandle(pqPipelineSource* source, pqView* shownIn);
  ~RegionHandle();
  RegionHandle(const RegionHandle&) = delete;
  RegionHandle& operator=(const RegionHandle&) = delete;

  /// False once the filter has another shape.
  bool IsOf(pqPipelineSource* source) const;
  vtkSMNewWidgetRepresentationProxy* Widget() const { return widget; }

private:
  void Move();
  void Drop();
  void Apply();

  QPointer<pqPipelineSource> filter;
  QPointer<pqView> view;
  vtkSmartPointer<vtkSMProxy> region;
  vtkSmartPointer<vtkSMNewWidgetRepresentationProxy> widget;
  /// Merges the moves that arrive during one update.
  QTimer timer;
  DragUndo drag;
};

/// Green for a region whose lines are kept, and red for one whose lines are dropped.
void ColorByRole(vtkSMNewWidgetRepresentationProxy* widget, pqPipelineSource* filter);

}

#endif
