#ifndef vrtl_Passes_UploadPass_h
#define vrtl_Passes_UploadPass_h

#include "LineTables.h"
#include "ThresholdPass.h"

namespace vrtl
{

/// Keeps the scene's lines on the device, in the space of the hierarchy's storage. Each set is sent
/// by itself. When only its points have moved, only they are sent, as they lie in memory; the
/// device derives the rest.
class UploadPass
{
public:
  explicit UploadPass(Device& owner);

  static std::size_t BytesFor(const Scene& scene);

  void Run(const Scene& scene, const Hierarchy& hierarchy, const Stale& stale);
  /// For lines.glsl.
  void Provide(Kernel& kernel) const;

  /// Finds the part of each of its segments that the threshold keeps.
  Kernel CutKernel() const;
  const ThresholdPass& Thresholds() const { return thresholds; }

  /// With the gaps between the sets.
  std::size_t VertexCount() const { return tables.VertexCount(); }
  std::size_t LineCount() const { return tables.LineCount(); }
  /// The processor's time in the last run, without what a software renderer spent in shaders.
  double HostSeconds() const { return hostSeconds; }

private:
  void FillRadii(const Stale::Sets& sets, const Grid& grid);
  void SendPlacements(const Scene& scene, const Stale::Sets& sets, const Grid& grid);
  void StagePoints(const Scene& scene, std::size_t begin, std::size_t end);
  void Place(const Scene& scene, const Stale::Sets& sets);

  Device& device;
  LineTables tables;
  Buffer vertices;
  Buffer vertexRadii;
  Buffer placements;
  Buffer stagedPoints;
  Buffer stagedWidths;
  ThresholdPass thresholds;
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
