#ifndef vrtl_Renderer_Cast_h
#define vrtl_Renderer_Cast_h

#include "Rendering/Scene/Member.h"

#include <functional>
#include <optional>

class vtkRenderer;

namespace vrtl
{

/// Gives an actor's part in the frame, or nothing if it uses another mapper.
using Describe = std::function<std::optional<Member>(vtkActor*, vtkMatrix4x4*)>;

/// The actors of a renderer that use the mapper in one frame, sorted into scenes.
struct Cast
{
  Cast(vtkRenderer* renderer, const Describe& describe);

  std::vector<std::vector<Member>> scenes;
  /// Whether anything but tubes is translucent.
  bool hasOtherSurfaces = false;
  bool showsKey = false;
};

/// Whether two members belong in one scene, or a member in a scene of the last frame.
bool BelongTogether(const Member& a, const Member& b);

}

#endif
