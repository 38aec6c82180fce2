#ifndef vrtl_Testing_Rewriting_h
#define vrtl_Testing_Rewriting_h

#include "Compatibility/OpenGL.h"

#include <algorithm>
#include <functional>
#include <string>
#include <utility>

namespace vrtl::test
{

/// While it lives, the driver gets each shader as `change` leaves it. Make it after the view, since
/// a new context loads OpenGL's functions anew.
class Rewriting
{
public:
  explicit Rewriting(std::function<void(std::string& source)> change)
  {
    rewrite = std::move(change);
    real = std::exchange(glShaderSource, SetSource);
  }
  ~Rewriting() { glShaderSource = real; }
  Rewriting(const Rewriting&) = delete;
  Rewriting& operator=(const Rewriting&) = delete;

private:
  static void GLAPIENTRY SetSource(
    GLuint shader, GLsizei count, const GLchar* const* texts, const GLint*)
  {
    std::string source;
    std::for_each(texts, texts + count, [&](const char* part) { source += part; });
    rewrite(source);
    const char* text = source.c_str();
    real(shader, 1, &text, nullptr);
  }

  static inline std::function<void(std::string&)> rewrite;
  static inline PFNGLSHADERSOURCEPROC real = nullptr;
};

}

#endif
