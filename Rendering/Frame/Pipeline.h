#ifndef vrtl_Frame_Pipeline_h
#define vrtl_Frame_Pipeline_h

#include "Editor.h"
#include "FrameReport.h"
#include "Planner.h"
#include "Progress.h"
#include "RayClock.h"
#include "Rendering/Passes/ClearingPass.h"
#include "Rendering/Passes/DetailPass.h"
#include "Rendering/Passes/LightRayPass.h"
#include "Rendering/Passes/OverlapPass.h"
#include "Rendering/Passes/ShadingPass.h"

namespace vrtl
{

/// The paper's pipeline for one scene. Each pass runs only when what it reads has changed.
class Pipeline
{
public:
  /// The scene may change between frames, and must outlive the pipeline.
  Pipeline(Device& owner, const Scene& shown);

  /// Begins a frame, which will likely show `view`, with all that processes must do together.
  void Prepare(const View& view);

  /// Traces one ray for each texel into a cleared picture. `more` says that further traces will
  /// follow before the lines move. Returns the host's seconds in the part that depends on
  /// the number of rays, which is also the part that a clock is given.
  double TraceSample(
    const View& view, Rays rays, const Picture& picture, bool more, RayClock* clock = nullptr);

  /// Between frames: does a little of what the next trace would have to do at once. False if there
  /// is nothing of the kind.
  bool WorkAhead(const View& view);

  /// All that a picture shows of the scene.
  const Signature& Look() const { return changes.Look(); }
  const Hierarchy& GetHierarchy() const { return hierarchy; }
  /// Whether voxel light had to stand in, the last time that rays were asked for.
  bool LacksListsForLight() const { return lacksListsForLight; }
  PassTimer& Timer() { return timer; }
  const Progress& GetProgress() const { return progress; }
  FrameReport Report(Extra extra);

  const VoxelizePass& Voxels() const { return voxels; }
  const OccupancyPass& Occupancy() const { return occupancy; }
  const CullingPass& Culling() const { return lists.Culling(); }
  const FragmentListPass& Lists() const { return lists.OfCells(); }

private:
  bool NeedsOccupancy() const;
  void JudgeRoom();
  void Focus(const View& view);
  void Voxelize(const Stale& stale);
  void VoxelizeAll(const Stale& stale);
  /// Has the driver build those of a trace while the lists are made.
  void PreparePrograms(const GridView& view, const Rays& rays) const;
  void TracePreview(const Rays& rays, const std::function<void(Kernel&)>& describe);
  void ShadeCells(const GridView& view);
  /// Whether to trace first, and shade only the cells round the hits.
  bool ShadesAfterTrace(const View& view, const Rays& rays, bool more) const;
  void ShadeHits(const GridView& view, const Rays& rays, const Picture& picture);
  void Describe(Kernel& kernel, const GridView& view, const Rays& rays) const;
  void DescribeForLight(Kernel& kernel, const GridView& view, const Rays& rays) const;
  void TraceLight(const GridView& view, const Rays& rays, const Picture& picture);
  void ShadeSurfaces(const GridView& view, const Rays& rays, const Picture& picture);
  void TraceTubes(const View& camera, const GridView& view, const Rays& rays,
    const Picture& picture, bool shadesAfter);
  void TraceOccupancy(const GridView& view, const Rays& rays, const Picture& picture);

  Device& device;
  const Scene& scene;
  Changes changes;
  Widening widening;
  Planner planner;
  Hierarchy hierarchy;
  const Grid& grid;
  BoxTable boxes;
  UploadPass lines;
  StylePass styles;
  DeviceScene input;
  CellList cellList;
  SegmentList segmentList;
  VoxelizePass voxels;
  OccupancyPass occupancy;
  PassTimer timer;
  ViewLists lists;
  DetailPass levelOfDetail;
  Editor editor;
  ShadingPass shading;
  ClearingPass clearing;
  OverlapPass overlaps;
  RayGroups groups;
  TracePass tracer;
  LightRayPass lightRays;
  Progress progress;

  double planningSeconds = 0;
  bool hasPyramid = false;
  bool wasEdited = false;
  bool lacksListsForLight = false;
  std::size_t viewPixels = 0;
  FrameReport report;
};

}

#endif
