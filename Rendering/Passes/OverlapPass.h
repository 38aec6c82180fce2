#ifndef vrtl_Passes_OverlapPass_h
#define vrtl_Passes_OverlapPass_h

#include "DeviceScene.h"
#include "Shaders/constants.h"

namespace vrtl
{

/// For each segment, the segments of its own line that may overlap it. Translucent rays need it,
/// since they go on inside a tube.
class OverlapPass
{
public:
  explicit OverlapPass(const DeviceScene& shown)
    : input(shown)
  {
  }

  static std::size_t BytesFor(const Scene& scene)
  {
    return 8 * scene.vertexCount + 4 * scene.lineCount;
  }

  void Run(const Stale::Sets& stale)
  {
    if (!input.scene.Blends())
    {
      longestSteps.Release();
      overlaps.Release();
      return;
    }
    ResizeForSets(overlaps, input.lines.VertexCount(), input.scene, stale);
    const SegmentRuns runs = RunsOf(input.scene, stale);
    if (runs.empty())
    {
      return;
    }
    longestSteps.Resize(input.lines.LineCount());
    longestSteps.Zero();
    for (const bool measuring : { true, false })
    {
      MakeKernel()
        .Set("measures", measuring)
        .Set(
          "largestRadius", input.scene.largestRadius * (1 + input.scene.halo) / input.grid.cellSize)
        .Bind("longestSteps", longestSteps)
        .Bind("overlapsOut", overlaps)
        .Run(WorkOn(runs, measuring ? 4 : 2 * MAX_SEARCH_STEPS));
    }
  }

  /// The overlaps of uncut segments are valid under any threshold.
  Kernel MakeKernel() const
  {
    return input.MakeKernel("Overlap/overlap.comp").Switch("THRESHOLD", 0);
  }
  void Provide(Kernel& kernel) const { kernel.Bind("overlaps", overlaps); }

private:
  const DeviceScene& input;
  Buffer longestSteps{ input.device, GL_R32UI };
  Buffer overlaps{ input.device, GL_RG32UI };
};

}

#endif
