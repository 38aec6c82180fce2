#ifndef vrtl_Frame_Stage_h
#define vrtl_Frame_Stage_h

#include "FrameReport.h"
#include "Rendering/GL/ContextLink.h"
#include "Rendering/Scene/Scene.h"

#include <vtkWeakPointer.h>

#include <functional>
#include <list>
#include <optional>

class vtkRenderer;

namespace vrtl
{

class ScenePainter;

/// All the tubes of one renderer. Once a frame it gathers the actors that use the mapper and sorts
/// them into scenes. It lives as long as one of those mappers holds it.
class Stage
{
public:
  /// Gives an actor's part in the frame, or nothing if it uses another mapper.
  using Describe = std::function<std::optional<Member>(vtkActor*, vtkMatrix4x4*)>;

  static std::shared_ptr<Stage> Of(vtkRenderer* renderer, const Describe& describe);

  Stage(vtkRenderer* target, Describe describeActor);
  ~Stage();
  Stage(const Stage&) = delete;
  Stage& operator=(const Stage&) = delete;

  /// Null once the renderer is gone.
  vtkRenderer* Renderer() const;

  /// Has every frame prepared as the renderer starts, which it does on all processes, and not when
  /// an actor is drawn, which a culler may prevent on some.
  void PrepareFramesEarly() { preparesEarly = true; }

  /// Gathers the actors and prepares their scenes, unless this frame has done so.
  void EnsureFrame();
  /// Reports failures as errors of the mapper, each once.
  void Draw(vtkMapper* mapper, vtkActor* actor);

  double DataRadius(const vtkMapper* mapper) const;
  bool HasFringe(const vtkMapper* mapper) const;
  FrameReport Report(const vtkMapper* mapper) const;

private:
  struct Group
  {
    Scene scene;
    std::unique_ptr<ScenePainter> painter;
    bool failed = false;
    std::string lastError;
    /// For an actor that draws without being among the renderer's props.
    bool unlisted = false;
    bool drawn = false;
  };

  void OnStart();
  void Begin(Group& group, std::vector<Member> members);
  void Attempt(Group& group, const std::function<void()>& step);
  std::pair<Group*, std::size_t> Find(vtkMapper* mapper, vtkActor* actor);
  const Group* GroupOf(const vtkMapper* mapper) const;
  void DrawOtherSurfaces();

  vtkWeakPointer<vtkRenderer> renderer;
  Describe describe;
  vtkNew<ContextLink> context;
  unsigned long startObserver = 0;
  std::list<Group> groups;
  bool frameIsBegun = false;
  bool preparesEarly = false;
  bool hasOtherSurfaces = false;
  bool drawingOtherSurfaces = false;
};

}

#endif
