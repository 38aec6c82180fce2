#ifndef vrtl_Frame_Sampler_h
#define vrtl_Frame_Sampler_h

#include "Pipeline.h"

namespace vrtl
{

/// Decides how many rays a picture gets, and traces those that it lacks.
class Sampler
{
public:
  Sampler(Device& owner, Pipeline& tracing, const Scene& shown);

  /// Call once a frame, before tracing. While the camera moves, later calls trace fewer pixels if
  /// that is what it takes to finish in `allowedSeconds`.
  void BeginFrame(const View& view, double allowedSeconds);

  /// `signature` is all that the picture depends on beside the scene and the view.
  void Update(Picture& picture, const View& view, Rays rays, Signature signature, bool more);

  /// Free between traces; a selection keeps its picture here.
  Picture& Spare() { return spare; }

private:
  void AddSample(Picture& picture, const View& view, Rays rays);

  Device& device;
  Pipeline& pipeline;
  const Scene& scene;
  Picture spare;
  Signature camera;
  int stride = 1;
  bool hurried = false;
  /// What one ray a pixel took, or would have taken, in this frame and the last that traced.
  double secondsThisFrame = 0;
  double secondsForAll = 0;
};

}

#endif
