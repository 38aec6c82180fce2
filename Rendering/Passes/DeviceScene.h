#ifndef vrtl_Passes_DeviceScene_h
#define vrtl_Passes_DeviceScene_h

#include "BoxTable.h"
#include "SegmentMask.h"
#include "StylePass.h"
#include "UploadPass.h"

#include <deque>

namespace vrtl
{

/// What every later pass starts from: a scene, its boxes, and their copy on the device.
struct DeviceScene
{
  Device& device;
  const Scene& scene;
  const Hierarchy& hierarchy;
  /// The hierarchy's storage.
  const Grid& grid;
  /// Of all sets.
  const SegmentRuns& allRuns;
  const BoxTable& boxes;
  const UploadPass& lines;
  const StylePass& styles;

  /// With all that shaders read of the boxes, the lines and their styles.
  Kernel MakeKernel(const char* shader) const;
  /// The same for a shader that reads colours only for their alpha, so that an opaque scene needs
  /// one form of it for all colourings.
  Kernel MakeOccupancyKernel(const char* shader) const;

  /// One run over the segments, which walks their cells in some of the boxes.
  struct Walk
  {
    std::size_t firstBox;
    std::size_t endBox;
    Workload work;
  };

  std::vector<Walk> Walks(const SegmentRuns& runs) const;
  /// With a mask, only for the segments in it.
  void RunWalks(Kernel kernel, const SegmentRuns& runs, SegmentMask* mask = nullptr) const;

  /// A piece of a walk, for work that is done between frames.
  struct Part
  {
    std::size_t firstBox;
    std::size_t endBox;
    Workload::Slice segments;
  };

  using Parts = std::deque<Part>;

  /// Of all segments.
  Parts PartsOf(std::size_t mostSegments) const;
  /// Runs the first so many, and removes them.
  static void RunParts(Kernel kernel, Parts& parts, std::size_t count);
};

}

#endif
