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

  /// VTK gives a still frame minutes or hours.
  static bool IsDeadline(double allowedSeconds)
  {
    return allowedSeconds > 0 && allowedSeconds < 10;
  }

  /// Call once a frame, before tracing. While the camera moves, later calls trace fewer pixels and
  /// fewer faint lines if that is what it takes to finish in `allowedSeconds`. With `keepsSamples`,
  /// a picture that is still right keeps the samples that it has beyond those asked for.
  void BeginFrame(const View& view, double allowedSeconds, bool keepsSamples);

  /// Whether this frame's translucent lines are only a quick likeness.
  bool IsReduced() const { return reduced; }

  /// `signature` is all that the picture depends on beside the scene and the view.
  void Update(Picture& picture, const View& view, Rays rays, Signature signature, bool more);

  /// Between frames: goes on with one more sample for each picture of the last frame, for about so
  /// long. True once all have it.
  bool RefineFor(double seconds);
  /// Call before a picture of the last frame is released.
  void StopRefining();

  /// One ray through the centre of every pixel, for a selection or a shadow map. The picture lasts
  /// until the next trace.
  const Picture& FirstHits(const View& view, int layer);

private:
  struct Traced
  {
    Picture* picture;
    View view;
    Rays rays;
  };

  int ReducedStride(double allowedSeconds) const;
  /// Completes rays of which the layer and the stride are set. Adds to the signature what their
  /// picture depends on in the scene and the view.
  Signature Aim(Rays& rays, const View& view, Signature signature) const;
  /// Traces at most so many more rows of the picture's next sample. True if that completes it.
  bool AddRows(const Traced& traced, int rows);

  Device& device;
  Pipeline& pipeline;
  const Scene& scene;
  Picture spare;
  RayClock clock;
  /// The rows of `spare` that hold the next sample.
  int rowsDone = 0;
  std::vector<Traced> toRefine;
  Signature camera;
  int stride = 1;
  /// How many pictures this frame has brought up to date.
  int picturesDone = 0;
  bool keeps = false;
  bool interactive = false;
  bool hurried = false;
  bool reduced = false;
};

}

#endif
