#ifndef vrtl_Passes_ThresholdPass_h
#define vrtl_Passes_ThresholdPass_h

#include "SetArrays.h"

namespace vrtl
{

/// Keeps the threshold arrays and their limits on the device, where cut.comp finds the part of
/// each segment that they keep.
class ThresholdPass
{
public:
  static constexpr double StepsEach = 8;

  explicit ThresholdPass(Device& owner);

  static std::size_t BytesFor(const Scene& scene);

  /// Sends the stale values, and the limits.
  void Send(const Scene& scene, const Stale& stale);
  /// For cut.comp and mark.comp.
  void Provide(Kernel& kernel) const { kernel.Bind("values", values).Bind("limits", limits); }

private:
  Buffer values;
  Buffer limits;
};

}

#endif
