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

  /// One run over the segments, which walks their cells in some of the boxes.
  struct Walk
  {
    std::size_t firstBox;
    std::size_t endBox;
    Workload work;
  };

  std::vector<Walk> Walks(const SegmentRuns& runs) const;
  void RunWalks(Kernel& kernel, const SegmentRuns& runs) const;
  /// For world.glsl, and the colours by direction.
  void ProvideWorld(Kernel& kernel) const;
};

}

#endif
