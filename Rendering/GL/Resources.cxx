#include "Resources.h"

#include "Kernel.h"
#include "Shaders/constants.h"

#include <algorithm>
#include <cstring>
#include <stdexcept>
#include <string>

namespace vrtl
{

namespace
{

/// So little excess never causes a reallocation.
constexpr std::size_t SmallBytes = 256;

/// Whole texels of the widest view, and never none: an empty texture cannot be bound.
std::size_t InWholeQuads(std::size_t bytes)
{
  return (std::max<std::size_t>(bytes, 1) + 15) / 16 * 16;
}

}

std::size_t TexelBytes(GLenum format)
{
  switch (format)
  {
    case GL_R8:
      return 1;
    case GL_R16:
    case GL_R16UI:
    case GL_R16F:
    case GL_RG8:
    case GL_DEPTH_COMPONENT16:
      return 2;
    case GL_RG32F:
    case GL_RG32UI:
    case GL_RGBA16F:
    case GL_RGBA16UI:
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

void ForgetErrors()
{
  for (int i = 0; i < 16 && glGetError() != GL_NO_ERROR; ++i)
  {
  }
}

void Resource::Account(std::size_t newBytes)
{
  if (glGetError() != GL_NO_ERROR)
  {
    throw std::runtime_error("The graphics driver could not allocate " + Mebibytes(newBytes) +
      " beside the " + Mebibytes(device.Bytes()) + " in use. Lower VoxelMemoryLimit.");
  }
  ++device.traffic.allocations;
  device.Reallocated(bytes, newBytes);
  bytes = newBytes;
}

void Resource::AccountFreed()
{
  device.Reallocated(bytes, 0);
  bytes = 0;
}

bool Buffer::Serves(std::size_t count) const
{
  if (count > device.MaxBufferTexels())
  {
    throw std::runtime_error("An array of " + std::to_string(count) +
      " values is needed, and the graphics driver's limit is " +
      std::to_string(device.MaxBufferTexels()) + ".");
  }
  const std::size_t needed = InWholeQuads(count * TexelBytes(format));
  return needed <= Bytes() &&
    Bytes() <= needed + needed / (device.hasSpareMemory ? 2 : 16) + SmallBytes;
}

void Buffer::Create(std::size_t byteCount)
{
  ForgetErrors();
  glCreateBuffers(1, &handle);
  glNamedBufferStorage(handle, static_cast<GLsizeiptr>(byteCount), nullptr, GL_DYNAMIC_STORAGE_BIT);
  Account(byteCount);
}

void Buffer::Resize(std::size_t count)
{
  if (!Serves(count))
  {
    const std::size_t needed = InWholeQuads(count * TexelBytes(format));
    const std::size_t most = device.MaxBufferTexels() * TexelBytes(format);
    const std::size_t ample = std::min(needed + needed / 8 + SmallBytes, most) / 16 * 16;
    // A buffer that has been resized before gets headroom.
    const std::size_t made =
      device.hasSpareMemory && handle != 0 ? std::max(needed, ample) : needed;
    Release();
    Create(made);
  }
  size = count;
}

void Buffer::ResizeKeeping(std::size_t count)
{
  if (!Serves(count))
  {
    const std::size_t kept = std::min(Bytes(), count * TexelBytes(format));
    Buffer old(device, format);
    std::swap(old.handle, handle);
    std::swap(old.views, views);
    Create(InWholeQuads(count * TexelBytes(format)));
    if (kept > 0)
    {
      glCopyNamedBufferSubData(old.handle, handle, 0, 0, static_cast<GLsizeiptr>(kept));
    }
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

void Buffer::Fill(const std::array<int, 4>& words)
{
  FillQuads(words, 0, InWholeQuads(size * TexelBytes(format)) / 16);
}

void Buffer::FillQuads(const std::array<int, 4>& words, std::size_t first, std::size_t count)
{
  // By a shader, since some drivers clear a buffer on the processor, and wait for it first.
  Kernel(device, "Common/fill.comp")
    .Set("words", words)
    .Set("firstQuad", first)
    .Set("quadCount", count)
    .Bind("quadsOut", *this, GL_RGBA32UI)
    .Run((count + FILLED_QUADS - 1) / FILLED_QUADS, FILLED_QUADS);
}

void Buffer::Repeat(std::size_t first, std::size_t count, const void* texel)
{
  const std::size_t texelBytes = TexelBytes(format);
  const std::size_t perQuad = 16 / texelBytes;
  std::array<std::array<int, 4>, SmallBytes / 16> quads{};
  for (std::size_t offset = 0; offset < SmallBytes; offset += texelBytes)
  {
    std::memcpy(reinterpret_cast<char*>(quads.data()) + offset, texel, texelBytes);
  }
  if (count * texelBytes <= SmallBytes)
  {
    Write(first, count, quads.data());
    return;
  }
  const std::size_t firstQuad = (first + perQuad - 1) / perQuad;
  const std::size_t endQuad = (first + count) / perQuad;
  Write(first, firstQuad * perQuad - first, quads.data());
  FillQuads(quads.front(), firstQuad, endQuad - firstQuad);
  Write(endQuad * perQuad, first + count - endQuad * perQuad, quads.data());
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

void Buffer::Request(std::size_t first, std::size_t count, ReadBack::Receiver receiver) const
{
  device.Request(handle, first, count, std::move(receiver));
}

void Buffer::Read(std::size_t firstWord, std::size_t byteCount, void* values) const
{
  if (byteCount > 0)
  {
    Request(firstWord, (byteCount + 3) / 4,
      [=](const std::uint32_t* words) { std::memcpy(values, words, byteCount); });
    device.Collect();
  }
}

std::size_t Buffer::Hash(std::size_t first, std::size_t count) const
{
  std::string bytesRead(count * TexelBytes(format), '\0');
  Read(first * TexelBytes(format) / 4, bytesRead.size(), bytesRead.data());
  return std::hash<std::string>()(bytesRead);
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

void Texture::Resize(const Extent& newExtent, int levelCount)
{
  if (Bytes() > 0 && newExtent == extent && levelCount == levels)
  {
    return;
  }
  Release();
  extent = newExtent;
  levels = levelCount;
  ForgetErrors();
  glCreateTextures(target, 1, &handle);
  target == GL_TEXTURE_2D
    ? glTextureStorage2D(handle, levels, format, extent[0], extent[1])
    : glTextureStorage3D(handle, levels, format, extent[0], extent[1], extent[2]);
  if (target == GL_TEXTURE_3D)
  {
    glTextureParameteri(
      handle, GL_TEXTURE_MIN_FILTER, levels > 1 ? GL_LINEAR_MIPMAP_NEAREST : GL_LINEAR);
    for (const GLenum wrap : { GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R })
    {
      glTextureParameteri(handle, wrap, levels > 1 ? GL_CLAMP_TO_BORDER : GL_CLAMP_TO_EDGE);
    }
  }
  else
  {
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

void Texture::Fill(
  GLenum layout, GLenum type, const void* texel, const std::array<int, 4>& rect) const
{
  // Zink passes an empty one on to Vulkan, which forbids it.
  if (rect[2] > 0 && rect[3] > 0)
  {
    glClearTexSubImage(handle, 0, rect[0], rect[1], 0, rect[2], rect[3], 1, layout, type, texel);
  }
}

void Texture::Write(GLenum layout, GLenum type, const void* texels)
{
  glTextureSubImage2D(handle, 0, 0, 0, extent[0], extent[1], layout, type, texels);
}

void Texture::ReadBytes(
  GLenum layout, GLenum type, int level, std::size_t count, void* texels) const
{
  device.Wait(
    [&] { glGetTextureImage(handle, level, layout, type, static_cast<GLsizei>(count), texels); });
}

}
