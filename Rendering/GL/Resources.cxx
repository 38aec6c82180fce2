#include "Resources.h"

#include "Device.h"

#include <algorithm>
#include <stdexcept>
#include <string>

namespace vrtl
{

std::size_t TexelBytes(GLenum format)
{
  switch (format)
  {
    case GL_R8:
      return 1;
    case GL_R16:
    case GL_R16F:
    case GL_RG8:
    case GL_DEPTH_COMPONENT16:
      return 2;
    case GL_RG32F:
    case GL_RG32UI:
    case GL_RGBA16F:
    case GL_DEPTH32F_STENCIL8:
      return 8;
    case GL_RGB32F:
      return 12;
    case GL_RGBA32F:
    case GL_RGBA32UI:
      return 16;
    default:
      return 4;
  }
}

Resource::Resource(Device& owner, GLenum texelFormat)
  : device(owner)
  , format(texelFormat)
{
}

void Resource::Account(std::size_t newBytes)
{
  if (glGetError() != GL_NO_ERROR)
  {
    throw std::runtime_error("The graphics driver could not allocate " + Mebibytes(newBytes) +
      " beside the " + Mebibytes(device.Bytes()) + " in use. Lower VoxelMemoryLimit.");
  }
  device.Reallocated(bytes, newBytes);
  bytes = newBytes;
}

void Resource::AccountFreed()
{
  device.Reallocated(bytes, 0);
  bytes = 0;
}

Buffer::Buffer(Device& owner, GLenum texelFormat)
  : Resource(owner, texelFormat)
{
}

Buffer::~Buffer()
{
  Release();
}

void Buffer::Resize(std::size_t count)
{
  if (count > device.MaxBufferTexels())
  {
    throw std::runtime_error("An array of " + std::to_string(count) +
      " values is needed, and the graphics driver's limit is " +
      std::to_string(device.MaxBufferTexels()) + ".");
  }
  // Whole texels of the widest view, and never none: an empty texture cannot be bound.
  const std::size_t needed = (std::max<std::size_t>(count * TexelBytes(format), 1) + 15) / 16 * 16;
  // Moving data changes sizes a little each frame; a slightly larger buffer is kept.
  if (needed > Bytes() || needed + needed / 16 < Bytes())
  {
    Release();
    glCreateBuffers(1, &handle);
    glNamedBufferData(handle, static_cast<GLsizeiptr>(needed), nullptr, GL_DYNAMIC_DRAW);
    Account(needed);
  }
  size = count;
}

void Buffer::Release()
{
  for (const auto& [viewFormat, texture] : views)
  {
    glDeleteTextures(1, &texture);
  }
  views.clear();
  if (handle != 0)
  {
    glDeleteBuffers(1, &handle);
  }
  handle = 0;
  size = 0;
  AccountFreed();
}

void Buffer::Zero()
{
  glClearNamedBufferData(handle, GL_R32UI, GL_RED_INTEGER, GL_UNSIGNED_INT, nullptr);
}

void Buffer::ResetDispatchArguments()
{
  const std::array<GLuint, 4> words = { 0, 0, 1, 1 };
  glClearNamedBufferData(handle, GL_RGBA32UI, GL_RGBA_INTEGER, GL_UNSIGNED_INT, words.data());
}

void Buffer::Write(std::size_t first, std::size_t count, const void* texels)
{
  if (count > 0)
  {
    glNamedBufferSubData(handle, static_cast<GLintptr>(first * TexelBytes(format)),
      static_cast<GLsizeiptr>(count * TexelBytes(format)), texels);
    device.traffic.uploadedBytes += count * TexelBytes(format);
  }
}

void Buffer::Read(std::size_t first, std::size_t count, void* texels) const
{
  if (count > 0)
  {
    glGetNamedBufferSubData(handle, static_cast<GLintptr>(first * TexelBytes(format)),
      static_cast<GLsizeiptr>(count * TexelBytes(format)), texels);
    device.Drained();
  }
}

GLuint Buffer::View(GLenum viewFormat) const
{
  GLuint& texture = views[viewFormat];
  if (texture == 0 && handle != 0)
  {
    glCreateTextures(GL_TEXTURE_BUFFER, 1, &texture);
    glTextureBuffer(texture, viewFormat, handle);
  }
  return texture;
}

Texture::Texture(Device& owner, GLenum textureTarget, GLenum texelFormat)
  : Resource(owner, texelFormat)
  , target(textureTarget)
{
}

Texture::~Texture()
{
  Release();
}

void Texture::Resize(const Extent& newExtent, int levelCount)
{
  if (Bytes() > 0 && newExtent == extent && levelCount == levels)
  {
    return;
  }
  Release();
  extent = newExtent;
  levels = levelCount;
  glCreateTextures(target, 1, &handle);
  if (target == GL_TEXTURE_3D)
  {
    glTextureStorage3D(handle, levels, format, extent[0], extent[1], extent[2]);
    glTextureParameteri(
      handle, GL_TEXTURE_MIN_FILTER, levels > 1 ? GL_LINEAR_MIPMAP_NEAREST : GL_LINEAR);
    for (const GLenum wrap : { GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R })
    {
      glTextureParameteri(handle, wrap, levels > 1 ? GL_CLAMP_TO_BORDER : GL_CLAMP_TO_EDGE);
    }
  }
  else
  {
    if (target == GL_TEXTURE_2D_ARRAY)
    {
      glTextureStorage3D(handle, levels, format, extent[0], extent[1], extent[2]);
    }
    else
    {
      glTextureStorage2D(handle, levels, format, extent[0], extent[1]);
    }
    // An integer texture is incomplete under any other filter.
    glTextureParameteri(handle, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTextureParameteri(handle, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
  }
  std::size_t texels = 0;
  for (int level = 0; level < levels; ++level)
  {
    texels += TexelCount(level);
  }
  Account(texels * TexelBytes(format));
}

void Texture::SetFormat(GLenum texelFormat)
{
  if (texelFormat != format)
  {
    Release();
    format = texelFormat;
  }
}

void Texture::Release()
{
  if (handle != 0)
  {
    glDeleteTextures(1, &handle);
  }
  handle = 0;
  extent = {};
  AccountFreed();
}

Texture::Extent Texture::Size(int level) const
{
  return { std::max(extent[0] >> level, 1), std::max(extent[1] >> level, 1),
    std::max(extent[2] >> level, 1) };
}

std::size_t Texture::TexelCount(int level) const
{
  const Extent size = Size(level);
  return static_cast<std::size_t>(size[0]) * size[1] * size[2];
}

void Texture::Fill(GLenum layout, GLenum type, const void* texel)
{
  glClearTexImage(handle, 0, layout, type, texel);
}

void Texture::Write(GLenum layout, GLenum type, const void* texels)
{
  if (target == GL_TEXTURE_3D)
  {
    glTextureSubImage3D(handle, 0, 0, 0, 0, extent[0], extent[1], extent[2], layout, type, texels);
  }
  else
  {
    glTextureSubImage2D(handle, 0, 0, 0, extent[0], extent[1], layout, type, texels);
  }
}

void Texture::ReadBytes(
  GLenum layout, GLenum type, int level, std::size_t count, void* texels) const
{
  glGetTextureImage(handle, level, layout, type, static_cast<GLsizei>(count), texels);
  device.Drained();
}

}
