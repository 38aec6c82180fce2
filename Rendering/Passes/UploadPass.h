#ifndef vrtl_Passes_UploadPass_h
#define vrtl_Passes_UploadPass_h

#include "LineTables.h"
#include "SegmentMask.h"

namespace vrtl
{

/// Keeps the scene's lines on the device, in the coordinates of the stored grid. Each set is sent
/// by itself. When only its points have moved, only they are sent, as they lie in memory; the
/// device derives the rest.
class UploadPass
{
public:
  explicit UploadPass(Device& owner)
    : device(owner)
  {
  }

  static std::size_t BytesFor(const Scene& scene);

  void Run(const Scene& scene, const Hierarchy& hierarchy, const Stale& stale);
  /// For lines.glsl.
  void Provide(Kernel& kernel) const;

  /// Finds the part of each segment that the threshold keeps. With a mask, only for those in it.
  void Cut(const SegmentRuns& runs, SegmentMask* mask = nullptr) const;

  /// With the gaps between the sets.
  std::size_t VertexCount() const { return tables.VertexCount(); }
  std::size_t LineCount() const { return tables.LineCount(); }
  /// The processor's time in the last run, without what a software renderer spent in shaders.
  double HostSeconds() const { return hostSeconds; }

private:
  void SendThresholds(const Scene& scene, const Stale& stale);
  void FillRadii(const Stale::Sets& sets, const Grid& grid);
  void SendPlacements(const Scene& scene, const Stale::Sets& sets, const Grid& grid);
  void StagePoints(const Scene& scene, std::size_t begin, std::size_t end);
  void Place(const Scene& scene, const Stale::Sets& sets);

  Device& device;
  LineTables tables{ device };
  Buffer vertices{ device, GL_RGBA32UI };
  Buffer vertexRadii{ device, GL_R32UI };
  Buffer placements{ device, GL_RGBA32F };
  Buffer stagedPoints{ device, GL_RGB32F };
  Buffer stagedWidths{ device, GL_R32F };
  /// For each vertex, and for each set.
  Buffer thresholdValues{ device, GL_R32F };
  Buffer thresholdLimits{ device, GL_RG32F };
  Signature limitInputs;
  int radii = 0;
  bool hasWidths = false;
  bool hasThreshold = false;
  bool hasManySets = false;
  Vec3 anchor{};
  double uniformRadius = 0;
  double hostSeconds = 0;
};

}

#endif
