#ifndef vrtl_GL_PassTimer_h
#define vrtl_GL_PassTimer_h

#include "Compatibility/OpenGL.h"

#include <cstddef>
#include <vector>

namespace vrtl
{

/// Device time by pass. It records timestamps, and waits for them only when asked for the result.
class PassTimer
{
public:
  /// Charges its lifetime to a pass. A scope inside another takes its time out of the outer one.
  class Scope
  {
  public:
    Scope(PassTimer& owner, int pass);
    ~Scope();
    Scope(const Scope&) = delete;
    Scope& operator=(const Scope&) = delete;

  private:
    PassTimer& timer;
    int outer;
  };

  PassTimer() = default;
  ~PassTimer();
  PassTimer(const PassTimer&) = delete;
  PassTimer& operator=(const PassTimer&) = delete;

  void Reset() { passes.clear(); }
  double Seconds(int pass) const;

private:
  static constexpr int Idle = -1;

  void SwitchTo(int pass);

  std::vector<GLuint> queries;
  std::vector<int> passes; // the one that begins at each query
};

}

#endif
