#ifndef vrtl_Passes_DeviceScene_h
#define vrtl_Passes_DeviceScene_h

#include "BoxTable.h"
#include "StylePass.h"
#include "UploadPass.h"

namespace vrtl
{

/// What every later pass starts from: a scene, its boxes, and their copy on the device.
struct DeviceScene
{
  const Scene& scene;
  const Hierarchy& hierarchy;
  /// The hierarchy's storage.
  const Grid& grid;
  const BoxTable& boxes;
  const UploadPass& lines;
  const StylePass& styles;

  /// For cell_walk.glsl.
  void ProvideWalk(Kernel& kernel) const
  {
    styles.ProvideShapes(kernel);
    kernel.With(boxes, lines)
      .Switch("TRAVERSAL", scene.settings.traversal)
      .Switch("TIGHT_LISTS", scene.settings.Uses(TightLists));
  }

  /// One run over all segments, which walks their cells in some of the boxes.
  struct Walk
  {
    std::size_t firstBox;
    std::size_t endBox;
    Workload work;
  };

  std::vector<Walk> Walks() const;
  void RunWalks(Kernel& kernel) const;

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
    kernel.Set("ownedLow", corner(0, -Far)).Set("ownedHigh", corner(7, Far));
  }
};

}

#endif
