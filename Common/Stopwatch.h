#ifndef vrtl_Common_Stopwatch_h
#define vrtl_Common_Stopwatch_h

#include <chrono>

namespace vrtl
{

class Stopwatch
{
public:
  double Seconds() const
  {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  }

private:
  std::chrono::steady_clock::time_point start = std::chrono::steady_clock::now();
};

}

#endif
