#ifndef vrtl_Passes_EntryArray_h
#define vrtl_Passes_EntryArray_h

#include "Rendering/GL/Kernel.h"

namespace vrtl
{

/// One word for each entry of the fragment lists. It is a buffer texture while one holds it, and
/// beyond that the pages of an array texture. entries.glsl addresses both.
class EntryArray
{
public:
  explicit EntryArray(Device& owner)
    : device(owner)
  {
  }

  /// How many entries may be asked for if the storage is to stay within `words`.
  static std::size_t Capacity(std::size_t maxTexels, std::size_t words);

  /// The contents are undefined afterwards.
  void Resize(std::size_t count);

  /// `viewFormat` applies to the buffer texture alone.
  void Bind(Kernel& kernel, const std::string& name, GLenum viewFormat = GL_NONE) const;
  bool IsPaged() const { return pages.Bytes() > 0; }
  const Buffer& Unpaged() const { return buffer; }

private:
  Device& device;
  Buffer buffer{ device, GL_R32UI };
  Texture pages{ device, GL_TEXTURE_2D_ARRAY, GL_R32UI };
};

}

#endif
