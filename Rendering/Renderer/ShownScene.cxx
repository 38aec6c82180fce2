#include "ShownScene.h"

#include "Rendering/GL/Capabilities.h"

#include <vtkActor.h>
#include <vtkMapper.h>
#include <vtkMultiProcessController.h>
#include <vtkRenderer.h>

#include <algorithm>
#include <utility>

namespace vrtl
{
namespace
{

/// ParaView draws through a stand-in actor, so an actor is known by what it holds.
bool IsDrawnBy(const Source& source, vtkActor* actor)
{
  const Matrix4 matrix = ToMatrix(actor->GetMatrix());
  return source.property == actor->GetProperty() &&
    std::equal(matrix.begin(), matrix.end(), source.worldFromData.begin(),
      [](double a, double b) { return !(std::abs(a - b) > 1e-9 * (1 + std::abs(a))); });
}

}

void ShownScene::BeginFrame(vtkRenderer* renderer, std::vector<Source> sources)
{
  if (!std::exchange(failed, false))
  {
    lastError.clear();
  }
  const std::size_t oldLimit = scene.settings.memoryLimit;
  scene = Scene(std::move(sources));
  scene.settings.cardBytes = Capabilities::Of(renderer->GetRenderWindow()).memoryBytes;
  // Buffers may have taken room to grow, which a lower limit does not leave.
  if (!scene.bounds.IsValid() || scene.settings.memoryLimit < oldLimit)
  {
    painter.reset();
  }
  allotment.Apply(scene, painter && painter->HasRoomForGaps());
  if (!scene.bounds.IsValid())
  {
    return;
  }
  Attempt(
    [&]
    {
      if (!painter)
      {
        painter = std::make_unique<ScenePainter>(renderer, scene);
      }
      painter->BeginFrame();
    });
  WarnOfVoxelLight();
}

void ShownScene::Draw(
  std::size_t source, vtkActor* actor, const std::function<void()>& drawOtherSurfaces)
{
  if (painter)
  {
    Attempt([&] { painter->Draw(source, actor, drawOtherSurfaces); });
  }
  WarnOfVoxelLight();
}

void ShownScene::WarnOfVoxelLight()
{
  const bool isShared = scene.processes.AreSeveral();
  const bool standsIn =
    scene.tracesLight && (isShared || (painter && painter->LacksListsForLight()));
  if (std::exchange(hasWarned, standsIn) || !standsIn ||
    (isShared && scene.sources.front().controller->GetLocalProcessId() > 0))
  {
    return;
  }
  vtkWarningWithObjectMacro(scene.sources.front().mapper,
    << "Ray-traced light needs "
    << (isShared ? "all lines on one process."
                 : "the lists of all voxels at once. Raise VoxelMemoryLimit.")
    << " Voxel light is shown in its place.");
}

bool ShownScene::RefineFor(double seconds)
{
  bool isDone = true;
  if (painter)
  {
    Attempt([&] { isDone = painter->RefineFor(seconds); });
  }
  return isDone;
}

std::optional<std::size_t> ShownScene::Find(const vtkMapper* mapper, vtkActor* actor) const
{
  for (std::size_t index = 0; index < scene.sources.size(); ++index)
  {
    if (scene.sources[index].mapper == mapper && (!actor || IsDrawnBy(scene.sources[index], actor)))
    {
      return index;
    }
  }
  return std::nullopt;
}

void ShownScene::Attempt(const std::function<void()>& step)
{
  try
  {
    step();
  }
  catch (const std::exception& error)
  {
    painter.reset();
    failed = true;
    if (std::exchange(lastError, error.what()) != error.what())
    {
      vtkErrorWithObjectMacro(scene.sources.front().mapper, << error.what());
    }
  }
}

}
