#ifndef vrtl_Passes_DeviceScene_h
#define vrtl_Passes_DeviceScene_h

#include "BoxTable.h"
#include "SegmentMarks.h"
#include "StylePass.h"
#include "UploadPass.h"

#include <deque>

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
  /// With `marks`, only of the marked segments.
  void RunWalks(Kernel kernel, const SegmentRuns& runs, const SegmentMarks* marks = nullptr) const;

  /// A piece of a walk, for work that is done between frames.
  struct Part
  {
    std::size_t firstBox;
    std::size_t endBox;
    Workload::Slice segments;
  };

  using Parts = std::deque<Part>;

  Parts PartsOf(const SegmentRuns& runs, double mostSteps, std::size_t mostSegments) const;
  /// Runs the first so many, and removes them.
  static void RunParts(Kernel kernel, Parts& parts, std::size_t count);

  /// For thinning.glsl: the light that each segment stops.
  void ProvideOccupancy(Kernel& kernel) const;
  /// For world.glsl, and the colours by direction.
  void ProvideWorld(Kernel& kernel) const;
};

}

#endif
