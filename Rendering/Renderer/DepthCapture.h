#ifndef vrtl_Renderer_DepthCapture_h
#define vrtl_Renderer_DepthCapture_h

#include "Rendering/GL/Resources.h"

#include <functional>

class vtkRenderer;

namespace vrtl
{

/// Copies the depths of the other things in a view, during VTK's translucent pass.
class DepthCapture
{
public:
  explicit DepthCapture(Device& owner);
  ~DepthCapture();
  DepthCapture(const DepthCapture&) = delete;
  DepthCapture& operator=(const DepthCapture&) = delete;

  /// The depth of the opaque geometry; null if the framebuffer has none.
  const Texture* CaptureOpaque(vtkRenderer* renderer);

  /// Minus the nearest, and the farthest, depth of what `draw` draws. It must be called in the
  /// first stage of dual depth peeling, whose shaders write just that to their second target.
  const Texture* CaptureSurfaces(const std::function<void()>& draw);

  void Release();

private:
  Device& device;
  Texture opaque{ device, GL_TEXTURE_2D, GL_DEPTH_COMPONENT24 };
  Texture surfaces{ device, GL_TEXTURE_2D, GL_RG32F };
  GLuint framebuffer = 0;
};

}

#endif
