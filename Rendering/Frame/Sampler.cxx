#include "Sampler.h"

#include "Common/Stopwatch.h"

#include <algorithm>
#include <utility>

namespace vrtl
{
namespace
{

/// The R2 sequence: the centre first, and evenly spread however many are taken.
std::array<double, 2> SampleOffset(int sample)
{
  return { std::fmod(0.5 + 0.7548776662 * sample, 1.0),
    std::fmod(0.5 + 0.5698402910 * sample, 1.0) };
}

/// From a multiple of 8 on, so that the groups of rays line up with the tiles of the view.
PixelRect InTexels(const PixelRect& pixels, int stride)
{
  const int x = pixels[0] / stride / 8 * 8;
  const int y = pixels[1] / stride / 8 * 8;
  return { x, y, (pixels[0] + pixels[2] + stride - 1) / stride - x,
    (pixels[1] + pixels[3] + stride - 1) / stride - y };
}

}

Sampler::Sampler(Device& owner, Pipeline& tracing, const Scene& shown)
  : device(owner)
  , pipeline(tracing)
  , scene(shown)
{
}

void Sampler::BeginFrame(const View& view, double allowedSeconds, bool keepsSamples)
{
  StopRefining();
  keeps = keepsSamples;
  picturesDone = 0;
  const bool moved = camera.Replace(view.Camera());
  // VTK allows a still frame minutes or hours, which is no deadline.
  interactive = moved && allowedSeconds > 0 && allowedSeconds < 10;
  clock.BeginFrame(interactive);
  plan = PlanSampling(scene, interactive ? allowedSeconds : 0, clock.Seconds());
  if (plan.wantsLevelOfDetail)
  {
    clock.NoteLevelOfDetail();
  }
}

Signature Sampler::Aim(Rays& rays, const View& view, Signature signature) const
{
  rays.rect = InTexels(
    rays.layer == LAYER_SURFACES ? view.Whole() : view.Cover(pipeline.GetHierarchy().ModelBox()),
    rays.stride);
  rays.whole = rays.rect;
  rays.pictureSize = view.size;
  return signature.Add(pipeline.Look(), view.Camera(), view.lights, rays.stride, rays.layer,
    rays.wantsTracedLight, rays.wantsLevelOfDetail, rays.wantsClearing,
    SignatureOf(pipeline.GetHierarchy().All()));
}

const Picture& Sampler::FirstHits(const View& view, int layer)
{
  Rays rays;
  rays.layer = layer;
  rays.isOneOfSeveral = true;
  rays.wantsClearing = layer == LAYER_PICK;
  if (scratch.signature.Replace(Aim(rays, view, {})) || scratch.samples == 0)
  {
    scratch.Clear(view.size);
    scratch.stride = 1;
    scratch.samples = 1;
    pipeline.TraceSample(view, rays, scratch);
  }
  return scratch;
}

void Sampler::Update(Picture& picture, const View& view, Rays rays, Signature signature)
{
  const bool surfaces = rays.layer == LAYER_SURFACES;
  rays.stride = plan.stride;
  rays.wantsClearing = true;
  rays.wantsLevelOfDetail = plan.wantsLevelOfDetail && rays.layer == LAYER_TRANSLUCENT;
  rays.wantsTracedLight = !interactive &&
    (surfaces ? scene.sources[scene.surfaceShader.value_or(0)].tracesLight : scene.tracesLight);
  const bool same = !picture.signature.Replace(Aim(rays, view, std::move(signature)));
  int samples =
    plan.takesOneSample || (surfaces && !rays.wantsTracedLight) ? 1 : scene.settings.samples;
  const bool wasAhead = std::exchange(picture.isAhead, false);
  if (same && scene.settings.refines)
  {
    samples = std::clamp(picture.samples + (wasAhead ? 0 : 1), samples, scene.settings.mostSamples);
  }
  else if (same && keeps)
  {
    samples = std::max(picture.samples, samples);
  }
  if (!same || picture.samples == 0 || picture.samples > samples)
  {
    picture.Clear(view.size);
    picture.stride = rays.stride;
    picture.samples = 1;
    rays.isOneOfSeveral = rays.isOneOfSeveral || samples > 1;
    picture.seconds = pipeline.TraceSample(
      view, rays, picture, surfaces && rays.wantsTracedLight ? nullptr : &clock);
  }
  rays.isOneOfSeveral = true;
  const Traced traced{ &picture, view, rays };
  const int pictures = static_cast<int>(scene.HasLayer(LAYER_OPAQUE)) +
    static_cast<int>(scene.Blends()) + (scene.surfaceShader ? 1 : 0);
  const bool isLong = !interactive && samples - picture.samples > 1;
  while (picture.samples < samples)
  {
    AddRows(traced, rays.rect[3]);
    if (isLong)
    {
      pipeline.GetProgress().ReachInSamples(
        (picturesDone + 1.0 * picture.samples / samples) / std::max(pictures, picturesDone + 1));
    }
  }
  ++picturesDone;
  if (picture.samples < scene.settings.mostSamples)
  {
    toRefine.push_back(traced);
  }
}

bool Sampler::RefineFor(double seconds)
{
  // The factor by which the slowest rows exceed the mean.
  constexpr double Unevenness = 4;
  const Stopwatch stopwatch;
  while (!toRefine.empty())
  {
    const Traced& traced = toRefine.back();
    const double share = std::min(1.0,
      seconds / (Unevenness * std::max(traced.picture->seconds, clock.Seconds().exact) + 1e-9));
    const int tileRows =
      static_cast<int>(std::max(1.0, std::ceil(share * traced.rays.rect[3] / 8)));
    if (!pipeline.WorkAhead(traced.view, traced.rays) && AddRows(traced, 8 * tileRows))
    {
      traced.picture->isAhead = true;
      toRefine.pop_back();
    }
    // Without a wait, the queued work would delay the next frame.
    device.Wait([] { glFinish(); });
    if (!(stopwatch.Seconds() < seconds))
    {
      break;
    }
  }
  return toRefine.empty();
}

void Sampler::StopRefining()
{
  toRefine.clear();
  rowsDone = 0;
}

bool Sampler::AddRows(const Traced& traced, int rows)
{
  Picture& picture = *traced.picture;
  const Rays& rays = traced.rays;
  if (rowsDone == 0)
  {
    scratch.signature = {};
    scratch.Clear(traced.view.size);
  }
  Rays strip = rays;
  // The depths of other surfaces are known only at the centres of the pixels.
  const bool surfaces = rays.layer == LAYER_SURFACES;
  strip.offset = SampleOffset(surfaces ? 0 : picture.samples);
  strip.sample = picture.samples;
  strip.earlierHits = &picture.firstHits;
  strip.rect[1] += rowsDone;
  strip.rect[3] = std::min(rows, rays.rect[3] - rowsDone);
  pipeline.TraceSample(traced.view, strip, scratch);
  rowsDone += strip.rect[3];
  if (rowsDone < rays.rect[3])
  {
    return false;
  }
  rowsDone = 0;
  ++picture.samples;
  const PassTimer::Scope scope(pipeline.GetPasses().timer, Pass::Trace);
  Kernel(device, "Trace/accumulate.comp")
    .With(picture)
    .Set("tracedPixels", rays.rect)
    .Set("weight", 1.0 / picture.samples)
    .Set("countsSamples", surfaces)
    .Bind("sampleColors", scratch.colors)
    .Bind("sampleHits", scratch.firstHits)
    .Run(rays.Threads(), 4);
  return true;
}

}
