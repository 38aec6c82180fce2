#ifndef vrtl_Frame_TraceExecutor_h
#define vrtl_Frame_TraceExecutor_h

#include "Passes.h"
#include "Progress.h"
#include "RayClock.h"

namespace vrtl
{

/// Runs the plan of one trace.
class TraceExecutor
{
public:
  TraceExecutor(Passes& all, const TracePlan& planned, const View& camera, const GridView& inGrid,
    const Rays& traced, const Picture& result);

  /// The lists and the light of the cells. `look` is all that a picture shows of the scene.
  void RunBeforeRays(const Signature& look, Progress& progress);
  /// All that takes time by the number of rays. A clock is given that of the camera's rays.
  TraceOutcome RunRays(RayClock* clock);

private:
  void PreparePrograms() const;
  void BuildLists();
  void BuildSomeLists(const Buffer& cells, std::size_t capacity);
  void ShadeCells();
  void TraceTubes();
  void TraceOccupancy();
  void ShadeSurfaces();
  void ShadeHits();
  void TraceLight(bool toSky, bool toKeyLight);
  void Relight();

  /// With the scene, its lists and light, the rays and the picture.
  Kernel KernelOf(const char* shader) const;
  /// Lists the groups that may meet a tube.
  void ListGroups(const Rays& some);
  Kernel LightRayKernel() const;

  Passes& passes;
  const DeviceScene& input;
  const Scene& scene;
  const TracePlan& plan;
  const View& view;
  const GridView& gridView;
  const Rays& rays;
  const Picture& picture;
  TraceOutcome outcome;
};

}

#endif
