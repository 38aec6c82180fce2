#ifndef vrtl_Frame_FrameReport_h
#define vrtl_Frame_FrameReport_h

#include "Rendering/Passes/RayQueue.h"

namespace vrtl
{

/// The values of vtkVoxelRayTracedLinesMapper::Passes.
enum Pass
{
  Upload,
  Voxelize,
  Cull,
  FillLists,
  Shade,
  Trace,
  Composite,
  PassCount
};

/// The parts of a report that cost extra work or a wait, and are made only on request.
enum class Extra
{
  None,
  PassTimes,
  /// Of fragments and occupied voxels, which a frame of moving lines may never have found.
  AllCounts
};

/// Of one scene's last frame.
struct FrameReport
{
  FramePlan plan;
  std::size_t segments = 0;
  std::array<int, 3> grid{};
  std::size_t boxes = 0;
  std::size_t tileEntries = 0;
  std::uint64_t fragments = 0;
  std::size_t listEntries = 0;
  std::size_t occupiedVoxels = 0;
  std::size_t visibleVoxels = 0;
  int listBuilds = 0;
  int voxelizations = 0;
  std::size_t segmentsVoxelized = 0;
  int samples = 0;
  int pixelStride = 1;
  std::size_t deviceBytes = 0;
  Traffic traffic;
  double hostSeconds = 0;
  /// Of all passes, by the host's clock.
  double seconds = 0;
  std::array<double, PassCount> passSeconds{};
  RayWork work;
  std::size_t shadedCells = 0;
};

}

#endif
