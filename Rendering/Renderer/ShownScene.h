#ifndef vrtl_Renderer_ShownScene_h
#define vrtl_Renderer_ShownScene_h

#include "Fallbacks.h"
#include "Rendering/Changes/RangeAllocator.h"
#include "ScenePainter.h"

namespace vrtl
{

/// A scene and its painter, from frame to frame. A failure costs the painter and becomes an error
/// of the scene's first mapper, which is not repeated while the failure lasts. If the driver
/// rejects a shader, the step is taken again within the frame, without what needs that shader.
class ShownScene
{
public:
  /// Collective.
  void BeginFrame(vtkRenderer* target, std::vector<Source> shown);
  void Draw(std::size_t source, vtkActor* actor, const std::function<void()>& drawOtherSurfaces);
  /// As the painter's. True if there is none.
  bool RefineFor(double seconds);

  const Scene& GetScene() const { return scene; }
  /// Null if there is nothing to draw, or drawing has failed.
  ScenePainter* Painter() const { return painter.get(); }
  /// Why the last frame could not be drawn; empty if it was.
  std::string Failure() const { return failed ? lastError : ""; }

  /// The first source with this mapper and, if one is given, that this actor draws.
  std::optional<std::size_t> Find(const vtkMapper* mapper, vtkActor* actor = nullptr) const;

private:
  /// Makes the scene from the sources, and begins its painter's frame. Collective.
  void Prepare();
  void BeginPainter();
  /// False if the driver has rejected a shader.
  bool Attempt(const std::function<void()>& step);
  /// Tells the user what the attempts since the last call have met.
  void ReportTrouble();
  /// Says once that voxel light stands in for rays, and why.
  void WarnOfVoxelLight();

  vtkRenderer* renderer = nullptr;
  /// As the actors describe them, and what the scene leaves out of that.
  std::vector<Source> sources;
  Fallbacks fallbacks;
  Scene scene;
  RangeAllocator ranges;
  std::unique_ptr<ScenePainter> painter;
  bool failed = false;
  bool hasWarned = false;
  std::string lastError;
  /// Yet to be reported.
  std::string error;
  std::string warning;
};

}

#endif
