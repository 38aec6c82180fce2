#ifndef vrtl_GL_Timestamps_h
#define vrtl_GL_Timestamps_h

#include "Compatibility/OpenGL.h"

#include <vector>

namespace vrtl
{

/// The device's clock at points in its queue.
class Timestamps
{
public:
  Timestamps() = default;
  ~Timestamps() { glDeleteQueries(static_cast<GLsizei>(queries.size()), queries.data()); }
  Timestamps(const Timestamps&) = delete;
  Timestamps& operator=(const Timestamps&) = delete;

  void Clear() { count = 0; }

  void Take()
  {
    if (count == queries.size())
    {
      glGenQueries(1, &queries.emplace_back());
    }
    glQueryCounter(queries[count++], GL_TIMESTAMP);
  }

  /// Whether the device has passed them all.
  bool AreReady() const
  {
    GLuint isReady = GL_TRUE;
    if (count > 0)
    {
      glGetQueryObjectuiv(queries[count - 1], GL_QUERY_RESULT_AVAILABLE, &isReady);
    }
    return isReady == GL_TRUE;
  }

  /// From one to the next. Waits until they are ready.
  double SecondsAfter(std::size_t index) const
  {
    GLuint64 begin = 0;
    GLuint64 end = 0;
    glGetQueryObjectui64v(queries[index], GL_QUERY_RESULT, &begin);
    glGetQueryObjectui64v(queries[index + 1], GL_QUERY_RESULT, &end);
    return end > begin ? 1e-9 * static_cast<double>(end - begin) : 0.0;
  }

private:
  std::vector<GLuint> queries;
  std::size_t count = 0;
};

}

#endif
