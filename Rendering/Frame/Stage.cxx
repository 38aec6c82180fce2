#include "Stage.h"

#include "RendererState.h"
#include "Rendering/GL/Capabilities.h"
#include "ScenePainter.h"

#include <vtkActor.h>
#include <vtkAssemblyNode.h>
#include <vtkAssemblyPath.h>
#include <vtkCommand.h>
#include <vtkMapper.h>
#include <vtkOpenGLRenderWindow.h>
#include <vtkPropCollection.h>
#include <vtkRenderer.h>

#include <algorithm>

namespace vrtl
{
namespace
{

std::vector<vtkProp*> VisibleProps(vtkRenderer* renderer)
{
  std::vector<vtkProp*> props;
  vtkCollectionSimpleIterator cookie = nullptr;
  renderer->GetViewProps()->InitTraversal(cookie);
  while (vtkProp* prop = renderer->GetViewProps()->GetNextProp(cookie))
  {
    if (prop->GetVisibility())
    {
      props.push_back(prop);
    }
  }
  return props;
}

/// Calls `use` with the prop if it is an actor, or with the actors of an assembly and their
/// matrices.
void ForActors(vtkProp* prop, const std::function<void(vtkActor*, vtkMatrix4x4*)>& use)
{
  if (auto* actor = vtkActor::SafeDownCast(prop))
  {
    use(actor, nullptr);
  }
  else if (prop->IsA("vtkAssembly") || prop->IsA("vtkPropAssembly"))
  {
    prop->InitPathTraversal();
    while (vtkAssemblyPath* path = prop->GetNextPath())
    {
      auto* part = vtkActor::SafeDownCast(path->GetLastNode()->GetViewProp());
      if (part && part->GetVisibility())
      {
        use(part, path->GetLastNode()->GetMatrix());
      }
    }
  }
}

bool IsShared(const Member& member)
{
  return member.sharesScene && !member.settings.showsOccupancy;
}

/// Whether two members belong in one scene, or a member in a scene of the last frame.
bool BelongTogether(const Member& a, const Member& b)
{
  return IsShared(a) ? IsShared(b) && a.controller == b.controller
                     : !IsShared(b) && a.mapper == b.mapper && a.property == b.property;
}

/// ParaView draws through a stand-in actor, so an actor is known by what it holds.
bool IsDrawnBy(const Member& member, vtkMapper* mapper, vtkActor* actor)
{
  if (member.mapper != mapper || member.property != actor->GetProperty())
  {
    return false;
  }
  const Matrix4 matrix = ToMatrix(actor->GetMatrix());
  return std::equal(matrix.begin(), matrix.end(), member.worldFromData.begin(),
    [](double a, double b) { return !(std::abs(a - b) > 1e-9 * (1 + std::abs(a))); });
}

}

std::shared_ptr<Stage> Stage::Of(vtkRenderer* renderer, const Describe& describe)
{
  static std::vector<std::weak_ptr<Stage>> stages;
  stages.erase(std::remove_if(stages.begin(), stages.end(),
                 [](const std::weak_ptr<Stage>& stage) { return stage.expired(); }),
    stages.end());
  for (const std::weak_ptr<Stage>& stage : stages)
  {
    if (stage.lock()->Renderer() == renderer)
    {
      return stage.lock();
    }
  }
  auto stage = std::make_shared<Stage>(renderer, describe);
  stages.push_back(stage);
  return stage;
}

Stage::Stage(vtkRenderer* target, Describe describeActor)
  : renderer(target)
  , describe(std::move(describeActor))
{
  context->onRelease = [this]
  {
    groups.clear();
    frameIsBegun = false;
  };
  // Last, after the observers that may still change the scene.
  startObserver = target->AddObserver(vtkCommand::StartEvent, this, &Stage::OnStart, -100.0F);
}

Stage::~Stage()
{
  context->SetContext(nullptr);
  if (renderer)
  {
    renderer->RemoveObserver(startObserver);
  }
}

vtkRenderer* Stage::Renderer() const
{
  return renderer;
}

void Stage::OnStart()
{
  frameIsBegun = false;
  // If every actor has been hidden, none will call Draw() to have the memory freed.
  bool anyVisible = false;
  for (vtkProp* prop : VisibleProps(renderer))
  {
    ForActors(prop,
      [&](vtkActor* actor, vtkMatrix4x4*)
      { anyVisible = anyVisible || GroupOf(actor->GetMapper()); });
  }
  if (preparesEarly && Capabilities::Of(renderer->GetRenderWindow()).CanTrace())
  {
    EnsureFrame();
  }
  else if (!anyVisible)
  {
    groups.remove_if([](const Group& group) { return !group.unlisted; });
  }
}

void Stage::EnsureFrame()
{
  context->SetContext(vtkOpenGLRenderWindow::SafeDownCast(renderer->GetRenderWindow()));
  if (std::exchange(frameIsBegun, true))
  {
    return;
  }
  hasOtherSurfaces = false;
  std::vector<std::vector<Member>> scenes;
  for (vtkProp* prop : VisibleProps(renderer))
  {
    bool isOurs = false;
    ForActors(prop,
      [&](vtkActor* actor, vtkMatrix4x4* matrix)
      {
        std::optional<Member> member = describe(actor, matrix);
        if (!member)
        {
          hasOtherSurfaces = hasOtherSurfaces || actor->HasTranslucentPolygonalGeometry();
          return;
        }
        isOurs = true;
        hasOtherSurfaces = hasOtherSurfaces || member->hasTranslucentOtherCells;
        const auto scene = std::find_if(scenes.begin(), scenes.end(),
          [&](const auto& members) { return BelongTogether(members.front(), *member); });
        (scene == scenes.end() ? scenes.emplace_back() : *scene).push_back(std::move(*member));
      });
    hasOtherSurfaces = hasOtherSurfaces || (!isOurs && prop->HasTranslucentPolygonalGeometry());
  }

  std::list<Group> old = std::exchange(groups, {});
  for (const std::vector<Member>& members : scenes)
  {
    const auto known = std::find_if(old.begin(), old.end(),
      [&](const Group& group)
      { return !group.unlisted && BelongTogether(group.scene.members.front(), members.front()); });
    if (known == old.end())
    {
      groups.emplace_back();
    }
    else
    {
      groups.splice(groups.end(), old, known);
    }
  }
  old.remove_if([](Group& group) { return !group.unlisted || !std::exchange(group.drawn, false); });
  auto group = groups.begin();
  for (std::vector<Member>& members : scenes)
  {
    Begin(*group++, std::move(members));
  }
  groups.splice(groups.end(), old);
}

void Stage::Begin(Group& group, std::vector<Member> members)
{
  if (!std::exchange(group.failed, false))
  {
    group.lastError.clear();
  }
  group.scene = Scene(std::move(members));
  if (!group.scene.bounds.IsValid())
  {
    group.painter.reset();
    return;
  }
  Attempt(group,
    [&]
    {
      if (!group.painter)
      {
        group.painter = std::make_unique<ScenePainter>(renderer, group.scene);
      }
      group.painter->BeginFrame();
    });
}

void Stage::Attempt(Group& group, const std::function<void()>& step)
{
  // An error left by other code would be taken for a failed allocation.
  for (int i = 0; i < 16 && glGetError() != GL_NO_ERROR; ++i)
  {
  }
  try
  {
    step();
  }
  catch (const std::exception& error)
  {
    group.painter.reset();
    group.failed = true;
    if (std::exchange(group.lastError, error.what()) != error.what())
    {
      vtkErrorWithObjectMacro(group.scene.members.front().mapper, << error.what());
    }
  }
}

std::pair<Stage::Group*, std::size_t> Stage::Find(vtkMapper* mapper, vtkActor* actor)
{
  for (Group& group : groups)
  {
    for (std::size_t index = 0; index < group.scene.members.size(); ++index)
    {
      if ((!group.unlisted || group.drawn) && IsDrawnBy(group.scene.members[index], mapper, actor))
      {
        return { &group, index };
      }
    }
  }
  // Props such as vtkLODProp3D and vtkFollower hide the actor that draws, or its matrix.
  std::optional<Member> member = describe(actor, nullptr);
  if (!member)
  {
    return { nullptr, 0 };
  }
  member->controller = nullptr;
  const auto known = std::find_if(groups.begin(), groups.end(),
    [&](const Group& group)
    { return group.unlisted && !group.drawn && group.scene.members.front().mapper == mapper; });
  Group& group = known == groups.end() ? groups.emplace_back() : *known;
  group.unlisted = true;
  group.drawn = true;
  Begin(group, { std::move(*member) });
  return { &group, 0 };
}

void Stage::Draw(vtkMapper* mapper, vtkActor* actor)
{
  if (drawingOtherSurfaces)
  {
    return;
  }
  const std::pair<Group*, std::size_t> place = Find(mapper, actor);
  if (place.first && place.first->painter)
  {
    const std::function<void()> others = [this] { DrawOtherSurfaces(); };
    Attempt(*place.first,
      [&]
      { place.first->painter->Draw(place.second, actor, hasOtherSurfaces ? others : nullptr); });
  }
}

void Stage::DrawOtherSurfaces()
{
  drawingOtherSurfaces = true;
  for (vtkProp* prop : VisibleProps(renderer))
  {
    if (IsInDualDepthPeeling(prop))
    {
      prop->RenderTranslucentPolygonalGeometry(renderer);
    }
  }
  drawingOtherSurfaces = false;
}

const Stage::Group* Stage::GroupOf(const vtkMapper* mapper) const
{
  for (const Group& group : groups)
  {
    for (const Member& member : group.scene.members)
    {
      if (member.mapper == mapper)
      {
        return &group;
      }
    }
  }
  return nullptr;
}

double Stage::DataRadius(const vtkMapper* mapper) const
{
  const Group* group = GroupOf(mapper);
  for (std::size_t index = 0; group && index < group->scene.members.size(); ++index)
  {
    if (group->scene.members[index].mapper == mapper)
    {
      return group->scene.extents[index].dataRadius;
    }
  }
  return 0;
}

bool Stage::HasFringe(const vtkMapper* mapper) const
{
  const Group* group = GroupOf(mapper);
  return group && group->painter && group->painter->HasFringe();
}

FrameReport Stage::Report(const vtkMapper* mapper) const
{
  const Group* group = GroupOf(mapper);
  if (!group || !group->painter || !renderer || !renderer->GetRenderWindow())
  {
    return {};
  }
  auto* window = vtkOpenGLRenderWindow::SafeDownCast(renderer->GetRenderWindow());
  window->PushContext();
  const FrameReport report = group->painter->Report();
  window->PopContext();
  return report;
}

}
