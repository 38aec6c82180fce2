#ifndef vrtl_GL_Workload_h
#define vrtl_GL_Workload_h

#include <cstddef>
#include <vector>

namespace vrtl
{

/// A range of threads, and how many steps of their loops they take at most. A step is one iteration
/// of a loop: about one fetch or atomic.
class Workload
{
public:
  struct Slice
  {
    std::size_t first;
    std::size_t end;
    double steps;
  };

  Workload() = default;
  Workload(std::size_t threads, double stepsEach) { Append(threads, stepsEach); }

  /// `stepsInAll` is a tighter bound on their sum, where only a few threads can take `stepsEach`.
  void Append(std::size_t threads, double stepsEach, double stepsInAll = 1e300);
  /// Leaves out the threads from the last so far up to this one.
  void SkipTo(std::size_t thread) { next = thread; }

  /// Cuts the range so that no slice passes either limit, unless it is a single thread.
  std::vector<Slice> Slices(double maxSteps, std::size_t maxThreads) const;

private:
  struct Run
  {
    std::size_t first;
    std::size_t threads;
    double stepsEach;
    double stepsInAll;
  };

  std::vector<Run> runs;
  std::size_t next = 0;
};

}

#endif
