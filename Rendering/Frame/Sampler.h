#ifndef vrtl_Frame_Sampler_h
#define vrtl_Frame_Sampler_h

#include "Pipeline.h"

namespace vrtl
{

/// Traces the samples that each picture lacks, and averages them.
class Sampler
{
public:
  Sampler(Device& owner, Pipeline& tracing, const Scene& shown);

  /// Call once a frame, before tracing. While the camera moves, later calls trace fewer pixels and
  /// fewer faint lines if that is what it takes to finish in `allowedSeconds`. With `keepsSamples`,
  /// a picture that is still right keeps the samples that it has beyond those asked for.
  void BeginFrame(const View& view, double allowedSeconds, bool keepsSamples);

  const SamplingPlan& Plan() const { return plan; }

  /// `signature` is all that the picture depends on beside the scene and the view.
  void Update(Picture& picture, const View& view, Rays rays, Signature signature);

  /// Between frames: works for about that long on one more sample of each picture of the last
  /// frame. True once all have it.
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

  /// Fills in the rectangle of rays whose layer and stride are set. Adds to the signature what
  /// their picture depends on in the scene and the view.
  Signature Aim(Rays& rays, const View& view, Signature signature) const;
  /// Traces at most so many more rows of the picture's next sample. True if that completes it.
  bool AddRows(const Traced& traced, int rows);

  Device& device;
  Pipeline& pipeline;
  const Scene& scene;
  Picture scratch{ device };
  RayClock clock{ device };
  /// The rows of `scratch` that hold the next sample.
  int rowsDone = 0;
  std::vector<Traced> toRefine;
  Signature camera;
  SamplingPlan plan;
  /// How many pictures this frame has brought up to date.
  int picturesDone = 0;
  bool keeps = false;
  bool interactive = false;
};

}

#endif
