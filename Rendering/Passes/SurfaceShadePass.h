#ifndef vrtl_Passes_SurfaceShadePass_h
#define vrtl_Passes_SurfaceShadePass_h

#include "LightRayPass.h"
#include "OccupancyPass.h"

namespace vrtl
{

/// The tubes' occlusion and shadow on the other opaque things in a view, as a picture whose alpha
/// is the light that they lose.
class SurfaceShadePass
{
public:
  SurfaceShadePass(Device& owner, const DeviceScene& shown, const GridView& seen,
    const Rays& traced, const Picture& result);

  void RunCones(const OccupancyPass& occupancy) const;
  /// `describe` is as the light rays take it.
  void RunRays(
    RayGroups& groups, LightRayPass& lightRays, const std::function<void(Kernel&)>& describe) const;

private:
  Kernel MakeKernel(const char* shader) const;

  Device& device;
  const DeviceScene& input;
  const GridView& view;
  const Rays& rays;
  const Picture& picture;
  /// Of occlusion and of shadow.
  std::array<double, 2> strengths{};
};

}

#endif
