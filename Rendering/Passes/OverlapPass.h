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

  /// Call when the lines have moved.
  void Drop() { isBuilt = false; }

  void Release()
  {
    Drop();
    longestSteps.Release();
    overlaps.Release();
  }

  bool IsBuilt() const { return isBuilt; }

  void Prepare(const DeviceScene& input) const
  {
    MakeKernel(input, true).Prepare();
    MakeKernel(input, false).Prepare();
  }

  void Run(const DeviceScene& input)
  {
    longestSteps.Resize(input.lines.LineCount());
    longestSteps.Zero();
    isBuilt = true;
    overlaps.Resize(input.lines.VertexCount());
    for (const bool measuring : { true, false })
    {
      MakeKernel(input, measuring)
        .Set(
          "largestRadius", input.scene.largestRadius * (1 + input.scene.halo) / input.grid.cellSize)
        .Bind(measuring ? "longestStepsOut" : "longestSteps", longestSteps)
        .Bind("overlapsOut", overlaps)
        .Run(input.lines.VertexCount(), measuring ? 4 : 2 * MAX_SEARCH_STEPS);
    }
  }

  void Provide(Kernel& kernel) const { kernel.Bind("overlaps", overlaps); }

private:
  Kernel MakeKernel(const DeviceScene& input, bool measuring) const
  {
    Kernel kernel(device, "Overlap/overlap.comp");
    input.styles.ProvideShapes(kernel);
    return kernel.With(input.boxes, input.lines).Switch("MEASURING", measuring);
  }

  Device& device;
  Buffer longestSteps;
  Buffer overlaps;
  bool isBuilt = false;
};

}

#endif
