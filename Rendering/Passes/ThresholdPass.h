#ifndef vrtl_Passes_ThresholdPass_h
#define vrtl_Passes_ThresholdPass_h

#include "Rendering/GL/Kernel.h"
#include "Rendering/Scene/Scene.h"

namespace vrtl
{

/// Keeps the threshold arrays on the device, and finds there which part of each segment they keep.
class ThresholdPass
{
public:
  explicit ThresholdPass(Device& owner);

  static std::size_t BytesFor(const Scene& scene);

  /// Gives a kernel that has the lines and their `radiiOut` the rest, and runs it if the limits
  /// have changed or the lines have been `placed` anew.
  void Run(const Scene& scene, Kernel cut, bool placed);

private:
  void SendValues(const Scene& scene);

  Buffer values;
  Buffer limits;
  Signature sentValues;
  Signature sentLimits;
};

}

#endif
