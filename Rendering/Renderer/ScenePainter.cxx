#include "ScenePainter.h"

#include "Props.h"
#include "RendererState.h"

#include <vtkActor.h>
#include <vtkHardwareSelector.h>
#include <vtkOpenGLRenderWindow.h>
#include <vtkOpenGLState.h>
#include <vtkRenderer.h>

namespace vrtl
{
namespace
{

/// Between full coverage and 63 samples of 64.
constexpr float NearlyCovered = 0.995F;

}

ScenePainter::ScenePainter(vtkRenderer* target, const Scene& shown)
  : renderer(target)
  , scene(shown)
  , device(vtkOpenGLRenderWindow::SafeDownCast(target->GetRenderWindow()))
{
}

bool ScenePainter::AllowsGaps() const
{
  const std::size_t longest = std::max(scene.capacity.vertices, 3 * scene.capacity.lines);
  return device.hasSpareMemory && longest + longest / 2 + 16384 < device.MaxBufferTexels();
}

Signature ScenePainter::SignatureOfSurroundings() const
{
  Signature all = Signature().Add(scene.settings.samples);
  // Opaque tubes are traced whatever else is there.
  if (!scene.settings.keepsSamples || (!HasTranslucentLayer() && !scene.surfaceShader))
  {
    return all;
  }
  for (vtkProp* prop : VisibleProps(renderer))
  {
    // Such as ParaView's actors for a selection, while that is empty.
    if (const double* bounds = prop->GetBounds(); !bounds || !vtkBoundingBox(bounds).IsValid())
    {
      continue;
    }
    auto* actor = vtkActor::SafeDownCast(prop);
    vtkMapper* mapper = actor ? actor->GetMapper() : nullptr;
    const bool isOwn = mapper &&
      std::any_of(scene.sources.begin(), scene.sources.end(),
        [mapper](const Source& source) { return source.mapper == mapper; });
    // Our own mappers change with each step of refining, and may draw surfaces too.
    all.Add(prop, isOwn ? TimeOf(mapper->GetInputDataObject(0, 0)) : prop->GetRedrawMTime());
  }
  return all;
}

void ScenePainter::BeginFrame()
{
  frameCamera.reset();
  fringeIsDrawn = false;
  sampler.StopRefining();
  keepsSamples =
    !lastSurroundings.Replace(SignatureOfSurroundings()) && scene.settings.keepsSamples;
  surroundings += scene.settings.refines || keepsSamples ? 0 : 1;
  if (!HasOpaqueLayer())
  {
    opaque.Release();
  }
  if (!scene.surfaceShader)
  {
    shade.Release();
  }
  if (!HasTranslucentLayer() && !scene.surfaceShader)
  {
    depths.Release();
  }
  if (!HasTranslucentLayer())
  {
    for (Picture& picture : translucent)
    {
      picture.Release();
    }
  }
  if (!renderer->GetSelector())
  {
    picking.Release();
  }
  pipeline.BeginFrame(ExpectedViewOf(renderer).Into(scene.worldFromModel));
}

void ScenePainter::Draw(
  std::size_t source, vtkActor* actor, const std::function<void()>& drawOtherSurfaces)
{
  const View view = ViewOf(renderer).Into(scene.worldFromModel);
  const Scene::Extent& extent = scene.extents[source];
  // Among several processes, one with no lines may still hold a surface.
  if ((extent.firstVertex == extent.endVertex && scene.surfaceShader != source &&
        !PaintsOpening(source)) ||
    view.size[0] <= 0 || view.size[1] <= 0 || !IsFinite(TransformPoint(view.ViewFromPixel(), {})) ||
    !std::isfinite(MeanScale(view.viewFromModel)))
  {
    return;
  }
  pipeline.SetView(view);
  const Hierarchy& hierarchy = pipeline.GetHierarchy();
  Compositor::Part part;
  const Box& outermost = hierarchy.All().back();
  const double outgrowth =
    extent.oversize * outermost.radius - std::min(outermost.trueRadius, extent.radius);
  part.rect = view.Cover(Padded(extent.tubes, hierarchy.Main().grid.cellSize + outgrowth));
  part.segments = { static_cast<int>(extent.firstVertex), static_cast<int>(extent.endVertex) };
  if (IsInPass(actor, "vtkShadowMapBakerPass"))
  {
    if (HasOpaqueLayer())
    {
      Composite(actor, view, sampler.FirstHits(view, LAYER_OPAQUE), part);
    }
    return;
  }
  if (!frameCamera || !(*frameCamera == view.Camera()))
  {
    frameCamera = view.Camera();
    opaqueIsCurrent = false;
    translucentIsCurrent = false;
    sampler.BeginFrame(view, renderer->GetAllocatedRenderTime(), keepsSamples);
  }

  if (renderer->GetSelector())
  {
    DrawIds(actor, view, part, scene.sources[source]);
  }
  else if (!actor->IsRenderingTranslucentPolygonalGeometry())
  {
    const bool lastChance = scene.sources[source].forcedOpaque;
    // Shadow maps draw the opaque geometry anew, which may be after the translucent pass, and
    // VTK's depth peeling can draw nothing in a multisampled window.
    const bool wouldLoseFringe = IsInPass(actor, "vtkShadowMapPass") ||
      (renderer->GetUseDepthPeeling() && device.Window()->GetMultiSamples() > 1);
    fringeIsDrawn = fringeIsDrawn || wouldLoseFringe;
    DrawOpaque(actor, view, part, lastChance || wouldLoseFringe);
    if (lastChance && scene.settings.showsOccupancy)
    {
      TraceTranslucent(view, {});
      DrawTranslucent(actor, view, part, source);
    }
  }
  else
  {
    const bool peelsOthers = drawOtherSurfaces && IsInDualDepthPeeling(actor);
    // Peeling may end after one layer if an opaque surface is behind every pixel.
    tubesTakeShade = !peelsOthers;
    TraceTranslucent(view, peelsOthers ? drawOtherSurfaces : nullptr);
    if (scene.surfaceShader == source)
    {
      DrawShade(actor, view);
    }
    DrawTranslucent(actor, view, part, source);
  }
}

void ScenePainter::DrawOpaque(
  vtkActor* actor, const View& view, Compositor::Part part, bool withFringe)
{
  if (!HasOpaqueLayer())
  {
    return;
  }
  if (!std::exchange(opaqueIsCurrent, true))
  {
    Rays rays;
    rays.isOneOfSeveral = HasTranslucentLayer();
    sampler.Update(opaque, view, rays, {});
  }
  // The fringe would hide whatever is drawn behind it later, so it waits for the translucent pass.
  part.alphas[0] = withFringe ? 0 : NearlyCovered;
  Composite(actor, view, opaque, part);
}

void ScenePainter::TraceTranslucent(
  const View& view, const std::function<void()>& drawOtherSurfaces)
{
  if ((!HasTranslucentLayer() && !scene.surfaceShader) || std::exchange(translucentIsCurrent, true))
  {
    return;
  }
  Rays rays;
  rays.layer = LAYER_TRANSLUCENT;
  rays.opaqueDepths = depths.CaptureOpaque(renderer);
  TraceShade(view, rays.opaqueDepths);
  if (!HasTranslucentLayer())
  {
    return;
  }
  // Peeling sorts whole fragments, so tubes before, between and behind the other surfaces each
  // need a fragment of their own.
  if (drawOtherSurfaces && rays.opaqueDepths)
  {
    rays.surfaceDepths = depths.CaptureSurfaces(drawOtherSurfaces);
  }
  const std::size_t intervals = rays.surfaceDepths ? Intervals : 1;
  rays.isOneOfSeveral = intervals > 1;
  for (std::size_t interval = 0; interval < Intervals; ++interval)
  {
    rays.interval = static_cast<int>(interval);
    if (interval < intervals)
    {
      sampler.Update(translucent[interval], view, rays, Signature().Add(surroundings, intervals));
    }
    else
    {
      translucent[interval].Release();
    }
  }
}

void ScenePainter::TraceShade(const View& view, const Texture* opaqueDepths)
{
  if (!scene.surfaceShader || !opaqueDepths)
  {
    shade.Release();
    return;
  }
  Rays rays;
  rays.layer = LAYER_SURFACES;
  rays.opaqueDepths = opaqueDepths;
  rays.tubeHits = opaqueIsCurrent ? &opaque.firstHits : nullptr;
  rays.isOneOfSeveral = HasTranslucentLayer();
  sampler.Update(shade, view, rays, Signature().Add(surroundings));
}

void ScenePainter::DrawShade(vtkActor* actor, const View& view)
{
  if (shade.samples == 0)
  {
    return;
  }
  Compositor::Part part;
  part.rect = view.Whole();
  part.segments = { 0, 1 };
  part.shade = &shade;
  if (tubesTakeShade && translucent.front().samples > 0)
  {
    part.earlier.push_back(&translucent.front());
  }
  if (tubesTakeShade && opaqueIsCurrent && HasFringe())
  {
    part.earlier.push_back(&opaque);
  }
  Composite(actor, view, shade, part);
}

void ScenePainter::DrawTranslucent(
  vtkActor* actor, const View& view, Compositor::Part part, std::size_t source)
{
  part.shade = shade.samples > 0 && tubesTakeShade ? &shade : nullptr;
  Compositor::Part blended = part;
  if (PaintsOpening(source))
  {
    blended.rect = view.Cover(pipeline.GetHierarchy().ModelBox());
    blended.segments = { 0, static_cast<int>(scene.capacity.vertices) };
  }
  // Back to front, for a renderer that blends in the order of drawing.
  for (auto picture = translucent.rbegin(); picture != translucent.rend(); ++picture)
  {
    if (picture->samples > 0)
    {
      if (!scene.clearing || PaintsOpening(source))
      {
        Composite(actor, view, *picture, blended);
      }
      blended.earlier = part.earlier = { &*picture };
    }
  }
  if (opaqueIsCurrent && HasFringe())
  {
    part.alphas[1] = NearlyCovered;
    Composite(actor, view, opaque, part);
  }
}

void ScenePainter::DrawIds(
  vtkActor* actor, const View& view, Compositor::Part part, const Source& source)
{
  if (scene.settings.showsOccupancy)
  {
    return;
  }
  const Picture& picture = sampler.FirstHits(view, LAYER_PICK);

  vtkHardwareSelector* selector = renderer->GetSelector();
  vtkOpenGLState* state = device.Window()->GetState();
  const vtkOpenGLState::ScopedglDepthMask keepDepthMask(state);
  if (selector->GetFieldAssociation() == vtkDataObject::FIELD_ASSOCIATION_POINTS)
  {
    // Points are picked against the depth of an ordinary frame, in which these tubes already lie.
    part.depthBias = 1e-6F;
    state->vtkglDepthMask(GL_FALSE);
  }
  selector->BeginRenderProp();
  Picking::AnnounceIds(selector, source);
  part.colors = picking.IdsFor(selector, scene, picture);
  part.flatColor = part.colors ? nullptr : selector->GetPropColorValue();
  Composite(actor, view, picture, part);
  selector->EndRenderProp();
}

void ScenePainter::Composite(
  vtkActor* actor, const View& view, const Picture& picture, const Compositor::Part& part)
{
  const PassTimer::Scope scope(pipeline.GetPasses().timer, Pass::Composite);
  compositor.Draw(actor, view, picture, part);
}

FrameReport ScenePainter::Report(Extra extra)
{
  FrameReport report = pipeline.Report(extra);
  const Picture& shown = opaque.samples > 0 ? opaque : translucent.front();
  report.plan.sampling = sampler.Plan();
  report.samples = shown.samples;
  report.pixelStride = shown.stride;
  return report;
}

}
