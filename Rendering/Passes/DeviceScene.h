#ifndef vrtl_Passes_DeviceScene_h
#define vrtl_Passes_DeviceScene_h

#include "BoxTable.h"
#include "SegmentMask.h"
#include "StylePass.h"
#include "UploadPass.h"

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
    void Run(Kernel& kernel, SegmentMask* mask = nullptr) const;

    std::size_t firstBox;
    std::size_t endBox;
    Workload work;
  };

  /// With a mask, only for the segments in it.
  void RunWalks(Kernel kernel, const SegmentRuns& runs, SegmentMask* mask = nullptr) const;
  /// The walks of all segments in parts, for work that is done between frames.
  std::vector<Walk> PartsOf(std::size_t mostSegments) const;
};

}

#endif
