#ifndef vrtl_Plugin_Highlights_h
#define vrtl_Plugin_Highlights_h

#include <vtkMapper.h>
#include <vtkWeakPointer.h>

#include <vector>

class vtkDataRepresentation;
class vtkView;

namespace vrtl
{

/// ParaView marks selected and hovered lines along their axes, which lie inside the tubes. This
/// lifts those marks in front of everything.
class Highlights
{
public:
  /// Those in the view that mark the data of `tubes`.
  void Lift(vtkView* view, vtkDataRepresentation* tubes);
  void Lower();

private:
  std::vector<vtkWeakPointer<vtkMapper>> lifted;
};

}

#endif
