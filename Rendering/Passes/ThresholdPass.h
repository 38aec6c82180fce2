#ifndef vrtl_Passes_ThresholdPass_h
#define vrtl_Passes_ThresholdPass_h

#include "Rendering/Changes/Changes.h"
#include "Rendering/GL/Kernel.h"

namespace vrtl
{

/// Keeps the threshold arrays on the device, and finds there which part of each segment they keep.
class ThresholdPass
{
public:
  explicit ThresholdPass(Device& owner);

  static std::size_t BytesFor(const Scene& scene);

  /// Gives a kernel that has the lines and their `radiiOut` the rest.
  void Run(const Scene& scene, Kernel cut, const Stale& stale);

private:
  void SendValues(const Scene& scene);

  Buffer values;
  Buffer limits;
};

}

#endif
