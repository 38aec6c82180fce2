#ifndef vrtl_Passes_UploadPass_h
#define vrtl_Passes_UploadPass_h

#include "Rendering/GL/Kernel.h"
#include "Rendering/View/Hierarchy.h"
#include "ThresholdPass.h"

namespace vrtl
{

/// Keeps the scene's lines on the device, in the space of the hierarchy's storage. When only the
/// points have moved, only they are sent, as they lie in memory; the device derives the rest.
class UploadPass
{
public:
  explicit UploadPass(Device& owner);

  static std::size_t BytesFor(const Scene& scene);

  void Run(const Scene& scene, const Hierarchy& hierarchy, const Stale& stale);
  /// For lines.glsl.
  void Provide(Kernel& kernel) const;

  std::size_t VertexCount() const { return vertexLines.Size(); }
  std::size_t LineCount() const { return lineCount; }
  /// The processor's time in the last run, without what a software renderer spent in shaders.
  double HostSeconds() const { return hostSeconds; }

private:
  void SendTopology(const Scene& scene);
  void SendPlacements(const Scene& scene, const Grid& grid);
  void StagePoints(const Scene& scene, std::size_t begin, std::size_t end);
  void Place(const Scene& scene);

  Device& device;
  Buffer vertices;
  Buffer vertexLines;
  Buffer vertexRadii;
  Buffer lines;
  Buffer joints;
  Buffer placements;
  Buffer stagedPoints;
  Buffer stagedWidths;
  ThresholdPass thresholds;
  std::size_t lineCount = 0;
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
