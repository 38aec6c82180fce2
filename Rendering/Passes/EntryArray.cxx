#include "EntryArray.h"

#include "Shaders/constants.h"

#include <algorithm>

namespace vrtl
{
namespace
{

constexpr std::size_t PageWords = std::size_t{ PAGE_SIDE } * PAGE_SIDE;
/// OpenGL promises 2,048 layers, but drivers begin to refuse textures at 2 GiB.
constexpr std::size_t MaxPages = 2000;

}

std::size_t EntryArray::Capacity(std::size_t maxTexels, std::size_t words)
{
  return std::max(std::min(words, maxTexels), std::min(words / PageWords, MaxPages) * PageWords);
}

void EntryArray::Resize(std::size_t count)
{
  if (count <= device.MaxBufferTexels())
  {
    pages.Release();
    buffer.Resize(count);
    return;
  }
  buffer.Release();
  pages.Resize({ PAGE_SIDE, PAGE_SIDE, static_cast<int>((count + PageWords - 1) / PageWords) });
}

void EntryArray::Bind(Kernel& kernel, const std::string& name, GLenum viewFormat) const
{
  IsPaged() ? kernel.Bind(name, pages) : kernel.Bind(name, buffer, viewFormat);
}

}
