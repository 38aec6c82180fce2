#ifndef vrtl_Passes_LightRayPass_h
#define vrtl_Passes_LightRayPass_h

#include "RayGroups.h"

namespace vrtl
{

/// Ray-traced light: one ray to the sky and one to the key light from a point of each pixel. The
/// lists of all boxes must be complete.
class LightRayPass
{
public:
  static constexpr std::size_t PixelBytes = 20;

  LightRayPass(Device& owner, RayGroups& listed);

  /// Makes room for the points, and leaves these rays with none.
  void Clear(const Rays& rays);
  void Release();
  /// For the shaders that give the points, and that read what the rays found.
  void Provide(Kernel& kernel) const;
  void Prepare(const std::function<void(Kernel&)>& describe) const
  {
    MakeKernel(describe).Prepare();
  }
  /// For the listed groups. `describe` gives a kernel the scene, the lists and the rays; `traced`
  /// says whether those to the sky, and to the key light, are wanted.
  void Run(const std::function<void(Kernel&)>& describe, const std::array<bool, 2>& traced);

private:
  Kernel MakeKernel(const std::function<void(Kernel&)>& describe) const;

  Device& device;
  RayGroups& groups;
  Texture litHits;
  Texture reaching;
};

}

#endif
