#ifndef vrtl_Renderer_Compositor_h
#define vrtl_Renderer_Compositor_h

#include "Rendering/Passes/Picture.h"

#include <vtkNew.h>

class vtkActor;
class vtkOpenGLPolyDataMapper;

namespace vrtl
{

/// Draws traced pictures into whichever of VTK's passes is running.
class Compositor
{
public:
  /// Which of a picture's pixels to draw, and how.
  struct Part
  {
    PixelRect rect{};
    /// Those whose first hit is on these segments and whose alpha is in (low, high].
    std::array<int, 2> segments{};
    std::array<float, 2> alphas = { 0, 2 };
    /// In place of the picture's colours.
    const Texture* colors = nullptr;
    const float* flatColor = nullptr;
    float depthBias = 0;
    /// The shade on other surfaces, to be blended beneath these pixels unless one of the `earlier`
    /// pictures has them and takes it. If it is the picture that is drawn, it is all there is.
    const Picture* shade = nullptr;
    std::vector<const Picture*> earlier;
  };

  explicit Compositor(Device& owner);
  ~Compositor();
  Compositor(const Compositor&) = delete;
  Compositor& operator=(const Compositor&) = delete;

  void Draw(vtkActor* actor, const View& view, const Picture& picture, const Part& part);

private:
  Device& device;
  GLuint emptyVertexArray = 0;
  /// Some passes only serve a mapper of this class.
  vtkNew<vtkOpenGLPolyDataMapper> standIn;
};

}

#endif
