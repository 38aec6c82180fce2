#ifndef vrtl_Frame_Pipeline_h
#define vrtl_Frame_Pipeline_h

#include "BoxFitter.h"
#include "Passes.h"
#include "Progress.h"
#include "RayClock.h"

namespace vrtl
{

/// The frames of one scene. For each step it gathers the facts, has the policy make a plan, and has
/// an executor run it.
class Pipeline
{
public:
  /// The scene may change between frames, and must outlive the pipeline.
  Pipeline(Device& owner, const Scene& shown);

  /// Brings the device up to date with the scene, for the view that the frame will likely show.
  /// Collective.
  void BeginFrame(const View& view);
  /// Call before tracing a view. Another camera may need other boxes, or wider tubes in them.
  void SetView(const View& view);
  /// Traces one ray for each texel into a cleared picture. Returns the host's seconds in the part
  /// that depends on the number of rays.
  double TraceSample(
    const View& view, const Rays& rays, const Picture& picture, RayClock* clock = nullptr);
  /// Between frames: does a little of what that trace would do to the lists. False if it would do
  /// nothing that can be cut into parts.
  bool WorkAhead(const View& view, const Rays& rays);

  /// All that a picture shows of the scene.
  const Signature& Look() const { return changes.Look(); }
  const Hierarchy& GetHierarchy() const { return hierarchy; }
  /// Whether voxel light had to stand in, the last time that rays were asked for.
  bool LacksListsForLight() const { return lacksListsForLight; }
  Passes& GetPasses() { return passes; }
  const Progress& GetProgress() const { return progress; }
  FrameReport Report(Extra extra);

private:
  Facts GetFacts() const;
  void UpdateVoxels(const View& view);
  void CountAll(bool onlyPart);
  /// Call when the totals may have changed: frees what the scene does not need, or cannot afford.
  void FreeOptionalBuffers();

  Device& device;
  const Scene& scene;
  Changes changes;
  Widening widening;
  Hierarchy hierarchy;
  BoxFitter boxFitter;
  RecentFrames recent;
  Passes passes;
  Progress progress;

  std::size_t viewPixels = 0;
  bool lacksListsForLight = false;
  FrameReport report;
};

}

#endif
