#ifndef vrtl_Renderer_RendererScenes_h
#define vrtl_Renderer_RendererScenes_h

#include "OutOfSight.h"
#include "Rendering/GL/ContextLink.h"
#include "ShownScene.h"
#include "VisibleSources.h"

#include <vtkRenderer.h>
#include <vtkWeakPointer.h>

#include <list>

namespace vrtl
{

/// Keeps the scenes of one renderer from frame to frame, and takes each draw to its scene. It
/// lives as long as one of those mappers holds it.
class RendererScenes
{
public:
  static std::shared_ptr<RendererScenes> Of(vtkRenderer* renderer, const Describe& describe);

  RendererScenes(vtkRenderer* target, Describe describeActor);
  ~RendererScenes();
  RendererScenes(const RendererScenes&) = delete;
  RendererScenes& operator=(const RendererScenes&) = delete;

  /// Null once the renderer is gone.
  vtkRenderer* Renderer() const { return renderer; }

  /// Has every frame prepared as the renderer starts, which it does on all processes, and not when
  /// an actor is drawn, which a culler may prevent on some.
  void PrepareFramesEarly() { preparesEarly = true; }

  /// Gathers the actors and prepares their scenes, unless this frame has done so.
  void EnsureFrame();
  void Draw(vtkMapper* mapper, vtkActor* actor);
  /// Between frames. See vtkVoxelRayTracedLinesMapper::RefineFor().
  bool RefineFor(const vtkMapper* mapper, double seconds);

  /// As of the last frame; null or empty if the mapper was not in it.
  const ShownScene* SceneOf(const vtkMapper* mapper) const;
  FrameReport Report(const vtkMapper* mapper, Extra extra) const;

private:
  /// Props such as vtkLODProp3D and vtkFollower hide the actor that draws, or its matrix. Such an
  /// actor is met only as it draws, and gets a scene of its own.
  struct Unlisted
  {
    ShownScene shown;
    bool drawn = false;
  };

  void OnStart();
  void OnEnd();
  std::pair<ShownScene*, std::size_t> Find(vtkMapper* mapper, vtkActor* actor);

  vtkWeakPointer<vtkRenderer> renderer;
  Describe describe;
  vtkNew<ContextLink> context;
  vtkNew<OutOfSight> outOfSight;
  unsigned long startObserver = 0;
  unsigned long endObserver = 0;
  std::list<ShownScene> listed;
  std::list<Unlisted> unlisted;
  bool frameIsBegun = false;
  bool preparesEarly = false;
  bool hasOtherSurfaces = false;
  std::optional<int> keyLabels;
  bool drawingOtherSurfaces = false;
};

}

#endif
