#ifndef vrtl_Frame_Pipeline_h
#define vrtl_Frame_Pipeline_h

#include "FrameReport.h"
#include "Rendering/GL/PassTimer.h"
#include "Rendering/Passes/CullingPass.h"
#include "Rendering/Passes/FragmentListPass.h"
#include "Rendering/Passes/OverlapPass.h"
#include "Rendering/Passes/ShadingPass.h"
#include "Rendering/Passes/TilePass.h"

namespace vrtl
{

/// The paper's pipeline for one scene. Each pass runs only when what it reads has changed.
class Pipeline
{
public:
  /// The scene may change between frames, and must outlive the pipeline.
  Pipeline(Device& owner, const Scene& shown);

  /// Begins a frame with all that does not depend on the camera. Collective.
  void Prepare(std::size_t pixels);

  /// Traces one ray for each texel into a cleared picture. `more` says that further traces will
  /// follow before the lines move. Returns the seconds that depend on the number of rays.
  double TraceSample(const View& view, const Rays& rays, const Picture& picture, bool more);

  const Grid& GetGrid() const { return grid; }
  PassTimer& Timer() { return timer; }
  /// Waits for the device.
  FrameReport Report();

  const VoxelizePass& Voxels() const { return voxels; }
  const OccupancyPass& Occupancy() const { return occupancy; }
  const CullingPass& Culling() const { return culling; }
  const FragmentListPass& Lists() const { return lists; }

private:
  bool NeedsOccupancy() const;
  void Voxelize();
  void PrepareLists(const GridView& view, bool more);
  void BuildLists(const GridView& view, const Buffer& masks);
  void ShadeCells(const GridView& view, const Buffer& masks, bool areAll);
  void TraceTubes(const GridView& view, const Rays& rays, const Picture& picture);
  void TraceOccupancy(const GridView& view, const Rays& rays, const Picture& picture);

  Device& device;
  const Scene& scene;
  Grid grid;
  UploadPass lines;
  StylePass styles;
  DeviceScene input;
  CellList cellList;
  VoxelizePass voxels;
  OccupancyPass occupancy;
  CullingPass culling;
  FragmentListPass lists;
  ShadingPass shading;
  OverlapPass overlaps;
  TilePass tiles;
  TracePass tracer;
  /// A mask for each brick: the cells to get lists next.
  Buffer wanted;
  PassTimer timer;

  Signature density;
  bool hasOccupancy = false;
  bool tracedSinceMove = false;
  std::size_t viewPixels = 0;
  FrameReport report;
};

}

#endif
