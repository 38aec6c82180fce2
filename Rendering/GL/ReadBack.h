#ifndef vrtl_GL_ReadBack_h
#define vrtl_GL_ReadBack_h

#include "Compatibility/OpenGL.h"

#include <cstdint>
#include <functional>
#include <vector>

namespace vrtl
{

/// Brings words from the device to the host, many requests in one wait. It reads copies, since
/// some drivers move a buffer that has been read out of the device's memory.
class ReadBack
{
public:
  using Receiver = std::function<void(const std::uint32_t* words)>;

  ReadBack() = default;
  ~ReadBack() { Release(); }
  ReadBack(const ReadBack&) = delete;
  ReadBack& operator=(const ReadBack&) = delete;

  bool Fits(std::size_t words) const { return requests.empty() || used + words <= capacity; }
  /// Queues a copy of the words, which must fit.
  void Request(GLuint buffer, std::size_t firstWord, std::size_t words, Receiver receiver);
  /// Waits for the device, and hands each receiver its words.
  void Deliver();

private:
  void Allocate(std::size_t words);
  void Release();

  GLuint copies = 0;
  std::size_t capacity = 0;
  std::size_t used = 0;
  std::vector<std::pair<std::size_t, Receiver>> requests;
};

}

#endif
