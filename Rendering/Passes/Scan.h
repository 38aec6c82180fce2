#ifndef vrtl_Passes_Scan_h
#define vrtl_Passes_Scan_h

#include "Rendering/GL/Kernel.h"

#include <deque>

namespace vrtl
{

/// A parallel exclusive prefix sum of words. Sums saturate.
class Scan
{
public:
  explicit Scan(Device& owner)
    : device(owner)
  {
  }

  /// Replaces each of the first values by the sum of those before it. A receiver gets the total
  /// with the device's next Collect().
  void Run(const Buffer& values, std::size_t count, const ReadBack::Receiver& receiver = nullptr);

private:
  Device& device;
  std::deque<Buffer> levels;
};

}

#endif
