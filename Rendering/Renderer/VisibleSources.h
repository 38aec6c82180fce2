#ifndef vrtl_Renderer_VisibleSources_h
#define vrtl_Renderer_VisibleSources_h

#include "Rendering/Scene/Source.h"

#include <functional>
#include <optional>

class vtkRenderer;

namespace vrtl
{

/// Gives an actor's part in the frame, or nothing if it uses another mapper.
using Describe = std::function<std::optional<Source>(vtkActor*, vtkMatrix4x4*)>;

/// The actors of a renderer that use the mapper in one frame, sorted into scenes.
struct VisibleSources
{
  VisibleSources(vtkRenderer* renderer, const Describe& describe);

  std::vector<std::vector<Source>> scenes;
  /// Whether anything but tubes is translucent.
  bool hasOtherSurfaces = false;
  std::optional<int> keyLabels;
};

/// Whether two sources belong in one scene, or a source in a scene of the last frame.
bool BelongTogether(const Source& a, const Source& b);

}

#endif
