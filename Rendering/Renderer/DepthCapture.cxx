#include "DepthCapture.h"

#include "RendererState.h"
#include "Rendering/GL/Device.h"

#include <vtkOpenGLRenderWindow.h>
#include <vtkOpenGLState.h>
#include <vtkRenderer.h>

namespace vrtl
{
namespace
{

GLuint Bound(GLenum binding)
{
  GLint framebuffer = 0;
  glGetIntegerv(binding, &framebuffer);
  return framebuffer;
}

GLint Attachment(GLuint framebuffer, GLenum attachment, GLenum parameter)
{
  GLint value = 0;
  glGetNamedFramebufferAttachmentParameteriv(framebuffer, attachment, parameter, &value);
  return value;
}

/// A blit needs the same format on both sides. GL_NONE if there is no depth.
GLenum DepthFormat(GLuint framebuffer)
{
  const GLenum depth = framebuffer == 0 ? GL_DEPTH : GL_DEPTH_ATTACHMENT;
  if (Attachment(framebuffer, depth, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) == GL_NONE)
  {
    return GL_NONE;
  }
  const bool stencil = Attachment(framebuffer, depth, GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE) > 0;
  if (Attachment(framebuffer, depth, GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE) == GL_FLOAT)
  {
    return stencil ? GL_DEPTH32F_STENCIL8 : GL_DEPTH_COMPONENT32F;
  }
  switch (Attachment(framebuffer, depth, GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE))
  {
    case 16:
      return GL_DEPTH_COMPONENT16;
    case 32:
      return GL_DEPTH_COMPONENT32;
    default:
      return stencil ? GL_DEPTH24_STENCIL8 : GL_DEPTH_COMPONENT24;
  }
}

}

DepthCapture::DepthCapture(Device& owner)
  : device(owner)
{
  glCreateFramebuffers(1, &framebuffer);
  glNamedFramebufferDrawBuffer(framebuffer, GL_NONE);
  glNamedFramebufferReadBuffer(framebuffer, GL_NONE);
}

DepthCapture::~DepthCapture()
{
  glDeleteFramebuffers(1, &framebuffer);
}

const Texture* DepthCapture::CaptureOpaque(vtkRenderer* renderer)
{
  PixelRect rect = CurrentViewport();
  GLuint source = Bound(GL_DRAW_FRAMEBUFFER_BINDING);
  if (DepthFormat(source) == GL_NONE)
  {
    // Dual depth peeling draws without a depth buffer, and leaves the view's bound for reading.
    source = Bound(GL_READ_FRAMEBUFFER_BINDING);
    std::array<int, 2> size{};
    renderer->GetTiledSizeAndOrigin(size.data(), &size[1], rect.data(), &rect[1]);
  }
  if (DepthFormat(source) == GL_NONE)
  {
    return nullptr;
  }
  opaque.SetFormat(DepthFormat(source));
  opaque.Resize({ rect[2], rect[3], 1 });
  glNamedFramebufferTexture(framebuffer, GL_DEPTH_ATTACHMENT, opaque.Handle(), 0);

  vtkOpenGLState* state = device.Window()->GetState();
  const vtkOpenGLState::ScopedglEnableDisable keepScissor(state, GL_SCISSOR_TEST);
  state->vtkglDisable(GL_SCISSOR_TEST);
  glBlitNamedFramebuffer(source, framebuffer, rect[0], rect[1], rect[0] + rect[2],
    rect[1] + rect[3], 0, 0, rect[2], rect[3], GL_DEPTH_BUFFER_BIT, GL_NEAREST);
  glNamedFramebufferTexture(framebuffer, GL_DEPTH_ATTACHMENT, 0, 0);
  return &opaque;
}

const Texture* DepthCapture::CaptureSurfaces(const std::function<void()>& draw)
{
  const GLuint peeling = Bound(GL_DRAW_FRAMEBUFFER_BINDING);
  if (Attachment(peeling, GL_COLOR_ATTACHMENT1, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) !=
    GL_TEXTURE)
  {
    return nullptr;
  }
  const GLint original =
    Attachment(peeling, GL_COLOR_ATTACHMENT1, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME);
  const PixelRect viewport = CurrentViewport();
  surfaces.Resize({ viewport[2], viewport[3], 1 });
  const std::array<float, 2> none = { -1, -1 };
  surfaces.Fill(GL_RG, GL_FLOAT, none.data());
  glNamedFramebufferTexture(peeling, GL_COLOR_ATTACHMENT1, surfaces.Handle(), 0);
  draw();
  glNamedFramebufferTexture(peeling, GL_COLOR_ATTACHMENT1, original, 0);
  return &surfaces;
}

void DepthCapture::Release()
{
  opaque.Release();
  surfaces.Release();
}

}
