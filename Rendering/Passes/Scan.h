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

  /// Replaces each value by the sum of those before it, and returns the total.
  std::uint32_t Run(const Buffer& values);

private:
  Device& device;
  std::deque<Buffer> levels;
};

}

#endif
