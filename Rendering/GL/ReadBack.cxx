#include "ReadBack.h"

#include "Resources.h"

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace vrtl
{
namespace
{

/// Enough for all the counters that a frame reads.
constexpr std::size_t UsualWords = 4096;

GLsizeiptr BytesOf(std::size_t words)
{
  return static_cast<GLsizeiptr>(words * sizeof(std::uint32_t));
}

}

void ReadBack::Release()
{
  if (std::exchange(capacity, 0) > 0)
  {
    glDeleteBuffers(1, &copies);
  }
}

void ReadBack::Allocate(std::size_t words)
{
  Release();
  ForgetErrors();
  glCreateBuffers(1, &copies);
  capacity = words;
  glNamedBufferStorage(copies, BytesOf(words), nullptr, GL_CLIENT_STORAGE_BIT | GL_MAP_READ_BIT);
  if (glGetError() != GL_NO_ERROR)
  {
    Release();
    throw std::runtime_error("The graphics driver could not allocate a buffer to read from.");
  }
}

void ReadBack::Request(GLuint buffer, std::size_t firstWord, std::size_t words, Receiver receiver)
{
  if (words > capacity)
  {
    Allocate(std::max(words, UsualWords));
  }
  glCopyNamedBufferSubData(buffer, copies, BytesOf(firstWord), BytesOf(used), BytesOf(words));
  requests.emplace_back(used, std::move(receiver));
  used += words;
}

void ReadBack::Deliver()
{
  std::vector<std::uint32_t> words(std::exchange(used, 0));
  glGetNamedBufferSubData(copies, 0, BytesOf(words.size()), words.data());
  if (capacity > UsualWords)
  {
    Release();
  }
  for (const auto& [first, receiver] : std::exchange(requests, {}))
  {
    receiver(&words[first]);
  }
}

}
