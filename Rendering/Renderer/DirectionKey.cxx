#include "DirectionKey.h"

#include "Common/Math.h"
#include "Compatibility/OpenGL.h"
#include "Fallbacks.h"
#include "Props.h"
#include "Rendering/GL/Capabilities.h"

#include <vtkActor2D.h>
#include <vtkCamera.h>
#include <vtkOpenGLQuadHelper.h>
#include <vtkOpenGLRenderWindow.h>
#include <vtkOpenGLState.h>
#include <vtkRenderer.h>
#include <vtkShaderProgram.h>

namespace vrtl
{
namespace
{

/// Where the key's top is to be. All are shares of the viewport, in which a legend is placed.
double TopBelowLegends(vtkRenderer* renderer, double width, double height)
{
  double top = 1;
  for (vtkProp* prop : VisibleProps(renderer))
  {
    auto* legend = prop->IsA("vtkLegendBoxActor") ? vtkActor2D::SafeDownCast(prop) : nullptr;
    if (legend && legend->GetPosition()[0] + legend->GetPosition2()[0] > 1 - width &&
      legend->GetPosition()[1] + legend->GetPosition2()[1] > top - height &&
      legend->GetPosition()[1] > height)
    {
      top = std::min(top, legend->GetPosition()[1]);
    }
  }
  return top;
}

}

void DrawDirectionKey(vtkRenderer* renderer, int labels)
{
  auto* window = vtkOpenGLRenderWindow::SafeDownCast(renderer->GetRenderWindow());
  if (!window || renderer->GetSelector())
  {
    return;
  }
  Capabilities& context = Capabilities::Of(window);
  if (Fallbacks(context.droppedFeatures).DropsDirectionKey())
  {
    return;
  }
  // In a tiled screenshot the window has the size of the whole image, of which it draws a part.
  const double width = window->GetSize()[0];
  const double height = window->GetSize()[1];
  const double* whole = renderer->GetViewport();
  const double* tile = window->GetTileViewport();
  const double across = (whole[2] - whole[0]) * width;
  const double up = (whole[3] - whole[1]) * height;
  const double half = 0.09 * std::min(across, up);
  const double top = TopBelowLegends(renderer, 2.2 * half / across, 2.2 * half / up);
  const std::array<double, 2> centre = { (whole[2] - tile[0]) * width - 1.1 * half,
    (whole[1] - tile[1]) * height + top * up - 1.1 * half };
  const Matrix4 turn = ToMatrix(renderer->GetActiveCamera()->GetViewTransformMatrix());
  std::array<float, 9> columns{};
  for (std::size_t index = 0; index < columns.size(); ++index)
  {
    columns[index] = static_cast<float>(turn[4 * (index % 3) + index / 3]);
  }

  const std::string shader = "Key/key.frag";
  vtkOpenGLQuadHelper quad = [&]
  {
    const QuietCompile quiet;
    return vtkOpenGLQuadHelper(window, nullptr, ShaderSource(shader).c_str(), "");
  }();
  if (!quad.Program)
  {
    const ShaderRejected rejected(shader, {}, "");
    const Fallbacks more = Fallbacks().After(rejected);
    context.droppedFeatures |= more.Bits();
    vtkWarningWithObjectMacro(renderer, << more.Message(context.driver, rejected));
    return;
  }
  const int side = static_cast<int>(2 * half) + 2;
  const std::array<int, 2> corner = { static_cast<int>(std::floor(centre[0] - half)),
    static_cast<int>(std::floor(centre[1] - half)) };
  const std::array<double, 3> square = { centre[0] - corner[0], centre[1] - corner[1], half };
  quad.Program->SetUniform3f("square", square.data());
  quad.Program->SetUniformf("viewportSide", static_cast<float>(side));
  quad.Program->SetUniformi("isAnatomical", labels);
  quad.Program->SetUniformMatrix3x3("viewFromWorld", columns.data());
  vtkOpenGLState* state = window->GetState();
  const vtkOpenGLState::ScopedglViewport keepViewport(state);
  const vtkOpenGLState::ScopedglBlendFuncSeparate keepBlending(state);
  const vtkOpenGLState::ScopedglEnableDisable keepBlend(state, GL_BLEND);
  const vtkOpenGLState::ScopedglEnableDisable keepDepthTest(state, GL_DEPTH_TEST);
  state->vtkglViewport(corner[0], corner[1], side, side);
  state->vtkglEnable(GL_BLEND);
  state->vtkglBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
  state->vtkglDisable(GL_DEPTH_TEST);
  quad.Render();
}

}
