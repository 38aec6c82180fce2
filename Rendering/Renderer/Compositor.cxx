#include "Compositor.h"

#include "RendererState.h"
#include "Rendering/GL/ShaderRejected.h"
#include "Rendering/GL/TextureUnits.h"

#include <vtkActor.h>
#include <vtkOpenGLPolyDataMapper.h>
#include <vtkOpenGLRenderPass.h>
#include <vtkOpenGLShaderCache.h>
#include <vtkOpenGLState.h>
#include <vtkShaderProgram.h>

namespace vrtl
{

Compositor::Compositor(Device& owner)
  : device(owner)
{
  glCreateVertexArrays(1, &emptyVertexArray);
}

Compositor::~Compositor()
{
  glDeleteVertexArrays(1, &emptyVertexArray);
}

void Compositor::Draw(vtkActor* actor, const View& view, const Picture& picture, const Part& part)
{
  const std::vector<vtkOpenGLRenderPass*> passes = PassesOf(actor);
  std::string vertex = ShaderSource("Composite/composite.vert");
  std::string geometry;
  std::string fragment = ShaderSource("Composite/composite.frag");
  if (part.shade)
  {
    vtkShaderProgram::Substitute(fragment, "#define SHADE 0", "#define SHADE 1");
  }
  for (vtkOpenGLRenderPass* pass : passes)
  {
    pass->PreReplaceShaderValues(vertex, geometry, fragment, standIn, actor);
  }
  for (vtkOpenGLRenderPass* pass : passes)
  {
    pass->PostReplaceShaderValues(vertex, geometry, fragment, standIn, actor);
  }
  // VTK's passes must see the depth of the tube, and not that of the quad that is drawn.
  vtkShaderProgram::Substitute(fragment, "gl_FragCoord.z", "hitCoord.z");
  vtkShaderProgram::Substitute(fragment, "gl_FragCoord.w", "hitCoord.w");
  vtkShaderProgram* program = nullptr;
  {
    const QuietCompile quiet;
    program = device.Window()->GetShaderCache()->ReadyShaderProgram(
      vertex.c_str(), fragment.c_str(), geometry.c_str());
  }
  if (!program)
  {
    throw ShaderRejected("Composite/composite.frag", { { "SHADE", part.shade != nullptr } }, "");
  }
  for (vtkOpenGLRenderPass* pass : passes)
  {
    pass->SetShaderParameters(program, standIn, actor);
  }

  TextureUnits units(device.Window());
  // A uniform that this pass has no use for is at -1, which OpenGL ignores.
  const auto at = [program](const char* name)
  { return glGetUniformLocation(program->GetHandle(), name); };
  const auto clip = [&view](int pixel, int axis)
  { return 2 * static_cast<float>(pixel) / static_cast<float>(view.size[axis]) - 1; };
  const PixelRect viewport = CurrentViewport();
  const Matrix4 viewFromPixel = view.ViewFromPixel();
  const std::array<float, 3> black{};
  const float* flat = part.flatColor ? part.flatColor : black.data();
  glUniform4f(at("corners"), clip(part.rect[0], 0), clip(part.rect[1], 1),
    clip(part.rect[0] + part.rect[2], 0), clip(part.rect[1] + part.rect[3], 1));
  glUniform1i(at("colors"), units.Bind(part.colors ? *part.colors : picture.colors));
  glUniform1i(at("firstHits"), units.Bind(picture.firstHits));
  if (part.shade)
  {
    const auto earlier = [&](std::size_t index) {
      return units.Bind((index < part.earlier.size() ? part.earlier[index] : part.shade)->colors);
    };
    glUniform1i(at("shade"), units.Bind(part.shade->colors));
    glUniform1i(at("firstEarlier"), earlier(0));
    glUniform1i(at("secondEarlier"), earlier(1));
    glUniform1i(at("earlierCount"), static_cast<GLint>(part.earlier.size()));
    glUniform1i(at("isShadeAlone"), part.shade == &picture);
  }
  glUniform2iv(at("viewportOrigin"), 1, viewport.data());
  glUniform1i(at("pixelStride"), picture.stride);
  glUniform2iv(at("ownSegments"), 1, part.segments.data());
  glUniform2fv(at("alphaRange"), 1, part.alphas.data());
  glUniform4f(at("flatColor"), flat[0], flat[1], flat[2], part.flatColor ? 1 : 0);
  glUniform1f(at("depthBias"), part.depthBias);
  glUniform1i(at("cameraParallel"), view.clipFromView[14] == 0);
  glUniformMatrix4fv(at("viewFromPixel"), 1, GL_TRUE,
    std::vector<float>(viewFromPixel.begin(), viewFromPixel.end()).data());

  vtkOpenGLState* state = device.Window()->GetState();
  const vtkOpenGLState::ScopedglEnableDisable keepCulling(state, GL_CULL_FACE);
  state->vtkglDisable(GL_CULL_FACE);
  GLint vertexArray = 0;
  glGetIntegerv(GL_VERTEX_ARRAY_BINDING, &vertexArray);
  glBindVertexArray(emptyVertexArray);
  glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
  glBindVertexArray(vertexArray);
}

}
