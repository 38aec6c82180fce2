#include "PassTimer.h"

namespace vrtl
{

PassTimer::Scope::Scope(PassTimer& owner, int pass)
  : timer(owner)
  , outer(owner.passes.empty() ? Idle : owner.passes.back())
{
  timer.SwitchTo(pass);
}

PassTimer::Scope::~Scope()
{
  timer.SwitchTo(outer);
}

PassTimer::~PassTimer()
{
  glDeleteQueries(static_cast<GLsizei>(queries.size()), queries.data());
}

void PassTimer::SwitchTo(int pass)
{
  if (passes.size() == queries.size())
  {
    glGenQueries(1, &queries.emplace_back());
  }
  glQueryCounter(queries[passes.size()], GL_TIMESTAMP);
  // Some drivers take the time only when the query is submitted.
  glFlush();
  passes.push_back(pass);
}

double PassTimer::Seconds(int pass) const
{
  double seconds = 0;
  for (std::size_t i = 0; i + 1 < passes.size(); ++i)
  {
    if (passes[i] == pass)
    {
      GLuint64 begin = 0;
      GLuint64 end = 0;
      glGetQueryObjectui64v(queries[i], GL_QUERY_RESULT, &begin);
      glGetQueryObjectui64v(queries[i + 1], GL_QUERY_RESULT, &end);
      seconds += end > begin ? 1e-9 * static_cast<double>(end - begin) : 0.0;
    }
  }
  return seconds;
}

}
