#ifndef vrtl_GL_Resources_h
#define vrtl_GL_Resources_h

#include "ReadBack.h"

#include <array>
#include <cstddef>
#include <cstdint>
#include <map>
#include <vector>

namespace vrtl
{

class Device;

std::size_t TexelBytes(GLenum format);
/// Call before making storage: an error left by other code would be taken for a refusal.
void ForgetErrors();

/// What counts towards a device's memory and dies with its context.
class Resource
{
public:
  Resource(Device& owner, GLenum texelFormat)
    : device(owner)
    , format(texelFormat)
  {
  }
  Resource(const Resource&) = delete;
  Resource& operator=(const Resource&) = delete;

  GLenum Format() const { return format; }
  std::size_t Bytes() const { return bytes; }

protected:
  ~Resource() = default;

  /// Call with the size of the storage just made; throws if the driver refused it.
  void Account(std::size_t newBytes);
  void AccountFreed();

  Device& device;
  GLenum format;

private:
  std::size_t bytes = 0;
};

/// An array on the device. Shaders see it as a buffer texture or image, which may be far larger
/// than a storage block.
class Buffer : public Resource
{
public:
  using Resource::Resource;
  ~Buffer() { Release(); }

  /// Allocates `count` texels. The contents are undefined afterwards.
  void Resize(std::size_t count);
  /// The same, but it keeps the contents that fit. To grow, it holds both buffers for a moment.
  void ResizeKeeping(std::size_t count);
  /// Call before Resize().
  void SetFormat(GLenum texelFormat) { format = texelFormat; }
  void Release();
  std::size_t Size() const { return size; }

  void Zero() { Fill({}); }
  /// Sets every four words to a counter of 0, and the arguments of an empty indirect dispatch.
  void ResetDispatchArguments() { Fill({ 0, 0, 1, 1 }); }
  void Write(std::size_t first, std::size_t count, const void* texels);
  /// Fills a range with one texel, mostly on the device.
  void Repeat(std::size_t first, std::size_t count, const void* texel);
  /// Asks for some words, which come with the device's next Collect().
  void Request(std::size_t first, std::size_t count, ReadBack::Receiver receiver) const;

  /// Of some texels, which must be whole words. Waits for the device.
  std::size_t Hash(std::size_t first, std::size_t count) const;

  /// Waits for the device.
  template <typename Value = std::uint32_t>
  std::vector<Value> ReadAll() const
  {
    std::vector<Value> values(size * TexelBytes(format) / sizeof(Value));
    Read(0, values.size() * sizeof(Value), values.data());
    return values;
  }

  template <typename Value>
  void Assign(const std::vector<Value>& values)
  {
    Resize(values.size() * sizeof(Value) / TexelBytes(format));
    Write(0, size, values.data());
  }

  GLuint Handle() const { return handle; }
  /// The texture through which shaders see the bytes as `viewFormat`.
  GLuint View(GLenum viewFormat) const;

private:
  bool Serves(std::size_t count) const;
  void Create(std::size_t byteCount);
  void Fill(const std::array<int, 4>& words);
  void FillQuads(const std::array<int, 4>& words, std::size_t first, std::size_t count);
  void Read(std::size_t firstWord, std::size_t byteCount, void* values) const;

  GLuint handle = 0;
  std::size_t size = 0;
  mutable std::map<GLenum, GLuint> views;
};

/// A 2D texture, an array of those, or a 3D one. 3D ones interpolate, and a pyramid is zero
/// outside.
class Texture : public Resource
{
public:
  using Extent = std::array<int, 3>;

  Texture(Device& owner, GLenum textureTarget, GLenum texelFormat);
  ~Texture() { Release(); }

  /// The contents are undefined afterwards.
  void Resize(const Extent& newExtent, int levelCount = 1);
  /// Releases the storage if the format differs.
  void SetFormat(GLenum texelFormat);
  void Release();

  Extent Size(int level = 0) const;
  std::size_t TexelCount(int level = 0) const;
  int Levels() const { return levels; }
  GLenum Target() const { return target; }
  GLuint Handle() const { return handle; }

  /// Sets every texel of the finest level from one in the given layout; null is zero.
  void Fill(GLenum layout, GLenum type, const void* texel);
  /// The same within a rectangle, given as origin and size.
  void Fill(GLenum layout, GLenum type, const void* texel, const std::array<int, 4>& rect) const;
  /// Of a 2D texture.
  void Write(GLenum layout, GLenum type, const void* texels);

  template <typename Value>
  std::vector<Value> Read(GLenum layout, GLenum type, int level = 0) const
  {
    std::vector<Value> texels(TexelCount(level));
    ReadBytes(layout, type, level, texels.size() * sizeof(Value), texels.data());
    return texels;
  }

private:
  void ReadBytes(GLenum layout, GLenum type, int level, std::size_t count, void* texels) const;

  GLenum target;
  GLuint handle = 0;
  Extent extent{};
  int levels = 0;
};

}

#endif
