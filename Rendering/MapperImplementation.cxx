#include "MapperImplementation.h"

#include "Common/Stopwatch.h"
#include "GL/Capabilities.h"

#include <vtkExecutive.h>
#include <vtkPlane.h>
#include <vtkPlaneCollection.h>
#include <vtkProperty.h>
#include <vtkRenderWindow.h>
#include <vtkRenderer.h>

#include <algorithm>

using Mapper = vtkVoxelRayTracedLinesMapper;

namespace
{

std::vector<vrtl::Vec4> PlanesOf(vtkPlaneCollection* collection)
{
  std::vector<vrtl::Vec4> planes;
  for (int i = 0; collection && i < collection->GetNumberOfItems(); ++i)
  {
    const vrtl::Vec3 normal = vrtl::ToVec3(collection->GetItem(i)->GetNormal());
    const double offset = -vrtl::Dot(normal, vrtl::ToVec3(collection->GetItem(i)->GetOrigin()));
    if (std::isfinite(offset) && vrtl::Length(normal) > 0)
    {
      planes.push_back(vrtl::ToVec4(normal, offset));
    }
  }
  return planes;
}

}

vtkDataObject* Mapper::Implementation::UpdatedData()
{
  if (self->GetNumberOfInputConnections(0) == 0)
  {
    return nullptr;
  }
  // What has failed is tried again once something has changed, and not several times a frame.
  const auto state = [this]
  {
    vtkMTimeType changed = 0;
    vtkExecutive* executive = self->GetInputExecutive();
    executive->ComputePipelineMTime(
      nullptr, executive->GetInputInformation(), executive->GetOutputInformation(), -1, &changed);
    vtkDataObject* data = self->GetInputDataObject(0, 0);
    return vrtl::Signature().Add(changed, data ? data->GetUpdateTime() : 0);
  };
  if (!self->Static && !(failedUpdate && *failedUpdate == state()))
  {
    const bool succeeded =
      self->GetInputAlgorithm()->UpdatePiece(self->Piece, self->NumberOfPieces, self->GhostLevel);
    failedUpdate = succeeded ? std::nullopt : std::optional(state());
  }
  return failedUpdate ? nullptr : self->GetInputDataObject(0, 0);
}

void Mapper::Implementation::UpdateInput()
{
  vtkDataObject* data = UpdatedData();
  const vrtl::Stopwatch stopwatch;
  arrays.thresholdRange = { self->ThresholdRange[0], self->ThresholdRange[1] };
  arrays.importanceRange = { self->ImportanceRange[0], self->ImportanceRange[1] };
  arrays.hasPattern = self->Pattern != NO_PATTERN;
  arrays.joinsCells = self->JoinCells;
  arrays.hasMinimumWidth = self->MinimumWidth > 0;
  arrays.ignoresSign = self->RadiusMode == RADIUS_FACTOR;
  arrays.opacityFunction = opacityFunction;
  try
  {
    const std::vector<vrtl::Block> blocks = blockFinder.Find(data, blockAttributes);
    otherCells.Update(self, blocks, idArrays, !canTrace);
    input->UpdateShapes(blocks, arrays, RadiusRule(), lastWorldFromData.value_or(vrtl::Identity));
    input->UpdateColors(self, static_cast<vrtl::ColorMode>(self->TubeColorMode), arrays);
    inputError.clear();
  }
  catch (const std::exception& error)
  {
    input = std::make_shared<vrtl::LineInput>();
    if (std::exchange(inputError, error.what()) != error.what())
    {
      vtkErrorWithObjectMacro(self, << error.what());
    }
  }
  inputSeconds += stopwatch.Seconds();
}

std::optional<vrtl::Source> Mapper::Implementation::Describe(vtkActor* actor, vtkMatrix4x4* matrix)
{
  Mapper* mapper = Mapper::SafeDownCast(actor->GetMapper());
  if (!mapper)
  {
    return std::nullopt;
  }
  Implementation& impl = *mapper->Impl;
  vrtl::Source source;
  source.ReadActor(actor, matrix);
  impl.lastWorldFromData = source.worldFromData;
  impl.UpdateInput();
  impl.lastInputSeconds = std::exchange(impl.inputSeconds, 0);

  source.mapper = mapper;
  source.input = impl.input;
  source.radius = impl.RadiusRule();
  source.hasFlatEnds = mapper->Ends == FLAT_ENDS;
  source.material.occlusion = mapper->AmbientOcclusion;
  source.material.shadows = mapper->Shadows;
  source.material.fillLight = mapper->FillLight;
  source.material.brightness = actor->GetProperty()->GetLighting() ? mapper->Brightness : 0;
  source.material.minimumWidth = mapper->MinimumWidth;
  source.material.halo = mapper->Halo;
  for (std::size_t channel = 0; channel < 3; ++channel)
  {
    source.material.haloColor[channel] = std::fmin(std::fmax(mapper->HaloColor[channel], 0), 1);
  }
  source.tracesLight =
    mapper->Lighting == RAY_TRACED_LIGHTING && mapper->AmbientOcclusion + mapper->Shadows > 0;
  source.shadesSurfaces =
    mapper->ShadowsOnSurfaces && mapper->AmbientOcclusion + mapper->Shadows > 0;
  source.material.importance = mapper->Importance;
  source.material.clearing = mapper->Clearing;
  source.pattern = { mapper->Pattern, mapper->PatternLength, mapper->PatternOffset };
  source.keyLabels =
    mapper->DirectionKey ? std::optional(mapper->DirectionKeyLabels) : std::nullopt;
  source.clippingPlanes = PlanesOf(mapper->ClippingPlanes);
  source.settings = { mapper->VoxelResolution, mapper->VoxelCulling, mapper->VoxelTraversal,
    mapper->VoxelDisplayMode == OCCUPANCY,
    static_cast<std::size_t>(mapper->VoxelMemoryLimit) << 20U, mapper->Samples, mapper->Refine,
    mapper->KeepSamples, mapper->DisabledFeatures, mapper->CountRayWork };
  source.idArrays = impl.idArrays;
  source.sharesScene = mapper->SharedScene;
  vtkMapper* others = impl.otherCells.Mapper();
  source.hasOtherCells = others != nullptr;
  source.hasTranslucentOtherCells =
    others && (source.material.opacity < 1 || others->HasTranslucentPolygonalGeometry());
  source.controller = impl.controller;
  source.ownedBox = impl.ownedBox;
  return source;
}

vrtl::RendererScenes& Mapper::Implementation::ScenesOf(vtkRenderer* renderer)
{
  const std::shared_ptr<vrtl::RendererScenes> scenes = vrtl::RendererScenes::Of(renderer, Describe);
  renderers.remove_if([&](const auto& held) { return held == scenes || !held->Renderer(); });
  return *renderers.emplace_back(scenes);
}

void Mapper::Implementation::Draw(vtkRenderer* renderer, vtkActor* actor)
{
  vrtl::Capabilities& context = vrtl::Capabilities::Of(renderer->GetRenderWindow());
  if (context.CanTrace())
  {
    ScenesOf(renderer).EnsureFrame();
  }
  else if (!std::exchange(context.hasComplained, true))
  {
    // Only there did the application choose the version. VTK's own windows ask for the best.
    const bool isEmbedded = renderer->GetRenderWindow()->IsA("vtkGenericOpenGLRenderWindow");
    vtkWarningWithObjectMacro(
      self, << context.Complaint() << (isEmbedded ? " " + contextAdvice : ""));
  }
  const auto traces = [&context]
  { return context.CanTrace() && !vrtl::Fallbacks(context.droppedFeatures).DropsTracing(); };
  const auto drawByVTK = [&]
  {
    if (!std::exchange(canTrace, traces()) || !canTrace)
    {
      UpdateInput();
    }
    otherCells.Draw(renderer, actor);
  };
  drawByVTK();
  if (canTrace)
  {
    renderers.back()->Draw(self, actor);
    // The driver may have rejected a shader just now, and this frame may be the only one.
    if (!traces())
    {
      drawByVTK();
    }
  }
}

void Mapper::Implementation::Release(vtkWindow* window)
{
  otherCells.ReleaseGraphicsResources(window);
  const auto isInWindow = [window](const auto& scenes)
  {
    vtkRenderer* renderer = scenes->Renderer();
    return !window || !renderer || !renderer->GetRenderWindow() ||
      renderer->GetRenderWindow() == window;
  };
  renderers.remove_if(isInWindow);
}

vrtl::RadiusRule Mapper::Implementation::RadiusRule() const
{
  return { self->Radius, static_cast<vrtl::RadiusRule::Mode>(self->RadiusMode) };
}

vtkBoundingBox Mapper::Implementation::BoundsUnder(const vrtl::Matrix4& worldFromData)
{
  const double radius =
    std::max(self->ComputeLargestRadius(), controller ? LastExtent().dataRadius : 0);
  vtkBoundingBox bounds = input->Bounds().reported;
  if (bounds.IsValid())
  {
    // What is round in the world is an ellipsoid in the data.
    const vrtl::Matrix4 dataFromWorld = vrtl::Inverse(worldFromData);
    vrtl::Vec3 reach{};
    for (std::size_t axis = 0; axis < 3; ++axis)
    {
      const double stretch =
        vrtl::MedianScale(worldFromData) * vrtl::Length(vrtl::ToVec3(&dataFromWorld[4 * axis]));
      // Rounding must not move the bounds of an actor that only turns.
      reach[axis] =
        std::isnormal(stretch) && std::abs(stretch - 1) > 1e-6 ? stretch * radius : radius;
    }
    bounds.Inflate(reach[0], reach[1], reach[2]);
  }
  if (vtkMapper* others = otherCells.Mapper())
  {
    bounds.AddBounds(others->GetBounds());
  }
  return bounds;
}

vrtl::Scene::Extent Mapper::Implementation::LastExtent() const
{
  const vrtl::ShownScene* shown = LastScenes() ? LastScenes()->SceneOf(self) : nullptr;
  return shown ? shown->GetScene().extents[*shown->Find(self)] : vrtl::Scene::Extent();
}

bool Mapper::Implementation::HasTubes(bool translucent) const
{
  return std::any_of(input->Sets().begin(), input->Sets().end(),
    [&](const auto& set)
    { return (self->VoxelDisplayMode == OCCUPANCY || vrtl::IsTranslucent(*set)) == translucent; });
}

bool Mapper::Implementation::HasFringe() const
{
  return std::any_of(renderers.begin(), renderers.end(),
    [this](const auto& scenes)
    {
      const vrtl::ShownScene* shown = scenes->SceneOf(self);
      return shown && shown->Painter() && shown->Painter()->HasFringe();
    });
}

std::string Mapper::Implementation::Failure() const
{
  if (failedUpdate && self->GetNumberOfInputConnections(0) > 0)
  {
    return "A reader or filter before the mapper has failed.";
  }
  const vrtl::ShownScene* shown = LastScenes() ? LastScenes()->SceneOf(self) : nullptr;
  return inputError.empty() && shown ? shown->Failure() : inputError;
}

vrtl::FrameReport Mapper::Implementation::Report(vrtl::Extra extra) const
{
  vrtl::FrameReport report = LastScenes() ? LastScenes()->Report(self, extra) : vrtl::FrameReport();
  report.hostSeconds += lastInputSeconds;
  return report;
}
