#ifndef vrtl_Renderer_Props_h
#define vrtl_Renderer_Props_h

#include <functional>
#include <vector>

class vtkActor;
class vtkMatrix4x4;
class vtkProp;
class vtkRenderer;

namespace vrtl
{

std::vector<vtkProp*> VisibleProps(vtkRenderer* renderer);

/// Calls `use` with the prop if it is an actor, or with the actors of an assembly and their
/// matrices.
void ForActors(vtkProp* prop, const std::function<void(vtkActor*, vtkMatrix4x4*)>& use);

/// Has the props that are being peeled draw their translucent geometry once more.
void RedrawPeeledProps(vtkRenderer* renderer);

}

#endif
