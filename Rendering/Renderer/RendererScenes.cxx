#include "RendererScenes.h"

#include "DirectionKey.h"
#include "Props.h"
#include "Rendering/GL/Capabilities.h"

#include <vtkActor.h>
#include <vtkCommand.h>
#include <vtkMapper.h>
#include <vtkOpenGLRenderWindow.h>
#include <vtkOpenGLState.h>

#include <algorithm>

namespace vrtl
{

std::shared_ptr<RendererScenes> RendererScenes::Of(vtkRenderer* renderer, const Describe& describe)
{
  static std::list<std::weak_ptr<RendererScenes>> renderers;
  renderers.remove_if([](const auto& scenes) { return scenes.expired(); });
  for (const std::weak_ptr<RendererScenes>& scenes : renderers)
  {
    if (scenes.lock()->Renderer() == renderer)
    {
      return scenes.lock();
    }
  }
  auto scenes = std::make_shared<RendererScenes>(renderer, describe);
  renderers.push_back(scenes);
  return scenes;
}

RendererScenes::RendererScenes(vtkRenderer* target, Describe describeActor)
  : renderer(target)
  , describe(std::move(describeActor))
{
  context->onRelease = [this]
  {
    listed.clear();
    unlisted.clear();
    frameIsBegun = false;
  };
  // Last, after the observers that may still change the scene.
  startObserver =
    target->AddObserver(vtkCommand::StartEvent, this, &RendererScenes::OnStart, -100.0F);
  endObserver = target->AddObserver(vtkCommand::EndEvent, this, &RendererScenes::OnEnd, 100.0F);
  outOfSight->drawsBeyondBounds = [this](const vtkMapper* mapper)
  {
    const ShownScene* shown = SceneOf(mapper);
    const Source* source = shown ? &shown->GetScene().sources[*shown->Find(mapper)] : nullptr;
    return source &&
      (source->shadesSurfaces || source->keyLabels ||
        source->material.minimumWidth + source->material.halo + source->material.clearing > 0);
  };
  outOfSight->AddTo(target);
}

RendererScenes::~RendererScenes()
{
  context->SetContext(nullptr);
  if (renderer)
  {
    renderer->RemoveObserver(startObserver);
    renderer->RemoveObserver(endObserver);
    renderer->RemoveCuller(outOfSight);
  }
}

void RendererScenes::OnStart()
{
  frameIsBegun = false;
  // If every actor has been hidden, none will call Draw() to have the memory freed.
  bool anyVisible = false;
  for (vtkProp* prop : VisibleProps(renderer))
  {
    ForActors(prop,
      [&](vtkActor* actor, vtkMatrix4x4*)
      { anyVisible = anyVisible || SceneOf(actor->GetMapper()); });
  }
  if (preparesEarly && Capabilities::Of(renderer->GetRenderWindow()).CanTrace())
  {
    EnsureFrame();
  }
  else if (!anyVisible)
  {
    listed.clear();
  }
}

void RendererScenes::OnEnd()
{
  if (frameIsBegun && keyLabels)
  {
    DrawDirectionKey(renderer, *keyLabels);
  }
}

void RendererScenes::EnsureFrame()
{
  context->SetContext(vtkOpenGLRenderWindow::SafeDownCast(renderer->GetRenderWindow()));
  if (std::exchange(frameIsBegun, true))
  {
    return;
  }
  VisibleSources visible(renderer, describe);
  hasOtherSurfaces = visible.hasOtherSurfaces;
  keyLabels = visible.keyLabels;
  std::list<ShownScene> old = std::exchange(listed, {});
  for (const std::vector<Source>& sources : visible.scenes)
  {
    const auto known = std::find_if(old.begin(), old.end(),
      [&](const ShownScene& shown)
      { return BelongTogether(shown.GetScene().sources.front(), sources.front()); });
    if (known == old.end())
    {
      listed.emplace_back();
    }
    else
    {
      listed.splice(listed.end(), old, known);
    }
  }
  // What is no longer shown gives up its memory before anything else takes more.
  old.clear();
  unlisted.remove_if([](Unlisted& entry) { return !std::exchange(entry.drawn, false); });
  auto shown = listed.begin();
  for (std::vector<Source>& sources : visible.scenes)
  {
    (shown++)->BeginFrame(renderer, std::move(sources));
  }
}

std::pair<ShownScene*, std::size_t> RendererScenes::Find(vtkMapper* mapper, vtkActor* actor)
{
  for (ShownScene& shown : listed)
  {
    if (const std::optional<std::size_t> source = shown.Find(mapper, actor))
    {
      return { &shown, *source };
    }
  }
  for (Unlisted& entry : unlisted)
  {
    if (entry.drawn && entry.shown.Find(mapper, actor))
    {
      return { &entry.shown, 0 };
    }
  }
  std::optional<Source> source = describe(actor, nullptr);
  if (!source)
  {
    return { nullptr, 0 };
  }
  source->controller = nullptr;
  const auto known = std::find_if(unlisted.begin(), unlisted.end(),
    [&](const Unlisted& entry) { return !entry.drawn && entry.shown.Find(mapper); });
  Unlisted& entry = known == unlisted.end() ? unlisted.emplace_back() : *known;
  entry.drawn = true;
  entry.shown.BeginFrame(renderer, { std::move(*source) });
  return { &entry.shown, 0 };
}

void RendererScenes::Draw(vtkMapper* mapper, vtkActor* actor)
{
  if (drawingOtherSurfaces)
  {
    return;
  }
  const std::function<void()> drawOthers = [this, actor]
  {
    drawingOtherSurfaces = true;
    RedrawPeeledProps(renderer);
    drawingOtherSurfaces = false;
    // This actor was among them, and has been told that its pass is over.
    actor->SetIsRenderingTranslucentPolygonalGeometry(true);
  };
  if (const auto [shown, source] = Find(mapper, actor); shown)
  {
    shown->Draw(source, actor, hasOtherSurfaces ? drawOthers : nullptr);
  }
}

const ShownScene* RendererScenes::SceneOf(const vtkMapper* mapper) const
{
  for (const ShownScene& shown : listed)
  {
    if (shown.Find(mapper))
    {
      return &shown;
    }
  }
  for (const Unlisted& entry : unlisted)
  {
    if (entry.shown.Find(mapper))
    {
      return &entry.shown;
    }
  }
  return nullptr;
}

bool RendererScenes::RefineFor(const vtkMapper* mapper, double seconds)
{
  const auto shown = std::find_if(listed.begin(), listed.end(),
    [mapper](const ShownScene& candidate) { return candidate.Find(mapper).has_value(); });
  if (shown == listed.end() || !renderer || !renderer->GetRenderWindow() ||
    shown->GetScene().processes.AreSeveral())
  {
    return true;
  }
  auto* window = vtkOpenGLRenderWindow::SafeDownCast(renderer->GetRenderWindow());
  window->PushContext();
  // Qt may have used the context since the frame.
  window->GetState()->Reset();
  window->GetState()->Push();
  const bool isDone = shown->RefineFor(seconds);
  window->GetState()->Pop();
  window->PopContext();
  return isDone;
}

FrameReport RendererScenes::Report(const vtkMapper* mapper, Extra extra) const
{
  const ShownScene* shown = SceneOf(mapper);
  if (!shown || !shown->Painter() || !renderer || !renderer->GetRenderWindow())
  {
    return {};
  }
  auto* window = vtkOpenGLRenderWindow::SafeDownCast(renderer->GetRenderWindow());
  window->PushContext();
  const FrameReport report = shown->Painter()->Report(extra);
  window->PopContext();
  return report;
}

}
