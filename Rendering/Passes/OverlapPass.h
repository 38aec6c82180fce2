#ifndef vrtl_Passes_OverlapPass_h
#define vrtl_Passes_OverlapPass_h

#include "DeviceScene.h"
#include "Shaders/constants.h"

#include <utility>

namespace vrtl
{

/// For each segment, the segments of its own line that may overlap it. Translucent rays need it,
/// since they go on inside a tube.
class OverlapPass
{
public:
  explicit OverlapPass(Device& owner)
    : device(owner)
    , longestSteps(owner, GL_R32UI)
    , overlaps(owner, GL_RG32UI)
  {
  }

  static std::size_t BytesFor(const Scene& scene)
  {
    return 8 * scene.vertexCount + 4 * scene.lineCount;
  }

  /// Forgets what is stale, and everything if no tube blends.
  void Drop(const Scene& scene, const Stale& stale)
  {
    if (!scene.Blends())
    {
      lacksAll = true;
      longestSteps.Release();
      overlaps.Release();
    }
    else if (stale.voxels != Stale::Voxels::None || !stale.overlaps.empty())
    {
      // What is still to be done may lie where no set is now.
      lacksAll = lacksAll || !lacking.empty();
      lacking = RunsOf(scene, stale.overlaps);
    }
  }

  void Prepare(const DeviceScene& input) const { MakeKernel(input).Prepare(); }

  /// Finds those that are lacking.
  void Run(const DeviceScene& input)
  {
    const std::size_t vertices = input.lines.VertexCount();
    const SegmentRuns runs = lacksAll ? AllRuns(input.scene) : lacking;
    std::exchange(lacksAll, false) || VerticesOf(runs) == input.scene.vertexCount
      ? overlaps.Resize(vertices)
      : overlaps.ResizeKeeping(vertices);
    lacking.clear();
    if (runs.empty())
    {
      return;
    }
    longestSteps.Resize(input.lines.LineCount());
    longestSteps.Zero();
    for (const bool measuring : { true, false })
    {
      MakeKernel(input)
        .Set("measures", measuring)
        .Set(
          "largestRadius", input.scene.largestRadius * (1 + input.scene.halo) / input.grid.cellSize)
        .Bind("longestSteps", longestSteps)
        .Bind("overlapsOut", overlaps)
        .Run(WorkOn(runs, measuring ? 4 : 2 * MAX_SEARCH_STEPS));
    }
  }

  void Provide(Kernel& kernel) const { kernel.Bind("overlaps", overlaps); }

private:
  Kernel MakeKernel(const DeviceScene& input) const
  {
    Kernel kernel(device, "Overlap/overlap.comp");
    input.styles.ProvideShapes(kernel);
    // Those of whole segments hold under any threshold.
    return kernel.With(input.boxes, input.lines).Switch("THRESHOLD", 0);
  }

  Device& device;
  Buffer longestSteps;
  Buffer overlaps;
  SegmentRuns lacking;
  bool lacksAll = true;
};

}

#endif
