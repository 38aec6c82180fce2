#ifndef vrtl_Passes_DeviceScene_h
#define vrtl_Passes_DeviceScene_h

#include "StylePass.h"
#include "UploadPass.h"

namespace vrtl
{

/// What every later pass starts from: a scene, its grid, and their copy on the device.
struct DeviceScene
{
  const Scene& scene;
  const Grid& grid;
  const UploadPass& lines;
  const StylePass& styles;

  /// For cell_walk.glsl.
  void ProvideWalk(Kernel& kernel) const
  {
    styles.ProvideClipping(kernel);
    kernel.With(grid, lines)
      .Switch("TRAVERSAL", scene.settings.traversal)
      .Switch("TIGHT_LISTS", scene.settings.Uses(TightLists));
  }

  /// Of a pass that walks the cells near each segment.
  Workload WalkWork() const;

  void ProvideOwnedBox(Kernel& kernel) const
  {
    constexpr double Far = 1e15;
    const bool owns = scene.ownedBox.IsValid();
    const auto corner = [&](int index, double otherwise)
    {
      Vec3 point = grid.FromWorld(Corner(scene.ownedBox, index));
      for (double& coordinate : point)
      {
        coordinate = owns ? std::fmin(std::fmax(coordinate, -Far), Far) : otherwise;
      }
      return point;
    };
    kernel.Switch("OWNED_BOX", owns)
      .Set("ownedLow", corner(0, -Far))
      .Set("ownedHigh", corner(7, Far));
  }
};

}

#endif
