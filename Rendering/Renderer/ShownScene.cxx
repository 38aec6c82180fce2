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

void ShownScene::BeginFrame(vtkRenderer* target, std::vector<Source> shown)
{
  renderer = target;
  sources = std::move(shown);
  if (!std::exchange(failed, false))
  {
    lastError.clear();
  }
  Prepare();
  ReportTrouble();
}

void ShownScene::Prepare()
{
  // Processes that did without different features would not make the same collective calls.
  const auto agree = [this]
  {
    std::uint32_t& dropped = Capabilities::Of(renderer->GetRenderWindow()).droppedFeatures;
    return dropped = Processes(sources.front().controller).Union(dropped);
  };
  std::uint32_t dropped = agree();
  do
  {
    fallbacks = Fallbacks(dropped);
    error.clear();
    BeginPainter();
    dropped = agree();
  } while (dropped != fallbacks.Bits());
}

void ShownScene::BeginPainter()
{
  std::vector<Source> supported = sources;
  for (Source& source : supported)
  {
    fallbacks.ApplyTo(source);
  }
  const std::size_t oldLimit = scene.settings.memoryLimit;
  scene = Scene(std::move(supported));
  scene.settings.cardBytes = Capabilities::Of(renderer->GetRenderWindow()).memoryBytes;
  const bool paints = scene.bounds.IsValid() && !fallbacks.DropsTracing();
  // The buffers' headroom may not fit a lower limit, so they are all freed.
  if (!paints || scene.settings.memoryLimit < oldLimit)
  {
    painter.reset();
  }
  ranges.Apply(scene, painter && painter->AllowsGaps());
  if (!paints)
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
}

void ShownScene::Draw(
  std::size_t source, vtkActor* actor, const std::function<void()>& drawOtherSurfaces)
{
  // Several processes can agree on a fallback only as the next frame begins.
  while (painter && !Attempt([&] { painter->Draw(source, actor, drawOtherSurfaces); }) &&
    !scene.processes.AreSeveral())
  {
    Prepare();
  }
  ReportTrouble();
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
    ReportTrouble();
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

bool ShownScene::Attempt(const std::function<void()>& step)
{
  try
  {
    step();
  }
  catch (const ShaderRejected& rejected)
  {
    painter.reset();
    Capabilities& context = Capabilities::Of(renderer->GetRenderWindow());
    const Fallbacks more = fallbacks.After(rejected);
    // Another scene may have met it first.
    if ((more.Bits() & ~context.droppedFeatures) != 0)
    {
      // If tracing is dropped, the user need not hear of the features that were dropped before it.
      warning = (more.DropsTracing() ? "" : warning) + more.Message(context.driver, rejected);
    }
    context.droppedFeatures |= more.Bits();
    return false;
  }
  catch (const std::exception& failure)
  {
    painter.reset();
    error = failure.what();
  }
  return true;
}

void ShownScene::ReportTrouble()
{
  vtkMapper* mapper = sources.front().mapper;
  if (const std::string text = std::exchange(warning, {}); !text.empty())
  {
    vtkWarningWithObjectMacro(mapper, << text);
  }
  if (const std::string text = std::exchange(error, {}); !text.empty())
  {
    failed = true;
    if (std::exchange(lastError, text) != text)
    {
      vtkErrorWithObjectMacro(mapper, << text);
    }
  }
  WarnOfVoxelLight();
}

}
