#ifndef vrtl_Renderer_ShownScene_h
#define vrtl_Renderer_ShownScene_h

#include "Rendering/Changes/Allotment.h"
#include "ScenePainter.h"

namespace vrtl
{

/// A scene and its painter, from frame to frame. A failure costs the painter and becomes an error
/// of the scene's first mapper, which is not repeated while the failure lasts.
class ShownScene
{
public:
  /// Collective.
  void BeginFrame(vtkRenderer* renderer, std::vector<Source> sources);
  void Draw(std::size_t source, vtkActor* actor, const std::function<void()>& drawOtherSurfaces);
  /// As the painter's. True if there is none.
  bool RefineFor(double seconds);

  const Scene& GetScene() const { return scene; }
  /// Null if there is nothing to draw, or drawing has failed.
  ScenePainter* Painter() const { return painter.get(); }

  /// The first source with this mapper and, if one is given, that this actor draws.
  std::optional<std::size_t> Find(const vtkMapper* mapper, vtkActor* actor = nullptr) const;

private:
  /// Says once that voxel light stands in for rays, and why.
  void WarnOfVoxelLight();
  void Attempt(const std::function<void()>& step);

  Scene scene;
  Allotment allotment;
  std::unique_ptr<ScenePainter> painter;
  bool failed = false;
  bool hasWarned = false;
  std::string lastError;
};

}

#endif
