#ifndef vrtl_Renderer_OutOfSight_h
#define vrtl_Renderer_OutOfSight_h

#include <vtkCuller.h>

#include <functional>

class vtkMapper;

namespace vrtl
{

/// Undoes VTK's frustum culling for actors that draw beyond their bounds, as those with a shadow
/// do.
class OutOfSight : public vtkCuller
{
public:
  static OutOfSight* New();

  /// Goes right behind the renderer's frustum culler, if it has one.
  void AddTo(vtkRenderer* renderer);
  double Cull(vtkRenderer* renderer, vtkProp** props, int& count, int& initialized) override;

  std::function<bool(vtkMapper*)> drawsBeyondBounds;
};

}

#endif
